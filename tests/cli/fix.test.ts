import { chmodSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { latin1, SELECT, STALE, sandbox, WARNS } from "../sandbox.js";

const FIXED = "x = 1\n";

/** Each file's bytes before and after. */
const AWKWARD: Record<string, [string, string]> = {
  "crlf.py": ["y = 2\r\nx = 1  # noqa: B028\r\n", "y = 2\r\nx = 1\r\n"],
  "cr.py": ["y = 2\rx = 1  # noqa: B028\rz = 3\r", "y = 2\rx = 1\rz = 3\r"],
  "unended.py": ["x = 1  # noqa: B028", "x = 1"],
  "bom.py": [`\xef\xbb\xbf${STALE}`, `\xef\xbb\xbf${FIXED}`],
  "emptied.py": ["# noqa: B028\n", ""],
  "latin.py": [`# coding: latin-1\n'\xe9'\n${STALE}`, `# coding: latin-1\n'\xe9'\n${FIXED}`],
  "sjis.py": [`# coding: shift_jis\n'\x95\x5c'\n${STALE}`, `# coding: shift_jis\n'\x95\x5c'\n${FIXED}`],
  "a dir/é 表.py": [STALE, FIXED],
  'q"uo\\te\t\n.py': [STALE, FIXED],
  "-dash.py": [STALE, FIXED],
};

function awkward() {
  const box = sandbox(Object.fromEntries(Object.entries(AWKWARD).map(([name, [before]]) => [name, latin1(before)])));
  const expectAll = (side: 0 | 1) => {
    for (const [name, sides] of Object.entries(AWKWARD))
      expect(box.bytes(name).toString("latin1"), name).toBe(sides[side]);
  };
  return { ...box, expectAll };
}

test("fix keeps encodings, marks and line ends", () => {
  const { run, expectAll } = awkward();
  expect(run(["fix", ...SELECT])).toMatchObject({ code: 0, stderr: "" });
  expectAll(1);
});

test("--diff writes nothing, and git applies it", () => {
  const { run, spawn, expectAll, path } = awkward();
  symlinkSync("crlf.py", path("link.py"));
  const diff = run(["fix", "--diff", ...SELECT, "--exclude", "crlf.py"]);
  expect(diff).toMatchObject({ code: 1, stderr: expect.stringContaining("Would fix 10 problems in 10 files") });
  expect(run(["fix", "--diff", "--silent", "bom.py", ...SELECT]).stdout).toContain("+++ b/bom.py");
  expectAll(0);
  expect(spawn("git", ["apply"], { input: diff.bytes }).code).toBe(0);
  expectAll(1);
  expect(run(["check", "--diff", ...SELECT])).toMatchObject({ code: 0, stdout: "" });
});

test("fix ends with what it fixed by rule, and what --unsafe would add", () => {
  const { run, read, path } = sandbox({ "a.py": STALE + STALE, "w.py": WARNS, "broken.py": `${STALE}def (\n` });
  const before = statSync(path("w.py"));
  const { code, stdout } = run(["fix", "a.py", "w.py", ...SELECT]);
  expect(stdout.split("\n").slice(-5)).toEqual([
    "Found 3 problems (2 fixed, 1 remaining).",
    "Fixed 2 problems in 1 file:",
    "  2  RUF100  unused-suppression-comment",
    "1 more can be fixed with `--unsafe`.",
    "",
  ]);
  expect(code).toBe(1);
  expect(statSync(path("w.py"))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });

  expect(run(["check", "--fix", "--unsafe-fixes", ...SELECT])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("invalid-syntax"),
  });
  expect([read("w.py"), read("broken.py")]).toEqual([WARNS.replace('")', '", stacklevel=2)'), `${STALE}def (\n`]);
  expect(run(["fix", "--diff", "broken.py"]).stderr).toContain("broken.py: invalid-syntax at 2:");
});

test("beside a diff, a syntax error is placed in the file as it stands", () => {
  const { run } = sandbox({ "a.py": "import os\nprint(end=1, end=2)\n" });
  expect(run(["fix", "--diff"]).stderr).toContain("a.py: invalid-syntax at 2:14");
});

test.each([
  ["fix = true", ["check"], FIXED, 0],
  ["fix = true", ["check", "--no-fix"], STALE, 1],
  ["fix-only = true", ["check", "--no-fix"], STALE, 1],
  ["fix-only = true", ["check", "--exit-non-zero-on-fix"], FIXED, 1],
  ["", ["fix", "--unfixable", "RUF"], STALE, 1],
  ["", ["fix", "--fixable", "B"], STALE, 1],
  ['lint.extend-unsafe-fixes = ["RUF100"]', ["fix"], STALE, 1],
  ['lint.extend-unsafe-fixes = ["RUF100"]', ["check", "--fix-only"], STALE, 0],
  ['lint.extend-unsafe-fixes = ["RUF100"]\nunsafe-fixes = true', ["fix"], FIXED, 0],
])("with %j, %j", (settings, args, text, code) => {
  const { run, read } = sandbox({ "a.py": STALE, "burnish.toml": settings });
  expect([run([...args, ...SELECT]).code, read("a.py")]).toEqual([code, text]);
});

test("a file that cannot be written keeps its findings, and the others are fixed", () => {
  const lossy = latin1(`# coding: cp932\n'\x87\x90\x81\xe0'\n${STALE}`);
  const { run, read, bytes, path } = sandbox({ "a.py": STALE, "b.py": STALE, "c.py": lossy });
  chmodSync(path("a.py"), 0o444);
  const { code, stdout, stderr } = run(["fix", ...SELECT]);
  expect(stderr).toMatch(/^error: a.py: left unchanged: it is read-only\nerror: c.py: left unchanged: .*cp932\n$/);
  expect(stdout).toContain("(1 fixed, 2 remaining)");
  expect([code, read("a.py"), read("b.py"), bytes("c.py")]).toEqual([2, STALE, FIXED, lossy]);
});

test("standard input comes back on standard output, whatever happens to it", () => {
  const { run, read } = sandbox({
    "sub/ruff.toml": 'lint.select = ["RUF100", "B028"]\nexclude = ["gen"]',
    "sub/a.py": "kept",
  });
  const fix = (input: string, ...args: string[]) =>
    run(["fix", ...args], { input: latin1(input) }).bytes.toString("latin1");
  const [before, after] = AWKWARD["latin.py"];
  expect(fix(before, "--stdin-filename", "sub/a.py", "--silent")).toBe(after);
  expect(fix(before, "-", "--stdin-filename", "sub/gen/a.py", "--force-exclude")).toBe(before);
  expect(fix("def (\xff", "-")).toBe("def (\xff");
  expect(fix(WARNS, "-")).toBe(WARNS);
  expect(read("sub/a.py")).toBe("kept");
  expect(run(["check", "-", "--output-format=concise"], { input: WARNS }).stdout).toMatch(/^-:3:1: B028/);
});

test("an unused import stays if another module takes it from there, unless fixes may be unsafe", () => {
  const compat = "from shlex import quote\n";
  const { run, bytes } = sandbox({
    "shop/__init__.py": "",
    "shop/cart.py": "from .compat import quote\n\nquote('a')\n",
    "shop/compat.py": `import os\n${compat}`,
  });
  expect(run(["fix", "--select", "F401"]).code).toBe(1);
  expect(bytes("shop/compat.py").toString()).toBe(compat);
  expect(run(["fix", "--select", "F401", "--unsafe"]).code).toBe(0);
  expect(bytes("shop/compat.py").toString()).toBe("");
});
