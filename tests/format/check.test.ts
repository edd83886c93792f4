import { expect, test } from "vitest";
import { findDifference } from "../../src/format/check/same-tree.js";
import { DEFAULT_FORMAT_OPTIONS } from "../../src/format/options.js";
import { parse } from "../../src/syntax/parse.js";

function reasonFor(before, after, options = {}) {
  const read = (text) => parse(text, { targetVersion: 8 });
  return (
    findDifference(read(before), read(after), { ...DEFAULT_FORMAT_OPTIONS, targetVersion: 8, ...options })?.reason ??
    null
  );
}

test.each([
  ["x = (a + b) * c", "x = a + b * c", "meaning"],
  ["x = (a,)", "x = a", "meaning"],
  ["if a:\n  b\n  c", "if a:\n  b\nc", "meaning"],
  ["x = 'a ' 'b'", "x = 'ab'", "meaning"],
  ["x = f'{a}' 'b'", "x = f'b{a}'", "meaning"],
  ["x = f'{a = }'", "x = f'{a=}'", "meaning"],
  ["x = f'{a: >5}'", "x = f'{a:>5}'", "meaning"],
  ["x = f'{a!r}'", "x = f'{a}'", "meaning"],
  ["'''Some text.'''", "'''Some.'''", "meaning"],
  ["pass\n' a'", "pass\n'a'", "meaning"],
  ["f('a', 'b')", "f(\"a', 'b\")", "meaning"],
  ["x = '''a'''", "x = \"''a''\"", "meaning"],
  ["x = f'''{'a'=}'''", "x = f'''{\"a\"=}'''", "meaning"],
  ["x = r'\\n'", 'x = u"\\n"', "meaning"],
  ["x = (1)", "x = (1", "not parse"],
  ["x = 1  # why", "x = 1", "lost"],
  ["x = 1  # why", "# why\nx = 1  # why", "repeated"],
  ["with a as b, c: pass", "with (a as b, c): pass", "needs Python 3.9"],
  ["f'{a[\"k\"]}'", 'f"{a["k"]}"', "needs Python 3.12"],
])("%j may not become %j", (before, after, cause) => {
  expect(reasonFor(before, after)).toContain(cause);
});

test.each([
  ["x = ('a'\n 'b')", 'x = "ab"'],
  ["x = '{' f'{a}'", 'x = f"{{{a}"'],
  ["''' Text.\n\n      More. '''", '"""Text.\n\nMore."""'],
  ["class A(): pass", "class A:\n  pass"],
  ["del a, b", "del (a, b,)"],
  ["x = (  #a\n1)  # b", "x = 1  # a  # b"],
])("%j may become %j", (before, after) => {
  expect(reasonFor(before, after)).toBeNull();
});

test("a docstring's examples may change only if they are formatted, and its prose never", () => {
  const before = "'''Text.\n>>> f(1,)\nMore.'''";
  expect(reasonFor(before, before.replace(",", ""))).toContain("meaning");
  expect(reasonFor(before, before.replace(",", ""), { docstringCodeFormat: true })).toBeNull();
  expect(reasonFor(before, before.replace("More", "Less"), { docstringCodeFormat: true })).toContain("meaning");
});
