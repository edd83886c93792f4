import { expect, test } from "vitest";
import { BIN, latin1, SELECT, STALE, sandbox, WARNS } from "../sandbox.js";

const CONCISE = ["--output-format", "concise"];

test("findings are listed in order, with what could be fixed", () => {
  const { run, read } = sandbox({ "b.py": STALE, "a/w.py": WARNS, "ok.py": "" });
  const { code, stdout, stderr } = run(["check", ...SELECT, ...CONCISE]);
  expect(stdout.split("\n")).toEqual([
    expect.stringMatching(/^a\/w\.py:3:1: B028 [^[]/),
    expect.stringMatching(/^b\.py:1:8: RUF100 \[\*\] /),
    "Found 2 problems.",
    "[*] `burnish fix` would fix 1.",
    "1 more can be fixed with `burnish fix --unsafe`.",
    "",
  ]);
  expect([code, stderr, read("b.py")]).toEqual([1, "", STALE]);
  expect(run(["check", "ok.py"])).toMatchObject({ code: 0, stdout: "No problems found.\n" });
  expect(run(["check", "--silent"])).toMatchObject({ code: 1, stdout: "", stderr: "" });
  expect(run(["check", "-eq", ...SELECT, ...CONCISE])).toMatchObject({
    code: 0,
    stdout: expect.not.stringContaining("Found"),
  });
});

test("JSON has Ruff's keys, with columns in code points and no byte-order mark", () => {
  const { run, path } = sandbox({ "a.py": "\ufeffx = '😀'  # noqa: B028\n", "ok.py": "" });
  const at = (column: number) => ({ column, row: 1 });
  expect(JSON.parse(run(["check", ...SELECT, "--output-format=json"]).stdout)).toEqual([
    {
      cell: null,
      code: "RUF100",
      end_location: at(22),
      filename: path("a.py"),
      fix: {
        applicability: "safe",
        edits: [{ content: "", end_location: at(22), location: at(8) }],
        message: expect.any(String),
      },
      location: at(10),
      message: expect.any(String),
      name: "unused-suppression-comment",
      noqa_row: expect.toBeOneOf([1, null]),
      severity: "error",
      url: null,
    },
  ]);
  expect(run(["check", "ok.py", "--output-format=json"]).stdout).toBe("[]\n");
});

test("statistics count by rule", () => {
  const { run } = sandbox({ "a.py": STALE + STALE, "b.py": WARNS });
  expect(run(["check", "--statistics", "-q", ...SELECT]).stdout).toBe(
    "2\tRUF100\t[*] unused-suppression-comment\n1\tB028  \t[ ] no-explicit-stacklevel\n",
  );
  expect(JSON.parse(run(["check", "--statistics", "--unsafe-fixes", "--output-format=json", "b.py"]).stdout)).toEqual([
    { code: "B028", name: "no-explicit-stacklevel", count: 1, fixable: true, fixable_count: 1 },
  ]);
});

test("bad files are reported, and the others are still checked", () => {
  const { run } = sandbox({
    "bytes.py": latin1("x = '\xe9'\n"),
    "wide.py": Buffer.from("\ufeffx = 1", "utf16le"),
    "w.py": WARNS,
  });
  const { code, stdout, stderr } = run(["check", ".", "gone.py", ...CONCISE]);
  expect(stdout).toMatch(
    /^bytes.py:1:6: invalid-syntax: .*UTF-8.*\nw.py:3:1: B028 .*\nwide.py:1:1: invalid-syntax: .*UTF-16/,
  );
  expect([code, stderr]).toEqual([2, "error: gone.py: cannot be read: no such file or directory\n"]);
});

test("flags beat --config, which beats files, wherever they stand", () => {
  const { run } = sandbox({ check: WARNS, "ruff.toml": "lint.select = []", "other.toml": 'lint.select = ["B028"]' });
  const codes = [
    ["check", "check"],
    ["--isolated", "check", "check"],
    ["--config", "other.toml", "check", "--", "check"],
    ["check", "check", "--config", "lint.select = ['B028']"],
    ["--ignore", "B", "check", "--config=lint.select = ['B028']", "check"],
    ["check", "check", "--extend-select", "no-explicit-stacklevel", "--per-file-ignores", "{check,x}:B028"],
    ["--exclude", "check", "--force-exclude", "check", "--isolated", "check"],
  ].map((args) => run(args).code);
  expect(codes).toEqual([0, 1, 1, 1, 0, 0, 0]);
});

test("what only Ruff has takes one line, for all settings files together", () => {
  const { run } = sandbox({
    "pyproject.toml": '[tool.ruff]\nselect = ["DJ001", "RUF100"]\nflake8-copyright.author = "x"',
    "sub/ruff.toml": 'lint.select = ["CPY001"]',
    "a.py": "x = 1  # noqa: DJ001\n",
  });
  expect(run(["fix"])).toMatchObject({
    code: 0,
    stdout: "No problems found.\n",
    stderr: expect.stringMatching(/^warning: .*CPY001, DJ001.*lint.flake8-copyright.author.*\n$/),
  });
});

test.each([
  [["check", "--selct", "F"], "unknown flag `--selct`. Did you mean `--select`?"],
  [["check", "--select", "--fix"], "`--select` needs a value"],
  [["check", "--fix=no"], "`--fix` takes no value"],
  [["check", "--target-version", "py27"], "choose from py37"],
  [["check", "--config", "gone.toml"], "gone.toml: cannot be read"],
  [["check", "--config", "fix=maybe"], "invalid TOML"],
  [["check", "--workers", "0"], "`--workers` is `0`"],
  [["chekc"], "Did you mean `check`?"],
  [["rule", "B0288"], "Did you mean `B028`?"],
  [["rule", "F4"], "Name one in full, such as `F40"],
  [["rule", "DJ001"], "burnish lacks"],
])("%j exits with 2", (args, message) => {
  expect(sandbox().run(args)).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("rule, help and version explain", () => {
  const { run } = sandbox();
  expect(run(["rule", "B028"]).stdout).toMatch(/^# no-explicit-stacklevel \(B028\)\n\n.*stacklevel/);
  expect(JSON.parse(run(["rule", "no-explicit-stacklevel", "--output-format", "json"]).stdout).code).toBe("B028");
  expect(run(["fix", "--help"])).toMatchObject({ code: 0, stdout: expect.stringContaining("--unsafe") });
  expect(run(["--version"]).stdout).toMatch(/^burnish \d+\.\d+\.\d+\n$/);
});

test("output goes to a file, in colour only on request, and survives a closed pipe", () => {
  const { run, read, spawn } = sandbox({ "a.py": STALE.repeat(2000) });
  expect(run(["check", ...SELECT, ...CONCISE, "--color=always", "-o", "out/report.txt"]).stdout).toBe("");
  expect(read("out/report.txt")).toMatch(/^a.py:1:8: RUF100/);
  expect(run(["check", ...SELECT, "--statistics"], { env: { FORCE_COLOR: "1" } }).stdout).toContain("\x1b[");
  expect(run(["check", ...SELECT, "--statistics"], { env: { FORCE_COLOR: "1", NO_COLOR: "1" } }).stdout).not.toContain(
    "\x1b[",
  );
  expect(spawn("sh", ["-c", '"$0" "$1" check --select RUF100 | head -c 6', process.execPath, BIN])).toMatchObject({
    stdout: "RUF100",
    stderr: "",
  });
});

test("a large fix that many findings share is printed once, and a small one each time", () => {
  const names = (count) => Array.from({ length: count }, (_, n) => `    name_${n},\n`).join("");
  const { run } = sandbox({
    "few.py": `from m import (\n${names(50)})\n`,
    "many.py": `from m import (\n${names(1000)})\n`,
  });
  const report = (name, format) => run(["check", "--select=F401", `--output-format=${format}`, name]).stdout;
  const editCounts = (name) => JSON.parse(report(name, "json")).map(({ fix }) => fix.edits.length);
  expect(editCounts("few.py")).toEqual(Array(50).fill(1));
  expect(editCounts("many.py")).toEqual([1, ...Array(999).fill(0)]);
  expect(JSON.parse(report("many.py", "sarif")).runs[0].results.filter(({ fixes }) => fixes)).toHaveLength(1);
  expect(report("many.py", "full").match(/- from m import/g)).toHaveLength(1);
});

test("an argument file may have a byte-order mark and Windows line ends", () => {
  const { run } = sandbox({ "a.py": "l = 1\n", args: "\ufeff--select\r\nE741\r\n" });
  expect(run(["check", "@args"])).toMatchObject({ code: 1, stdout: expect.stringContaining("E741"), stderr: "" });
});

test("an error in the flags is coloured as `--color` says", () => {
  const { run } = sandbox();
  const forced = { env: { FORCE_COLOR: "1", NO_COLOR: "" } };
  for (const choice of [["--color=never"], ["--color", "never"]])
    expect(run(["check", "--nonsense", ...choice], forced).stderr).toMatch(/^error: /);
  expect(run(["check", "--nonsense", "--color=always"]).stderr).toContain("\x1b[");
});
