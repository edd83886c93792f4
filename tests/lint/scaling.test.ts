import { describe, expect, test } from "vitest";
import { checkSource } from "../../src/lint/check.js";
import { fixSource } from "../../src/lint/fix-loop.js";
import { Settings } from "../../src/project/settings/resolve.js";
import { PythonFile } from "../../src/source/python-file.js";
import { SourceText } from "../../src/source/text.js";

const file = new PythonFile("/a.py", null);
const times = (make, count = 300) => Array.from({ length: count }, (_, index) => make(index)).join("");

function selecting(select) {
  const sources = [
    {
      table: { "target-version": "py312", lint: { select, preview: ["RUF052", "E402"].includes(select[0]) } },
      origin: "test",
      root: "/",
    },
  ];
  return new Settings({ sources, root: "/" }).lintSettingsOf(file.path);
}

function fixed(text, ...select) {
  let passes = 0;
  const { source, notices } = fixSource(text, file, selecting(select), { unsafe: true, onPass: () => passes++ });
  expect(notices).toEqual([]);
  return { text: source.text, passes };
}

test("a long chain of `elif` goes in one pass, up to a suppressed one", () => {
  const chain = (keyword) =>
    `def f(a):\n    if a:\n        return 0\n${times((i) => `    ${keyword} a == ${i}:\n        ${i % 2 ? "return" : "raise"} a\n`)}` +
    "    elif a:  # noqa: RET505\n        return 1\n";
  expect(fixed(chain("elif"), "RET505", "RET506")).toEqual({ text: chain("if"), passes: 1 });
});

test("a long sum of literals is joined in one pass", () => {
  const sum = (plus) => `x = (\n${times((i) => `    "${i}"${plus}\n`)}    "end" +\n    y\n)\n`;
  expect(fixed(sum(" +"), "ISC003")).toEqual({ text: sum(""), passes: 1 });
});

test("many unused assignments to one name go in one pass, back to a suppressed one", () => {
  const head = "def f():\n    x = 0  # noqa: F841\n";
  const text = head + times((i) => `    x = ${i}\n    x = g()\n`);
  expect(fixed(text, "F841")).toEqual({ text: head + times(() => "    g()\n"), passes: 1 });
});

test("fixes that must take a pass each are not given up on while they dwindle", () => {
  const text = `def f(a0):\n${times((i) => `    a${i + 1} = a${i}\n`, 255)}`;
  expect(fixed(text, "F841")).toEqual({ text: "def f(a0):\n    pass\n", passes: 255 });
});

const GUARD = "from typing import TYPE_CHECKING\n";

// The same text comes of a few, which take a pass each, and of many, which go together.
describe.each([3, 300])("with %d of a kind", (count) => {
  const all = (make) => times(make, count);
  const backwards = (make) => all((i) => make(count - 1 - i));
  test.each([
    [
      "B006",
      `def f(\n    y=[z],\n    z=[],  # noqa: B006\n${all((i) => `    a${i}=[],\n`)}):\n    g()\n`,
      `def f(\n    y=[z],\n    z=[],  # noqa: B006\n${all((i) => `    a${i}=None,\n`)}):\n` +
        `${backwards((i) => `    if a${i} is None:\n        a${i} = []\n`)}    g()\n`,
    ],
    ["F401", `import os\nimport os  # noqa: F401\n${all(() => "import os\n")}`, "import os\nimport os  # noqa: F401\n"],
    ["F401", `def f():\n${all((i) => `    import a.b${i}, sys\n`)}`, "def f():\n    pass\n"],
    [
      "F401",
      `try:\n    import x\nexcept ImportError:\n    pass\n${all((i) => `from m import x, y${i}\ny${i}\n`)}`,
      `try:\n    import x\nexcept ImportError:\n    pass\n${all((i) => `from m import y${i}\ny${i}\n`)}`,
    ],
    [
      "UP029",
      `${all(() => "from builtins import str\n")}str = 1\nfrom builtins import str\n`,
      "str = 1\nfrom builtins import str\n",
    ],
    [
      "PYI018",
      `from typing import TypeVar\n_T = f()\n${all(() => '_T = TypeVar("_T")\n')}`,
      "from typing import TypeVar\n_T = f()\n",
    ],
    [
      "TC004",
      `${GUARD}if TYPE_CHECKING:\n${all((i) => `    from m import a${i}, b${i}\n`)}${all((i) => `a${i}()\n`)}`,
      `${GUARD}${all((i) => `from m import a${i}\n`)}if TYPE_CHECKING:\n${all((i) => `    from m import b${i}\n`)}${all((i) => `a${i}()\n`)}`,
    ],
    ["E402", `f()\n${all((i) => `import m${i}\n`)}`, `${backwards((i) => `import m${i}\n`)}f()\n`],
    [
      "PYI025",
      all(() => "from collections.abc import Set\nx: Set\n"),
      all(() => "from collections.abc import Set as AbstractSet\nx: AbstractSet\n"),
    ],
    [
      "UP049",
      `def f():\n${all((i) => `    def g${i}[_T](x: _T): ...\n`)}`,
      `def f():\n${all((i) => `    def g${i}[T](x: T): ...\n`)}`,
    ],
    ["RUF052", `def f(y):\n${all(() => "    [_x for _x in y]\n")}`, `def f(y):\n${all(() => "    [x for x in y]\n")}`],
  ])("%s settles in a few passes (case %#)", (code, before, after) => {
    const { text, passes } = fixed(before, code);
    expect(text).toBe(after);
    expect(passes).toBeLessThanOrEqual(3);
  });
});

test("an import that is repeated many times for type checkers comes out once, above its first use", () => {
  const text = GUARD + times(() => "if TYPE_CHECKING:\n    import os\nos.sep\nimport sys\n");
  const after = `${GUARD}import os\n${times(() => "if TYPE_CHECKING:\n    pass\nos.sep\nimport sys\n")}`;
  expect(fixed(text, "TC004")).toEqual({ text: after, passes: 1 });
});

test("a safe fix of many imports of one name stops at one that may be needed", () => {
  const text = `import readline as x\n${times(() => "import x\n")}`;
  expect(fixSource(text, file, selecting(["F401"]), { unsafe: false }).source.text).toBe("import readline as x\n");
});

test("two variables that would meet are not given one name", () => {
  const text = "def f(y):\n    __x = 1\n    return [_x + __x for _x in y]\n";
  expect(fixed(text, "RUF052").text).toBe("def f(y):\n    x = 1\n    return [x_ + x for x_ in y]\n");
});

test.each([
  ["F401", `from m import ${times((i) => `a${i}, `)}z\n`],
  ["F811", `import ${times(() => "os, ")}os\n`],
  ["RUF052", `def f():\n${times(() => "    _x = 1; g(_x)\n")}`],
  ["PYI025", times(() => "from collections.abc import Set\n")],
  ["E711", `${times(() => "a == None == ")}a\n`],
  ["PYI016", `x: ${times(() => "int | ")}str\n`],
])("the %s findings of one statement or variable share one fix", (code, text) => {
  const { findings } = checkSource(text, file, selecting([code]));
  expect(findings.length).toBeGreaterThan(250);
  expect(new Set(findings.map(({ fix }) => fix)).size).toBe(1);
  expect(findings[0].fix).not.toBeNull();
});

test.each(["\n", "\r\n", "\r", ""])("the end of a long line is found before %j", (ending) => {
  const source = new SourceText("x".repeat(1000) + ending + (ending && "y"));
  expect([0, 743, 744, 745, 1000].map((offset) => source.lineEnd(offset))).toEqual([1000, 1000, 1000, 1000, 1000]);
});
