import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { SELECT, STALE, sandbox } from "../sandbox.js";

const BASELINE = [...SELECT, "--baseline=ci/baseline.json"];
const inside = (name: string) => `def ${name}():\n    ${STALE}`;

function recorded(files: Record<string, string>) {
  const box = sandbox(files);
  expect(box.run(["check", ...BASELINE, "--write-baseline"]).code).toBe(0);
  const rows = () =>
    JSON.parse(box.run(["check", ...BASELINE, "--output-format=json"]).stdout).map(({ location }) => location.row);
  return { ...box, rows };
}

test("the file has a version, relative paths and counts, and moving code does not change it", () => {
  const { read, write, run } = recorded({ "src/a.py": STALE + STALE + inside("f"), "clean.py": "" });
  const text = read("ci/baseline.json");
  const entry = { code: "RUF100", line: STALE.trim(), message: expect.any(String) };
  expect(JSON.parse(text)).toEqual({
    version: 1,
    files: {
      "../src/a.py": [
        { ...entry, scope: "", count: 2 },
        { ...entry, scope: "f", count: 1 },
      ],
    },
  });
  write("src/a.py", `\n${inside("f")}${STALE}\n${STALE}`);
  const fromElsewhere = ["check", ...SELECT, "--baseline=../ci/baseline.json"];
  expect(run(fromElsewhere, { cwd: "src" })).toMatchObject({ code: 0, stdout: "No problems found.\n" });
  run([...fromElsewhere, "--write-baseline"], { cwd: "src" });
  expect(read("ci/baseline.json")).toBe(text);
});

test("only new findings are reported: one more copy, or another in the place of one that was mended", () => {
  const { write, rows } = recorded({ "a.py": inside("f") });
  write("a.py", `import os\nclass C:\n    def renamed():\n        ${STALE}`);
  expect(rows()).toEqual([]);
  write("a.py", inside("g") + inside("f"));
  expect(rows()).toEqual([2]);
  write("a.py", inside("f").replace("x = 1", "y = 2"));
  expect(rows()).toEqual([2]);
});

test("fix leaves known findings alone", () => {
  const { write, run, read } = recorded({ "a.py": inside("f") });
  write("a.py", inside("g") + inside("f"));
  expect(run(["fix", ...BASELINE]).code).toBe(0);
  expect(read("a.py")).toBe(`def g():\n    x = 1\n${inside("f")}`);
});

test("recording some files keeps the entries of the others that still exist", () => {
  const { run, read, write, path } = recorded({ "a.py": STALE, "b.py": STALE, "c.py": STALE });
  write("a.py", "");
  rmSync(path("c.py"));
  run(["check", "a.py", ...BASELINE, "--write-baseline"]);
  expect(Object.keys(JSON.parse(read("ci/baseline.json")).files)).toEqual(["../b.py"]);
});

test.each([
  ['{"version": 2}', "newer format version 2", false],
  ['{"name": "a package"}', "is not a valid baseline", false],
  ['{"version": 1, "files": {"a.py": [1]}}', "an entry of a.py", true],
  ["{\n<<<<<<< HEAD\n", "merge conflict", true],
])("a baseline of %j is refused", (text, cause, isReplaceable) => {
  const { run, read } = sandbox({ "a.py": STALE, "ci/baseline.json": text });
  expect(run(["check", ...BASELINE])).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  expect(run(["check", ...BASELINE, "--write-baseline"]).code).toBe(isReplaceable ? 0 : 2);
  expect(read("ci/baseline.json") !== text).toBe(isReplaceable);
});

test("a missing baseline is an error, and a source file is never taken for one", () => {
  const { run, read } = sandbox({ "a.py": STALE });
  expect(run(["check", ...BASELINE]).stderr).toContain("no such baseline");
  expect(run(["check", "--write-baseline"]).stderr).toContain("needs `--baseline FILE`");
  expect(run(["check", "--write-baseline", "--baseline", "a.py"]).code).toBe(2);
  expect(read("a.py")).toBe(STALE);
});
