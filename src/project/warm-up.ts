import { analyse } from "../lint/analysis.js";
import { PythonFile } from "../source/python-file.js";

/** V8 starts to take notes on a function only once it has run a few times. */
const ROUNDS = 6;
const WIDE = "é";

/** It takes each branch, however rare, of the functions that most time is spent in. */
export const WARM_UP_SAMPLE = String.raw`"""A module."""
from __future__ import annotations
import os.path, numpy as np
import numpy.linalg, numpy.fft as fft
from typing import TYPE_CHECKING, Literal, TypeVar, cast
from .other import (a as b, c,)
from more import *
__all__ = ["f", 'C', r"\d", b"\x00", u"${WIDE}\n", "a${"\t"}b"]
if TYPE_CHECKING:
    import d
count: int
${WIDE} = 0x10 + .5 - 1e3j * 12345678901234567890 ** -1.5 // 100
T = TypeVar("T", bound="C")
@a.b(1)
class C(b, metaclass=c):
    x: "list[int]" = []
    y = x, __module__
    @property
    def m(self, /, a: int = 1, *rest, k: Literal["a"] = None, **more) -> "C":
        global count
        self.a, [b, *c], d[0] = count = (yield a), {**more, 1: 2}, {1, *rest}
        e = yield
        del b, self.a, d[1:2, ::3]
        print(b, locals(), sep="", *rest, **more)
        a()(), a[0](), (a or b)(), (lambda: _)(), (a + b)(), unknown()
        return *c, __class__, missing, np.linalg, fft.fft, os.path, self, self, self
async def f(items, *, key=lambda x, y=1: x):
    # A comment.
    total: int = 0
    for i, *item in enumerate(x for x in items if x):
        if (n := len(item)) > 1 and not i or n is not None: continue
        elif i not in items: break
        else: total += await key(item) if n else ~i
    while total <= 1 < 2: pass; total = ...
    try:
        with open(f"{i!r:>{n}} {total=}\n" "x") as file, a as (b, c):
            assert file, 'no %s' % (i,)
    except (OSError, ValueError) as error:
        raise cast("C", error) from None
    finally:
        print(error, {k: v for k, v in items}, [z for z in ()], {}, True, "{}".format(1))
    def inner():
        nonlocal total
        return total \
            + count
    match total:
        case [1, other]: return
`;

/**
 * Shows V8 all the ways through the parser and the binder before it optimises them. It would otherwise leave out the
 * ways that the first files do not take, and throw its work away each time that a later file does.
 */
export function warmUp(): void {
  const file = new PythonFile("sample.py");
  for (let round = 0; round < ROUNDS; round++) analyse(WARM_UP_SAMPLE, file, { targetVersion: 11, options: new Map() });
}
