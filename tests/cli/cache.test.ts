import { existsSync, readdirSync, rmSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { BIN, SELECT, STALE, sandbox, WARNS } from "../sandbox.js";

function project(files: Record<string, string>) {
  const box = sandbox(files);
  /** `hits` is how many results came from the cache. */
  const run = (...args: string[]) => {
    const { code, stdout, stderr } = box.run([...args, "-v", "--output-format=concise"]);
    return { code, stdout, hits: Number(/Took (\d+) result/.exec(stderr)?.[1]) };
  };
  const records = () =>
    readdirSync(box.path(".burnish_cache"), { recursive: true, encoding: "utf8" })
      .filter((name) => /\/\d+$/.test(name))
      .map((name) => `.burnish_cache/${name}`);
  return { ...box, run, records, burnish: box.run };
}

test("a second run is all hits, and an edit that keeps size and time is not", () => {
  const { run, write, path } = project({ "a.py": WARNS, "b.py": STALE });
  utimesSync(path("a.py"), 1000, 1000);
  const first = run("check", ...SELECT, "--workers=2");
  expect(first).toMatchObject({ code: 1, hits: 0, stdout: expect.stringContaining("B028") });
  expect(run("check", ...SELECT)).toEqual({ ...first, hits: 2 });

  write("a.py", WARNS.replace("warn(", "wurn("));
  utimesSync(path("a.py"), 1000, 1000);
  expect(run("check", ...SELECT)).toMatchObject({ hits: 1, stdout: expect.not.stringContaining("a.py") });
});

test("a file that was fixed or formatted, and then put back, is changed again", () => {
  for (const [command, text] of [
    [["fix", ...SELECT], STALE],
    [["format"], "x=1\n"],
  ] as const) {
    const { run, write, read } = project({ "a.py": text, "b.py": "y = 2\n" });
    run(...command);
    write("a.py", text);
    expect(run(...command).hits).toBe(1);
    expect(read("a.py")).toBe("x = 1\n");
  }
});

test("settings count, at any depth and through extend", () => {
  const { run, write } = project({
    "p/a.py": WARNS,
    "p/ruff.toml": 'extend = "../base.toml"',
    "base.toml": "lint.select = []",
  });
  expect(run("check").code).toBe(0);
  write("base.toml", 'lint.select = ["B028"]');
  expect(run("check").code).toBe(1);
});

test("what rules asked about other files counts", () => {
  const { run, write, path } = project({
    "pkg/a.py": "import mine\nimport pkg\nimport zebra\n",
    "pkg/b.py": "import os\n",
  });
  const check = () => run("check", "--select=I001", "pkg/a.py", "pkg/b.py", "--config", 'src = ["lib"]');
  expect(check().code).toBe(0);
  for (const name of ["lib/mine.py", "pkg/__init__.py"]) {
    write(name, "");
    expect(check()).toMatchObject({ code: 1, hits: 1 });
    rmSync(path(name));
    expect(check().code).toBe(0);
  }
});

test.each([
  ["word.ts", (word) => `export default { text: "${word}" };`],
  ["word.mjs", (word) => `export default { text: "${word}" };`],
  ["word.cjs", (word) => `module.exports = { text: "${word}" };`],
  ["word.json", (word) => `{ "text": "${word}" }`],
])("a plugin counts, with the %s that it imports", (name, module) => {
  const plugin = (suffix) => `import word from "./${name}";
    export default { code: "ACME001", name: "no-print", docs: "",
      calls: { "builtins.print"(call, { report }) { report(call, word.text + "${suffix}"); } } };`;
  const { run, write } = project({
    "a.py": "print()\n",
    "p.ts": plugin("!"),
    [name]: module("one"),
    "burnish.toml": 'plugins = ["./p.ts"]',
  });
  expect(run("check").stdout).toContain("one!");
  expect(run("check").hits).toBe(1);
  write(name, module("two"));
  expect(run("check").stdout).toContain("two!");
  write("p.ts", plugin("?"));
  expect(run("check").stdout).toContain("two?");
});

test("what a plugin read for one file counts for the others too", () => {
  const { run, write } = project({
    "a.py": "print()\n",
    "b.py": "print()\n",
    "word.txt": "one",
    "burnish.toml": 'plugins = ["./p.js"]',
    "p.js": `let word;
      export default { code: "ACME001", name: "no-print", docs: "", calls: { "builtins.print"(call, { report, file }) {
        report(call, word ??= file.project.read(file.path.replace(/\\w+.py$/, "word.txt")));
      } } };`,
  });
  run("check");
  expect(run("check").hits).toBe(2);
  write("word.txt", "two");
  expect(run("check").stdout.match(/two/g)).toHaveLength(2);
});

test("with types, an edit refreshes the files that depend on it, however indirectly, and no others", () => {
  const user = "from middle import Table\n\ndef f(t: Table):\n    return 1 in t.keys()\n";
  const { run, write } = project({
    "a.py": user,
    "b.py": user,
    "middle.py": "from base import Base as Table\n",
    "base.py": "Base = dict\n",
    "other.py": "",
  });
  const check = (...args: string[]) => run("check", "--types", "--select=SIM118", ...args);
  const first = check();
  expect(check()).toEqual({ ...first, hits: 5 });
  write("base.py", "class Base:\n    def keys(self): ...\n");
  const second = check();
  expect(second.stdout).not.toBe(first.stdout);
  expect(second).toEqual({ ...check("--no-cache"), hits: 2 });
});

test("the types command is cached, and sees an edit to an imported file", () => {
  const { run, write } = project({ "a.py": "from b import x\ny: int = x\n", "b.py": "x: int = 1\n" });
  expect([run("types").code, run("types").hits]).toEqual([0, 2]);
  write("b.py", 'x: str = ""\n');
  expect(run("types").code).toBe(1);
});

test("a migration file counts", () => {
  const migration = (name) => `version = 1\n[[rewrite]]\nfrom = "${name}($x)"\nto = "repr($x)"\n`;
  const { run, write } = project({
    "a.py": "str(1)\n",
    "m.toml": migration("chr"),
    "burnish.toml": 'migrations = ["m.toml"]\nlint.ignore = ["UP"]',
  });
  expect(run("check").code).toBe(0);
  write("m.toml", migration("str"));
  expect(run("check").code).toBe(1);
});

test("a cache that is damaged or cannot be written only costs time", () => {
  const { run, write, read, records } = project({ "a.py": WARNS });
  const first = run("check", ...SELECT);
  for (const damage of [(text) => text.replace("B028", "B029"), (text) => text.slice(0, -9), () => "", () => "null"]) {
    expect(records()).toHaveLength(1);
    write(records()[0], damage(read(records()[0])));
    expect(run("check", ...SELECT)).toEqual(first);
  }
  expect(run("check", ...SELECT, "--cache-dir=a.py/cache")).toEqual(first);
  expect(run("check", ...SELECT, "--cache-dir=a.py")).toEqual(first);
  expect(read("a.py")).toBe(WARNS);
});

test("a cache that was begun on a full disk still comes to hide itself", () => {
  const { run, spawn } = project({ "a.py": WARNS });
  expect(spawn("sh", ["-c", 'ulimit -f 0; exec "$@"', "sh", process.execPath, BIN, "check", ...SELECT]).code).toBe(1);
  run("check");
  spawn("git", ["init"]);
  expect(spawn("git", ["status", "--short"]).stdout).toBe("?? a.py\n");
});

test("the cache goes where it is told, hides only itself from Git, and is all that clean deletes", () => {
  const { run, burnish, spawn, path, write, root } = project({
    "a.py": WARNS,
    "kept/notes.txt": "",
    "sub/ruff.toml": "",
    "sub/b.py": "",
  });
  run("check", "--no-cache");
  expect(existsSync(path(".burnish_cache"))).toBe(false);
  run("check");
  run("check", "--cache-dir=kept");
  burnish(["check"], { cwd: "sub" });
  write("ruff.toml", 'cache-dir = "elsewhere"');
  run("check");
  expect(statSync(path("elsewhere")).isDirectory()).toBe(true);
  symlinkSync(root, path("loop"));
  spawn("git", ["init"]);
  expect(spawn("git", ["ls-files", "-o", "--exclude-standard"]).stdout).toBe(
    "a.py\nkept/notes.txt\nloop\nruff.toml\nsub/b.py\nsub/ruff.toml\n",
  );

  expect(burnish(["clean"]).stdout.match(/Removed/g)).toHaveLength(3);
  burnish(["clean", "--cache-dir=kept"]);
  expect(readdirSync(root).sort()).toEqual([".git", "a.py", "kept", "loop", "ruff.toml", "sub"]);
  expect(readdirSync(path("kept"))).toEqual(["notes.txt"]);
});

test("with `types = true`, another file decides a fix's label, and a change there refreshes it", () => {
  const { run, write } = project({
    "main.py": 'from lib import load\n"a" in load().keys()\n',
    "lib.py": "from deep import Table\ndef load() -> Table: ...\n",
    "deep.py": "Table = dict\n",
    "burnish.toml": "types = true\n",
  });
  const check = () => run("check", "--select=SIM118", "main.py");
  const fix = () => run("fix", "--diff", "--select=SIM118", "main.py").stdout;
  expect([check().hits, check().hits]).toEqual([0, 1]);
  expect(fix()).toContain('+"a" in load()\n');
  write("deep.py", "class Table:\n    def keys(self): ...\n");
  expect(check()).toMatchObject({ code: 0, hits: 0 });
  write("deep.pyi", "from typing import Any\nTable = Any\n");
  expect(check()).toMatchObject({ code: 1, hits: 0 });
  expect(fix()).not.toContain("+");
});

test("a missing import follows the project and its environment, and is selected only on request", () => {
  const { run, write } = project({ "main.py": "frobnicate()\n", "tools.py": "" });
  const check = () => run("check", "--select=BUR", "main.py");
  expect(check().code).toBe(0);
  write("tools.py", "def frobnicate(): ...\n");
  expect(check().stdout).toContain("`tools.frobnicate` can be imported");
  expect(check().hits).toBe(1);
  write(".venv/lib/python3.12/site-packages/other.py", "def frobnicate(): ...\n");
  expect(check().stdout).toContain("`other.frobnicate` or `tools.frobnicate`");
  for (const flags of [[], ["--preview"], ["--select=ALL"]])
    expect(run("check", ...flags).stdout).not.toContain("BUR001");
});
