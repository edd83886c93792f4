import { expect, test } from "vitest";
import { isSameAndSettled } from "../../src/format/check/by-lines.js";
import { findDifference } from "../../src/format/check/same-tree.js";
import { Context } from "../../src/format/context.js";
import { formatSource } from "../../src/format/format.js";
import { DEFAULT_FORMAT_OPTIONS } from "../../src/format/options.js";
import { parse } from "../../src/syntax/parse.js";
import { Random } from "../fuzz/random.js";

const OPTIONS = { ...DEFAULT_FORMAT_OPTIONS, lineLength: 40 };

function read(text, { targetVersion } = OPTIONS) {
  return parse(text, { targetVersion });
}

function passes(before, after, options = OPTIONS) {
  return isSameAndSettled(new Context(read(before, options), options, "python"), after);
}

test.each([
  ["x = a + b\n", "x = a - b\n"],
  ["x = a\n", "x = ab\n"],
  ["x = a\ny = b\n", "x = a\n"],
  ["x = a\n", "x = a\ny = b\n"],
  ["x = a", "x = ab\n"],
  ["x = (a + b) * c\n", "x = a + b * c\n"],
  ["x = (a\n)\n", "x = (a,)\n"],
  ["x[a ]\n", "x[a,]\n"],
  ["x = (lambda a, b: c )\n", "x = (lambda a, b: c,)\n"],
  ["x = [a for a, b in c ]\n", "x = [a for a, b in c,]\n"],
  ["f(a, b, )\n", "f(a, b,,)\n"],
  ["x = not a\n", "x = nota\n"],
  ["x = a if b else c\n", "x = a if b\nelse c\n"],
  ["x = a if.5 else b\n", "x = a if0.5 else b\n"],
  ["x = .5\n", "x = 0.50 + 1\n"],
  ["x = 5.\n", "x = 50.\n"],
  ["x = 1 .real\n", "x = 1.real\n"],
  ["x = a < -b\nf(a, * b)\n", "x = a < -b\nf(a * b)\n"],
  ["x = '' \"a\"\n", 'x = """a"\n'],
  ["x = ''\"a\"\n", 'x = """a"\n'],
  ["x = 'a\"b'\n", 'x = "a"b"\n'],
  ["x = 'a\\'\\'\\'\\''\n", 'x = "a\\"\\"\\"\\""\n'],
  ["f('a', 'b')\n", "f(\"a', 'b\")\n"],
  ["x = r'\\n'\n", 'x = u"\\n"\n'],
  ["x = 'a b'\n", 'x = "a  b"\n'],
  ["x = f'{a = }'\n", 'x = f"{a=}"\n'],
  ["x = f'''{'a'=}'''\n", 'x = f"""{"a"=}"""\n'],
  ["pass\n' a'\n", 'pass\n"a"\n'],
  ["'''Some text.'''\n", '"""Some."""\n'],
  ["if a:\n    b\n    c\n", "if a:\n    b\nc\n"],
  ["if a:\n    b\nc\n", "if a:\n    b\n    c\n"],
  ["if a:\n  b\n  c\n", "if a:\n    b\n  c\n"],
  ["if a:\n  if b:\n    c\n", "if a:\n    if b:\n    c\n"],
  ["if a: b; c\n", "if a:\n    b\nc\n"],
  ["if lambda: a: b; c\n", "if lambda: a: b\nc\n"],
  ["match a:\n    case b: c; d\n", "match a:\n    case b: c\n    d\n"],
  ["if a:\n    b\nelif (c):\n    d\n", "if a:\n    b\nif c:\n    d\n"],
  ["def f():\n    ...\n", "def f():\n"],
  ["def f():\n    ...\nx = 1\n", "def f(): ...\n    x = 1\n"],
  ["x = (a)\ny = (b)\n", "x = a; y = b\nz\n"],
  ["x = (a)\ny = 1\n", "x = (a\ny = 1\n"],
  ["x = a\n-b\n", "x = a \\\n-b\n"],
  ["x = a\ny = b\n", "x = a y = b\n"],
  ["def f():\n    global a\n    (a): int\n", "def f():\n    global a\n    a: int\n"],
  ["x = 1  # why\n", "x = 1\n"],
  ["x = 1  # why\n", "x = 1  # who\n"],
  ["# why\nx  = 1\n", "x = 1\n"],
  ["x = 1\n# why\n", "x = 1\n"],
  ["x = 1  # why\n", "# why\nx = 1  # why\n"],
  ["f(a,  # why\n  b)\n", "f(a,  # why b)\n"],
  ["x = (  # why\n  a)\n", "x = a\n"],
  ["f'{a[\"k\"]}'\n", 'f"{a["k"]}"\n'],
])("%j is not passed as %j", (before, after) => {
  expect(read(before).problems).toEqual([]);
  expect(findDifference(read(before), read(after), OPTIONS)).not.toBeNull();
  expect(passes(before, after)).toBe(false);
});

test("a line that needs a newer Python is not passed", () => {
  const after = "with (a as b, c):\n    pass\n";
  expect(passes("with a as b, c:\n    pass\n", after, { ...OPTIONS, targetVersion: 8 })).toBe(false);
});

test.each([
  ["x[0] = f(a, b )\n", "x[0] = f(\n    a, b,\n)\n"],
  ["x = ('a' 'b')\n", 'x = (\n    "a"\n    "b"\n)\n'],
  ["with ((a)): pass\n", "with (a):\n    pass\n"],
  ["if a:\n    b\n  # why\nc\n", "if a:\n    b\n    # why\nc\n"],
])("%j is not settled as %j", (before, after) => {
  expect(findDifference(read(before), read(after), OPTIONS)).toBeNull();
  expect(passes(before, after)).toBe(false);
});

const SAMPLE = `'''  A module. '''
import os, sys
@wraps( (inner) )
async def f(first, second = 1, *rest, third: int=2) -> (int) :
  ''' Text.

      More. '''
  if first: return 'a' ; pass
  elif (second):  #why
    x = {'key': 0XFF, .5: 5., 'other': [first, second, third], **rest}
  else :
    call(first,  # beside
         lambda a, b: '', f'{x!r}' , 1 .real)
#above
class A():
    def g(self):
        ...
try: x = u'a' 'b' + \\
   x[1 :]
finally: y = .5 + 5.
try: pass
except (E) as e: pass
match (x):
    case ( [a, b] ):
        del (a), b
`;

test.each([{}, { lineLength: 88 }, { indentStyle: "tab" }, { lineEnding: "cr-lf" }, { quoteStyle: "single" }])(
  "with %j, every kind of line is passed without parsing the whole",
  (chosen) => {
    const options = { ...OPTIONS, ...chosen };
    expect(passes(SAMPLE, formatSource(SAMPLE, options).text, options)).toBe(true);
  },
);

test("a randomly damaged result is passed only if the whole check passes it too", () => {
  const formatted = formatSource(SAMPLE, OPTIONS).text;
  const cx = new Context(read(SAMPLE), OPTIONS, "python");
  const pieces = ["", "", " ", "    ", "\n", "\\\n", ...",;:#'\"()[]a1.=*"];
  let passed = 0;
  for (let number = 0; number < 1000; number++) {
    const random = new Random(1, number);
    const at = random.below(formatted.length);
    const damaged = formatted.slice(0, at) + random.pick(pieces) + formatted.slice(at + random.pick([0, 1, 1, 4]));
    if (!isSameAndSettled(cx, damaged)) continue;
    passed++;
    expect(findDifference(cx.parsed, read(damaged), OPTIONS), damaged).toBeNull();
  }
  expect(passed).toBeGreaterThan(20);
});
