import { expect, test } from "vitest";
import { formatSource } from "../../src/format/format.js";
import { DEFAULT_FORMAT_OPTIONS as OPTIONS } from "../../src/format/options.js";
import { fix, format } from "../../src/index.js";

/** Formats what stands between each `«` and `»`. */
function inRanges(marked) {
  const offsets = [...marked.matchAll(/[«»]/g)].map(({ index }, at) => index - at);
  const ranges = offsets.flatMap((start, at) => (at % 2 === 0 ? [{ start, end: offsets[at + 1] }] : []));
  return formatSource(marked.replace(/[«»]/g, ""), OPTIONS, { ranges }).text;
}

test.each([
  ["a=1\n«b=2\n»c=3\n", "a=1\nb = 2\nc=3\n"],
  ["«a=1»\nb=2\n«c=3»\n", "a = 1\nb=2\nc = 3\n"],
  ["f( «a»,\n b )\nc=3\n", "f(a, b)\nc=3\n"],
  ["def f( «a» ):\n    b=2\n", "def f(a):\n    b=2\n"],
  ["if a :\n    b=2\n    «c=3»\n", "if a :\n    b=2\n    c = 3\n"],
  ["if a :\n  b=2\n  «c=3»\nd=4\n", "if a :\n    b = 2\n    c = 3\nd=4\n"],
  ["«#a»\n#b\nc=3\n", "# a\n#b\nc=3\n"],
  ["«a[b] = (\n  c  # why\n)»\nd=4\n", "a[b] = c  # why\nd=4\n"],
  ["# fmt: off\n«a=1»\n", "# fmt: off\na=1\n"],
  ["a=«»1\n", "a=1\n"],
])("a range widens to logical lines: %j", (marked, expected) => {
  expect(inRanges(marked)).toBe(expected);
});

test("a cell keeps its escapes and its last semicolon, and gets no final line break", () => {
  const { text } = formatSource("' a '\n%time  f( )\nx=!ls  -l\na;\nplot( x );\n", OPTIONS, { dialect: "ipynb" });
  expect(text).toBe('" a "\n%time  f( )\nx = !ls  -l\na\nplot(x);');
});

test.each([
  ["", ""],
  ["  \n\n", "\n"],
  ["\ufeffa=1", "\ufeffa = 1\n"],
  ["a=1\rb=2\n", "a = 1\rb = 2\r"],
  ["ﬁ=1\n", "ﬁ = 1\n"],
])("format() turns %j into %j", (before, after) => {
  expect(format(before)).toEqual({ text: after, changed: before !== after, notices: [] });
});

test("format() takes settings, a width, a path and a range", () => {
  const settings = { "indent-width": 2, format: { "line-ending": "cr-lf" } };
  expect(format("f(aaa, bbb)\n", { settings, lineLength: 10 }).text).toBe("f(\r\n  aaa, bbb\r\n)\r\n");
  expect(format("if a:\n ...\n", { path: "m.pyi" }).text).toBe("if a: ...\n");
  expect(format("\ufeffa=1\nb=2\n", { range: { start: 5, end: 8 } }).text).toBe("\ufeffa=1\nb = 2\n");
  expect(() => format("", { range: { start: 1, end: 0 } })).toThrow(RangeError);
});

test("text that does not parse, or whose result would not, comes back with the cause", () => {
  expect(format("a = = 1\n")).toMatchObject({
    text: "a = = 1\n",
    changed: false,
    notices: [{ message: expect.stringContaining("1:5") }],
  });
  // Each lambda would get parentheses, more than Python allows.
  const deep = `x = ${"lambda a: ".repeat(250)}1\n`;
  expect(format(deep)).toMatchObject({
    text: deep,
    notices: [{ message: expect.stringContaining("would not parse") }],
  });
});

test.each([
  ["```python\na=1\n```\n", "```python\na = 1\n```\n"],
  [
    '- item\r\n  ~~~Py title="x"\r\n  if a :\r\n   b\r\n  ~~~\r\n',
    '- item\r\n  ~~~Py title="x"\r\n  if a:\r\n      b\r\n  ~~~\r\n',
  ],
  ["```pyi\nif a:\n ...\n```", "```pyi\nif a: ...\n```"],
  ["```pycon\n>>> if a :\n...  b\nc=1\n```\n", "```pycon\n>>> if a:\n...     b\nc=1\n```\n"],
  ["```\na=1\n```\n```py\na = = 1\n```\n````md\n```py\na=1\n```\n````\n```py\na=1\n", null],
  [
    "<!-- fmt: off -->\n```py\na=1\n```\n<!-- fmt: on -->\n```py\nb=2\n```\n",
    "<!-- fmt: off -->\n```py\na=1\n```\n<!-- fmt: on -->\n```py\nb = 2\n```\n",
  ],
])("Markdown: %j", (before, after) => {
  expect(format(before, { path: "notes.md" }).text).toBe(after ?? before);
});

test("fix() formats on request, until both are settled", () => {
  const source = "import os\nx=f'a'\n";
  expect(fix(source, { select: ["F"], format: true })).toMatchObject({
    text: 'x = "a"\n',
    fixed: { F401: 1, F541: 1 },
  });
  expect(fix(source, { select: ["F"], settings: { format: { "after-fix": true } } }).text).toBe('x = "a"\n');
  expect(fix(source, { select: ["F"] }).text).toBe("x='a'\n");
});

test.each([
  ["operators", `x = a${" + a".repeat(20_000)}\n`],
  ["calls", `x = a${".b(c)".repeat(20_000)}\n`],
  ["items", `x = [${"1, ".repeat(20_000)}]\n`],
  ["comments", `x = {1: 2,\n${"# c\n".repeat(20_000)}3: 4}\n`],
])("a long run of %s takes one line each", (_, text) => {
  expect(format(text).text.split("\n").length).toBeGreaterThan(20_000);
});
