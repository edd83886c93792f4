import { expect, test } from "vitest";
import { checkSource } from "../../src/lint/check.js";
import { fixSource } from "../../src/lint/fix-loop.js";
import { defineRule, type Rule, range, safe } from "../../src/plugin.js";
import { lintSettingsFrom } from "../../src/project/settings/resolve.js";
import { codeOfCell } from "../../src/source/notebook/cells.js";
import { joinCells } from "../../src/source/notebook/document.js";
import { PythonFile } from "../../src/source/python-file.js";

const FILE = new PythonFile("n.ipynb");
const settings = (select: string, rules?: Rule[]) =>
  lintSettingsFrom({ lint: { select: select.split(" "), isort: { "required-imports": ["import req"] } } }, { rules });

function found(select: string, cells: string[]): string[] {
  const { source, findings } = checkSource(joinCells(cells), FILE, settings(select));
  return findings.map(({ code, start }) => `${source.place(start).slice("cell ".length)} ${code}`);
}

function fixed(select: string, cells: string[], rules?: Rule[]) {
  const { source, notices } = fixSource(joinCells(cells), FILE, settings(select, rules), { unsafe: true });
  return {
    cells: source.cells.map((cell) => codeOfCell(source.text, cell)),
    notes: notices.map((each) => each.message),
  };
}

test.each<[string, string[], string[]]>([
  ["F401 F821", ["import os", "x = 1", "os, x, y, display"], ["3:1:8 F821"]],
  ["E402", ["x = 1", "%time x\nimport os\nx\nimport re"], ["2:4:1 E402"]],
  ["E703", ["f();", "f();\ng();\n# c", "if x:\n    f();"], ["2:1:4 E703", "3:2:8 E703"]],
  ["B015 B018", ["x\nx\n# c", "x == 1\nx == 1", "if x:\n    x"], ["1:1:1 B018", "2:1:1 B015", "3:2:5 B018"]],
  ["I001", ["import sys", "import os\n\n\n", "def f(): ...", "import re\nimport abc"], ["4:1:1 I001"]],
  ["W291 W292", ["x = 1", "x = 1 "], ["2:1:6 W291"]],
  ["F704 PLE1142", ["await f()\nasync with a: ...\nyield"], ["1:3:1 F704"]],
  ["F404", ['"Doc."', "", "from __future__ import annotations"], []],
  ["F401", ["import a, b, c, d", "%timeit a.f()\n!echo {b} c", "%%memit\nd.f()"], ["1:1:14 F401"]],
  ["F821", ["%%bash\nu", "pip install u", "%%time\nu", "run = u"], ["3:2:1 F821", "4:1:7 F821"]],
  ["E501", ["x = 1", `%%sql\n${Array.from({ length: 50 }, (_, at) => `name${at}`).join(" ")}`], []],
  ["F", ["if x:\n    a", "else:\n    b"], ["2:1:1 invalid-syntax"]],
  ["F", ['s = """', '"""'], ["1:1:5 invalid-syntax", "2:1:1 invalid-syntax"]],
  ["F", ["np.*load*?\n*int*??\nif x:\n    a.b*?"], ["1:3:4 F821"]],
  ["F", ["!ls \\", "x = 1"], ["1:1:6 invalid-syntax"]],
])("%s in %j", (select, cells, expected) => {
  expect(found(select, cells)).toEqual(expected);
});

const TRY = "try:\n    f()\nexcept OSError:\n    pass";
const SUPPRESS = "with contextlib.suppress(OSError):\n    f()";

test.each<[string, string[], string[]]>([
  ["F401", ["import a", "import b\n", "x = 1\nimport c"], ["", "", "x = 1"]],
  ["F401", ["x = 1\r\nimport c", "import d\r\ny = 2"], ["x = 1", "y = 2"]],
  ["F401", ["%%time\nimport a\nimport b"], ["%%time\npass"]],
  ["F811", ["%%timeit\nimport a", "import a\na"], ["%%timeit\nimport a", "import a\na"]],
  ["F811", ["import a", "%reset -f", "import a\na"], ["import a", "%reset -f", "import a\na"]],
  ["F811", ["import a", "reset -f", "import a\na"], ["import a", "import a\na"]],
  ["F811", ["import a", "%xdel b", "import a\na"], ["import a", "%xdel b", "a"]],
  ["SIM105", ["%%timeit\nimport contextlib", TRY], ["%%timeit\nimport contextlib", `import contextlib\n${SUPPRESS}`]],
  ["SIM105", ["import os", TRY], ["import os\nimport contextlib", SUPPRESS]],
  ["SIM105", ["# Title", "%load_ext a", TRY], ["# Title", "import contextlib\n%load_ext a", SUPPRESS]],
  ["SIM105", ["%%timeit\nimport os", TRY], ["%%timeit\nimport os", `import contextlib\n${SUPPRESS}`]],
  ["SIM105", [`%%time\n${TRY}`], [`%%time\nimport contextlib\n${SUPPRESS}`]],
  ["I002", ["%%bash\nls", "x = 1"], ["import req\nx = 1"]],
  ["I002", ["", "# c"], ["", "# c"]],
  ["SIM108", ["if c:\n    x = !a\nelse:\n    x = !b"], ["if c:\n    x = !a\nelse:\n    x = !b"]],
  ["RET504", ["def f():\n    x = !ls\n    return x"], ["def f():\n    x = !ls\n    return x"]],
  ["FURB113", ["x = []\nx.append(1)", "x.append(2)"], ["x = []\nx.append(1)", "x.append(2)"]],
])("%s fixes %j", (select, cells, expected) => {
  expect(fixed(select, cells)).toEqual({ cells: expected, notes: [] });
});

/** Replaces the first match of a pattern, wherever it is. */
function blunt(pattern: RegExp, text: string): Rule[] {
  const rule = defineRule({
    code: "X1",
    name: "blunt",
    docs: "",
    nodes: {
      Module(_, { source, report }) {
        const match = pattern.exec(source.text);
        const where = match && range(match.index, match.index + match[0].length);
        if (where) report(where, "found", () => safe("Replace", { ...where, text }));
      },
    },
  });
  return [rule];
}

test("no fix crosses the end of a cell, or edits a magic", () => {
  expect(fixed("X1", ["a", "b"], blunt(/a\n.*\nb/, "c")).cells).toEqual(["a", "b"]);
  expect(fixed("X1", ["!echo old"], blunt(/old/, "new")).cells).toEqual(["!echo old"]);
});

test("a fix that takes a name from a magic is dropped", () => {
  expect(fixed("X1", ["x = 1", "import old", "%time old.f()"], blunt(/import old/, "import new"))).toEqual({
    cells: ["x = 1", "import old", "%time old.f()"],
    notes: ["the X1 fix at cell 2, line 1 was dropped: its result would leave `old` undefined for a magic"],
  });
});

test.each([[["%%timeit\nimport a", "b"]], [["import a", "%reset -f", "b"]]])(
  "a fix that counts on a name which is gone is dropped, in %j",
  (cells) => {
    expect(fixed("X1", cells, blunt(/^b$/m, "a"))).toEqual({
      cells,
      notes: [expect.stringContaining("would leave `a` undefined after a magic")],
    });
  },
);

test("a fix in a cell that runs in another process is unsafe", () => {
  const { findings } = checkSource(joinCells(["x = f''", "%%python\nf''"]), FILE, settings("F541"));
  expect(findings.map(({ fix }) => fix?.safety)).toEqual(["safe", "unsafe"]);
});
