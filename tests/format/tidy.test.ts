import { expect, test } from "vitest";
import { formatSource } from "../../src/format/format.js";
import { DEFAULT_FORMAT_OPTIONS } from "../../src/format/options.js";

// Each input is one detail away from text that would be copied as it stands.
test.each([
  ["x = 'a'\ny = 'b\"'\nz = '\\''\n", 'x = "a"\ny = \'b"\'\nz = "\'"\n'],
  ["x = '\\xAB'\n", 'x = "\\xab"\n'],
  ['f("a\\\nb")\n', 'f(\n    "a\\\nb"\n)\n'],
  ["x = f'{a.b!r}'\ny = f'{ a }'\n", 'x = f"{a.b!r}"\ny = f"{a}"\n'],
  ["x = (a)\nif (b):\n    pass\n", "x = a\nif b:\n    pass\n"],
  ["for (a, b) in (c, d):\n    pass\n", "for a, b in (c, d):\n    pass\n"],
  ["x = ((a)) + b\n", "x = (a) + b\n"],
  ["f((a)=1)\n", "f(a=1)\n"],
  ["x = a,\n", "x = (a,)\n"],
  ["f(a,)\n", "f(\n    a,\n)\n"],
  ["x[a + 1:]\n", "x[a + 1 :]\n"],
  ["x = a ** b\n", "x = a**b\n"],
  ["class A():\n    pass\n", "class A:\n    pass\n"],
  ["def f[T:int](a):\n    pass\n", "def f[T: int](a):\n    pass\n"],
  ["def f(a: int=1, b = 2):\n    pass\n", "def f(a: int = 1, b=2):\n    pass\n"],
  ["def f():\n    ...\n", "def f(): ...\n"],
  ["import a\nx = 1\n", "import a\n\nx = 1\n"],
  ["import a\n# note\nimport b\n", "import a\n\n# note\nimport b\n"],
  ["lazy import a\nx = 1\n", "lazy import a\n\nx = 1\n"],
  ['class A:\n    """Text."""\n    x = 1\n', 'class A:\n    """Text."""\n\n    x = 1\n'],
  ['def f():\n\n    """Text."""\n', 'def f():\n    """Text."""\n'],
  ['def f():\n    """Text.\n\n      More.\n    """\n', 'def f():\n    """Text.\n\n    More.\n    """\n'],
  ["if a:\n    def f():\n        pass\nx = 1\n", "if a:\n\n    def f():\n        pass\n\n\nx = 1\n"],
  ["x = 1\n# note\n\ndef f():\n    pass\n", "x = 1\n# note\n\n\ndef f():\n    pass\n"],
  ["x = 1  #note\n#note\ny = 2\n", "x = 1  # note\n# note\ny = 2\n"],
  ["x = 1\n# fmt: off\ny = 'a'\n", "x = 1\n# fmt: off\ny = 'a'\n"],
  ['def f():\n    "Text. "\n', 'def f():\n    "Text."\n'],
  ["from .import a\n", "from . import a\n"],
  ["x = f( a ,\n  'b' ) [ 1 : ]\n", 'x = f(a, "b")[1:]\n'],
  ["x = [f(a,  # note\n  b), c]\n", "x = [\n    f(\n        a,  # note\n        b,\n    ),\n    c,\n]\n"],
  ["def f(a: int) -> g(k = 1):\n    pass\n", "def f(a: int) -> g(k=1):\n    pass\n"],
  ["def f(a:int) -> g(k=1):\n    pass\n", "def f(a: int) -> g(k=1):\n    pass\n"],
  // Nor do the lines around these stay as they are.
  ["class A:\n    ('a')\n    x = 1\n", 'class A:\n    "a"\n\n    x = 1\n'],
  ["def f():\n\n    'a' 'b'\n", 'def f():\n    "ab"\n'],
  ["def f():\n    (...)\n", "def f(): (...)\n"],
  ["x = 1;import a\ny = 2\n", "x = 1\nimport a\n\ny = 2\n"],
  ["for a in b:\n    pass\nelse :\n    pass\n", "for a in b:\n    pass\nelse:\n    pass\n"],
])("%j is not taken for tidy", (text, expected) => {
  const options = { ...DEFAULT_FORMAT_OPTIONS, targetVersion: 15 };
  expect(formatSource(text, options)).toEqual({ status: "formatted", text: expected });
});

test("a tidy item breaks once its own line is a column too short", () => {
  const options = { ...DEFAULT_FORMAT_OPTIONS, lineLength: 20 };
  expect(formatSource("x = [call(aaa, bbbb), call(aaa, bbbbb)]\n", options).text).toBe(
    "x = [\n    call(aaa, bbbb),\n    call(\n        aaa, bbbbb\n    ),\n]\n",
  );
});

test("a later pass still counts the `...` on the line of a header", () => {
  const options = { ...DEFAULT_FORMAT_OPTIONS, lineLength: 20 };
  expect(formatSource("def name(aaa, bbb): ...\n", options).text).toBe("def name(\n    aaa, bbb\n): ...\n");
});

test("a later pass still sees the comment above a lone `...`", () => {
  const text = "class A(aaaaaaaaaaa): ...\nclass B:\n    # note\n    ...\n";
  const options = { ...DEFAULT_FORMAT_OPTIONS, lineLength: 20 };
  expect(formatSource(text, options, { dialect: "pyi" }).text).toBe(
    "class A(\n    aaaaaaaaaaa\n): ...\n\nclass B:\n    # note\n    ...\n",
  );
});
