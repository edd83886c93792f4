import { describe, expect, test } from "vitest";
import { parse } from "../../src/syntax/parse.js";
import { problemsOf } from "./outline.js";

test.each([
  ["f() = 1", "f()"],
  ["a, b += 1", "a, b"],
  ["del *a", "*a"],
  ["f(k=1, p)", "p"],
  ["f(1, n for n in m)", "n for n in m"],
  ["def f(a=1, b): pass", "b"],
  ["def f(*): pass", "*"],
  ["a == not b", "not"],
  ["n = 012", "012"],
  ["n = 1_", "1_"],
  ["s = 'open", "'open"],
  ["s = b'é'", "é"],
  ["s = 'a' b'b'", "'a' b'b'"],
  ["s = '\\N{NO SUCH THING}'", "\\N{NO SUCH THING}"],
  ["s = f'\\x4'", "\\x4"],
  ["s = f'}'", "}"],
  ["s = f'{a!z}'", "z"],
  ["s = f'{lambda a:{b}}'", "lambda a:"],
  ["s = f'{a:{b:{c:{d}}}}'", "{d}"],
  ["a = 1 € 2", "€"],
  ["a = \0", "\0"],
  ["a = [1)", ")"],
  ["if a:\n        b\n\tc", "\t"],
  ["if a:\n    b\n  c\n  d", "  "],
  ["try: a\nelse: b\nfinally: c", "try"],
  ["try: a\nexcept A: b\nexcept* B: c", "except* B: c"],
  ["match a:\n case _.b: pass", "."],
  ["match a:\n case 1 + 2: pass", "2"],
])("%j has a grammar error at %j", (text, place) => {
  expect(problemsOf(text)).toEqual([`grammar ${place}`]);
});

describe("recovery", () => {
  test("reports independent errors once each, and keeps what parses", () => {
    const text = "a = (1,\nb = 2\ndef f(:\n    c = = 3\nif d e:\n    pass\nelse:\n    pass\nlast = 1\n";
    const { problems, source, module } = parse(text);
    expect(problems.map(({ start }) => source.row(start))).toEqual([1, 3, 4, 5]);
    expect(problems[0].message).toBe("This `(` is never closed");
    expect(module.body.at(-1).targets[0].id).toBe("last");
  });

  test("a broken `match` line does not make errors of its cases", () => {
    expect(problemsOf("match a b:\n case 1: pass\n case 2:\n  pass\n")).toEqual(["grammar b"]);
  });

  test("a grammar error silences compile-time errors", () => {
    expect(problemsOf("__debug__ = 1\nbreak\n$")).toEqual(["grammar $"]);
  });
});

describe("versions", () => {
  test.each([
    [8, "(n := 1)", "n := 1"],
    [8, "f'{a = }'", "="],
    [8, "def f(a, /): pass", "/"],
    [8, "def f(): return 1, *a", "*a"],
    [8, "a: tuple = 1, 2", "1, 2"],
    [8, "while a:\n try: b\n finally: continue", "continue"],
    [9, "@table[0].route()\ndef f(): pass", "table[0]"],
    [9, "with (a as b): pass", "("],
    [9, "for a in *b, c: pass", "*b"],
    [9, "a += *b, c", "*b"],
    [9, "{n := 1}", "n := 1"],
    [9, "f(n := 1 for a in b)", "n := 1"],
    [10, "a[n := 1]", "n := 1"],
    [10, "match a:\n case 1: pass", "match"],
    [11, "try: a\nexcept* E: b", "*"],
    [11, "a[*b]", "*b"],
    [11, "def f(*a: *Ts): pass", "*Ts"],
    [11, "async def f(): [[a async for a in b] for b in c]", "async for a in b"],
    [12, "type A = B", "type"],
    [12, "class A[T]: pass", "[T]"],
    [12, "f'{a['k']}'", "'"],
    [12, "f'{\"\\n\"}'", "\\"],
    [12, "f'''{a # why\n}'''", "# why"],
    [12, "f'{a\n}'", "{"],
    [12, "f'{a!r }'", " "],
    [12, "f'{a:{b:{c}}}'", "{c}"],
    [13, "class A[T = int]: pass", "= int"],
    [14, "t'{a}'", "t'{a}'"],
    [14, "try: a\nexcept A, B: b", "A, B"],
    [15, "lazy import a", "lazy"],
    [15, "[*a for a in b]", "*a"],
    [15, "match a:\n case +1: pass", "+1"],
  ])("3.%i brought %j", (version, text, place) => {
    expect(problemsOf(text, { targetVersion: version })).toEqual([]);
    expect(problemsOf(text, { targetVersion: version - 1 })).toEqual([`version ${place}`]);
  });

  test("the message names the construct and both versions", () => {
    expect(parse("(n := 1)", { targetVersion: 7 }).problems[0].message).toBe(
      "An assignment expression (`:=`) needs Python 3.8 or newer, but the target is Python 3.7",
    );
  });

  test("annotations cannot bind once they are deferred", () => {
    const text = "a: (b := 1)";
    expect(problemsOf(text, { targetVersion: 13 })).toEqual([]);
    expect(problemsOf(text, { targetVersion: 14 })).toEqual(["compile b := 1"]);
    expect(problemsOf(`from __future__ import annotations\n${text}`, { targetVersion: 13 })).toEqual([
      "compile b := 1",
    ]);
  });
});

test.each([
  ["f(k=1, k=2)", "compile k=2"],
  ["lambda a, a: 0", "compile a"],
  ["a.__debug__ = 1", "compile a.__debug__"],
  ["del __debug__", "compile __debug__"],
  ["import a as __debug__", "compile __debug__"],
  ["*a = b", "compile *a"],
  ["a = *b", "compile *b"],
  ["*a, *b = c", "F622 *a, *b"],
  ["'\0'", "compile \0"],
  ["[(a := 1) for a in b]", "compile a"],
  ["[a for a in (b := c)]", "compile b := c"],
  ["class A: [(a := 1) for b in c]", "compile a := 1"],
  ["nonlocal a", "compile nonlocal a"],
  ["class A:\n def f(__a, _A__a): pass", "compile _A__a"],
  ["class A:\n def f():\n  __a = 1\n  global _A__a", "PLE0118 __a"],
  ["def f(__a):\n class A:\n  def g(): nonlocal __a", "compile __a"],
  [`a = ${"1".repeat(4301)}`, `compile ${"1".repeat(4301)}`],
  ["def f():\n nonlocal a", "compile a"],
  ["def f[T]():\n def g(): nonlocal T", "compile T"],
  ["def f(a): global a", "compile a"],
  ["def f():\n print(a)\n global a", "PLE0118 a"],
  ["a: int\nglobal a", "compile a"],
  ["def f(): [a async for a in b]", "PLE1142 async for a in b"],
  ["def f(): await a", "PLE1142 await a"],
  ["def f():\n async with a: b", "PLE1142 async with a: b"],
  ["class A: yield", "F704 yield"],
  ["def f(): [(yield) for a in b]", "F704 yield"],
  ["def f():\n class A: return", "F706 return"],
  ["async def f(): yield from a", "compile yield from a"],
  ["async def f():\n return 1\n yield", "compile return 1"],
  ["while a: pass\nelse: break", "F701 break"],
  ["while a:\n def f(): continue", "F702 continue"],
  ["while a:\n try: b\n except* E: break", "compile break"],
  ["try: a\nexcept: b\nexcept E: c", "F707 except"],
  ["a\nfrom __future__ import division", "F404 from __future__ import division"],
  ["from __future__ import magic", "F407 magic"],
  ["def f(): from a import *", "F406 from a import *"],
  ["def f(): lazy import a", "compile lazy import a"],
  ["type A = (yield)", "compile yield"],
  ["class A[T, *T]: pass", "compile *T"],
  ["class A[T = int, U]: pass", "compile U"],
  ["match a:\n case b: pass\n case 1: pass", "compile b"],
  ["match a:\n case [b, b]: pass", "compile b"],
  ["match a:\n case [b] | [c]: pass", "compile [b] | [c]"],
  ["match a:\n case {1: b, True: c}: pass", "compile True"],
  ["match a:\n case P(k=1, k=2): pass", "compile k"],
  ["match a:\n case *b, *c: pass", "compile *c"],
])("%j does not compile", (text, problem) => {
  expect(problemsOf(text)).toEqual([problem]);
});

test.each([
  "def f():\n def g(): nonlocal a\n [(a := 1) for b in c]",
  "class A:\n def f(): nonlocal __class__",
  "class A:\n def f(__a):\n  def g(): nonlocal _A__a",
  "def f(__a, _A__a): pass",
  `a = ${"1".repeat(4300)}, 0x${"1".repeat(4301)}, ${"0".repeat(4301)}`,
  "def f():\n import a\n [a for a in b]\n global a",
  "def f(): (await a for a in b)",
  "def f(): [a for a in (yield)]",
  "def f():\n try: a\n except* E:\n  while b: break",
  "'doc'\nfrom __future__ import annotations\nfrom __future__ import division",
  "match a:\n case b if c: pass\n case {k.a: 1, k.a: 2}: pass\n case 1 | _: pass",
])("%j compiles", (text) => {
  expect(problemsOf(text)).toEqual([]);
});

test("characters are known by the names of Unicode 17", () => {
  const { problems, module } = parse("'\\N{SAUDI RIYAL SIGN}\\N{TANGUT IDEOGRAPH-17000}'");
  expect([problems, module.body[0].value.value]).toEqual([[], "\u20c1\u{17000}"]);
});
