import { expect, test } from "vitest";
import { MARKDOWN, notebook, sourcesOf } from "../notebook.js";
import { sandbox } from "../sandbox.js";

const BEFORE = notebook([MARKDOWN, "import os\nimport re", "%%bash\nx=1", "y=re.A\nprint( u );"]);
const FIXED = notebook([MARKDOWN, "import re", "%%bash\nx=1", "y=re.A\nprint( u );"]);
const SELECT = ["--select", "F"];

test("notebooks are found, and each format names the cell and its row", () => {
  const { run } = sandbox({ "n.ipynb": BEFORE, "r.ipynb": notebook(["u"], { language_info: { name: "R" } }) });
  const output = (format: string) => run(["check", ...SELECT, "-q", "--output-format", format]).stdout;
  expect(JSON.parse(output("json"))).toMatchObject([
    { cell: 2, code: "F401", location: { row: 1, column: 8 }, noqa_row: 1 },
    { cell: 4, code: "F821", location: { row: 2, column: 8 }, noqa_row: 2 },
  ]);
  for (const format of "concise grouped github gitlab sarif junit pylint azure rdjson".split(" "))
    expect(output(format), format).toContain("cell 4:2:8");
  expect(output("full")).toContain(" --> n.ipynb:cell 4:2:8\n  |\n1 | y=re.A\n2 | print( u );\n  |        ^\n  |\n");
  expect(output("full")).toContain(" ::: cell 2\n  |\n1 - import os\n");
});

test("fixing in place, by a diff and on standard input give the same bytes", () => {
  const { run, read, write, spawn } = sandbox({ "n.ipynb": BEFORE });
  expect(run(["fix", ...SELECT, "--stdin-filename", "n.ipynb"], { input: BEFORE }).stdout).toBe(FIXED);
  expect(spawn("git", ["apply"], { input: run(["fix", ...SELECT, "--diff"]).bytes }).code).toBe(0);
  expect(read("n.ipynb")).toBe(FIXED);
  write("n.ipynb", BEFORE);
  expect(run(["fix", ...SELECT]).code).toBe(1);
  expect(read("n.ipynb")).toBe(FIXED);
});

test("formatting keeps magics, and the semicolon that hides a cell's output", () => {
  const cells = ["\nx=1;y=2;\n", "!ls  -l\nz  =  %time  f( )", "%%bash\nx=1", "time-1"];
  const { run, read } = sandbox({ "n.ipynb": notebook(cells) });
  expect(run(["format", "--check", "--output-format", "concise"]).stdout).toContain("n.ipynb:cell 1:1:1: unformatted");
  expect(run(["format"]).code).toBe(0);
  expect(read("n.ipynb")).toBe(notebook(["x = 1\ny = 2;", "!ls  -l\nz = %time  f( )", "%%bash\nx=1", "time-1"]));
  expect(run(["format", "--check"]).code).toBe(0);
});

test("a rewrite reaches across cells", () => {
  const { run, read } = sandbox({ "n.ipynb": notebook(["import old\n!ls", "old.f(1)\nold.x"]) });
  run(["rewrite", "old.f($x)", "new.g($x)"]);
  expect(sourcesOf(read("n.ipynb"))).toEqual(["import old\nimport new\n!ls", "new.g(1)\nold.x"]);
});

test("a broken notebook is named and left, and the others are processed", () => {
  const broken = notebook(["x=1", "def ("]);
  const { run, read } = sandbox({ "a.ipynb": "{", "b.ipynb": broken, "n.ipynb": BEFORE });
  expect(run(["fix", ...SELECT, "--output-format", "concise"]).stdout).toContain(
    "a.ipynb:1:1: invalid-syntax: This notebook is not valid JSON",
  );
  expect(read("n.ipynb")).toBe(FIXED);
  expect(run(["format"])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/a.ipynb: not formatted: .*JSON.*\n.*b.ipynb: not formatted: .* at cell 2:1:5/),
  });
  expect([read("a.ipynb"), read("b.ipynb")]).toEqual(["{", broken]);
});

test("a notebook that is named in capitals is not formatted as if its JSON were Python", () => {
  const json = (source) => JSON.stringify({ nbformat: 4, cells: [{ cell_type: "code", source }] });
  const { run, read } = sandbox({ "N.IPYNB": json("a=1") });
  expect(run(["format", "N.IPYNB"]).code).toBe(0);
  expect(read("N.IPYNB")).toBe(json("a = 1"));
});
