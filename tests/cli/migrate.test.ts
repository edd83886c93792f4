import { chmodSync } from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "../sandbox.js";

const RENAME = 'version = 1\n[[move]]\nfrom = "old.fetch"\nto = "new.load"\nkeywords = { timeout = "deadline" }\n';
const REMOVAL = '[[remove]]\nname = "old.gone"\nadvice = "Do without it."\nnote = "Read the release notes."\n';
const BEFORE = "from old import fetch\n\nfetch(timeout=1)\n";
const AFTER = "from new import load\n\nload(deadline=1)\n";

test("five lines rename a function and its keyword, and a second run changes nothing", () => {
  const { run, read } = sandbox({ "acme.toml": RENAME, "a.py": BEFORE });
  expect(run(["migrate", "acme.toml"])).toMatchObject({ code: 0, stderr: "" });
  expect(read("a.py")).toBe(AFTER);
  expect(run(["migrate", "acme.toml", "--diff"])).toMatchObject({ code: 0, stdout: "" });
});

test("what is left is listed in the shape of findings, and general advice goes to standard error once", () => {
  const moved = `${RENAME}package = "new-dist"\n`;
  const gone = "import old\n\nold.gone()\n";
  const { run, path } = sandbox({ "acme.toml": moved + REMOVAL, "a.py": BEFORE, "b.py": gone, "c.py": gone });
  const { code, stdout, stderr } = run(["migrate", "acme.toml", "--output-format", "json"]);
  const site = { code: "ACME001", message: "`old.gone` was removed. Do without it.", location: { row: 3, column: 1 } };
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([
    { ...site, filename: path("b.py") },
    { ...site, filename: path("c.py") },
  ]);
  expect(stderr.match(/^note: .*/gm)).toEqual([
    "note: The new names need these packages: new-dist",
    "note: Read the release notes.",
  ]);
});

test("--diff writes nothing, and still lists what is left", () => {
  const before = `import old\n${BEFORE}old.gone()\n`;
  const { run, read } = sandbox({ "acme.toml": RENAME + REMOVAL, "a.py": before });
  const { code, stdout, stderr } = run(["migrate", "acme.toml", "--diff"]);
  expect([code, read("a.py")]).toEqual([1, before]);
  expect(stdout).toContain("+load(deadline=1)");
  expect(stderr).toContain("`old.gone` was removed");
});

test("a re-exporting module may be migrated in the same run, on any number of threads", () => {
  const users = Array.from({ length: 12 }, (_, n) => [
    `app/u${n}.py`,
    "from .compat import fetch\n\nfetch(timeout=1)\n",
  ]);
  for (const workers of ["1", "3"]) {
    const compat = `${BEFORE}# ${"The biggest file goes first. ".repeat(9)}\n`;
    const { run, read } = sandbox({
      "acme.toml": RENAME,
      "app/__init__.py": "",
      "app/compat.py": compat,
      ...Object.fromEntries(users),
    });
    expect(run(["migrate", "acme.toml", "--workers", workers]).code).toBe(0);
    expect(read("app/compat.py")).toContain("from new import load as fetch\n\nfetch(deadline=1)");
    for (const [name] of users) expect(read(name)).toBe("from .compat import fetch\n\nfetch(deadline=1)\n");
    expect(run(["migrate", "acme.toml", "--diff"]).stdout).toBe("");
  }
});

test("a migration in the settings is an ordinary rule", () => {
  const { run, read } = sandbox({
    "burnish.toml": 'migrations = ["m/acme.toml"]',
    "m/acme.toml": RENAME,
    "src/a.py": BEFORE,
  });
  const check = (...flags: string[]) => run(["check", "--output-format=concise", ...flags], { cwd: "src" }).stdout;
  expect(check()).toContain("a.py:3:1: ACME001 [*] `old.fetch` is now `new.load`");
  expect(check("--select", "acme")).toContain("ACME001");
  expect(check("--ignore", "ACME")).toBe("No problems found.\n");
  expect(run(["rule", "ACME001"]).stdout).toContain("# acme (ACME001)");
  expect(run(["migrate", "acme", "--diff"]).stdout).toContain("+load(deadline=1)");
  expect(run(["fix"]).code).toBe(0);
  expect(read("src/a.py")).toBe(AFTER);
});

test("migrate runs only its own rules, whatever the settings select", () => {
  const settings = 'lint.select = ["F"]\nlint.ignore = ["ACME"]\nlint.per-file-ignores = { "b.py" = ["ACME"] }';
  const { run, read } = sandbox({
    "burnish.toml": settings,
    "acme.toml": RENAME,
    "a.py": `import os\n${BEFORE}`,
    "b.py": BEFORE,
  });
  expect(run(["migrate", "acme.toml"]).code).toBe(0);
  expect([read("a.py"), read("b.py")]).toEqual([`import os\n${AFTER}`, BEFORE]);
});

test("a file that cannot be written is named, and the others are migrated", () => {
  const { run, read, path } = sandbox({ "acme.toml": RENAME, "a.py": BEFORE, "b.py": BEFORE });
  chmodSync(path("a.py"), 0o444);
  const { code, stdout, stderr } = run(["migrate", "acme.toml"]);
  expect([code, read("a.py"), read("b.py")]).toEqual([2, BEFORE, AFTER]);
  expect(stderr).toContain("a.py: left unchanged");
  expect(stdout).toContain("(2 fixed, 2 remaining)");
});

test.each([
  [["migrate"], "`migrate` needs a TOML file"],
  [["migrate", "pydantik"], "there is no migration called `pydantik`"],
  [["migrate", "none.toml"], "none.toml: cannot be read"],
  [["migrate", "bad.toml"], "bad.toml:4: unknown key `too` in `[[move]]`. Did you mean `to`?"],
  [["rewrite", "f($x)"], "needs a pattern and its replacement"],
  [["rewrite", "f($x", "g($x)"], "the pattern is wrong: `f($x` is not Python"],
  [["rewrite", "f($x)", "g($y)"], "the replacement is wrong: `$y` is not in the pattern"],
])("%j fails with its cause", (args, message) => {
  const { run, read } = sandbox({ "bad.toml": RENAME.replace("to =", "too ="), "a.py": BEFORE });
  const { code, stderr } = run(args);
  expect([code, read("a.py")]).toEqual([2, BEFORE]);
  expect(stderr).toContain(message);
});

test("rewrite says why it left a site, and what a pattern that matched nothing may lack", () => {
  const { run } = sandbox({ "a.py": "import numpy as np\n\nnp.square(next(items))\n" });
  expect(run(["rewrite", "np.square($x)", "$x * $x"]).stderr).toContain("Nothing matched");
  expect(run(["rewrite", "numpy.square($x)", "$x * $x"]).stdout).toContain("changes when or how often an operand runs");
  expect(run(["rewrite", "numpy.square($x)", "square($x)"]).stdout).toContain("names something that is not defined");
});

test("hundreds of imports of one name settle", () => {
  const { run, read } = sandbox({ "acme.toml": RENAME, "a.py": "from old import fetch\n".repeat(300) });
  expect(run(["migrate", "acme.toml"]).code).toBe(0);
  expect(read("a.py")).toBe("from new import load as fetch\n");
});

test("a typed hole gets what inference knows from other files", () => {
  const { run, read } = sandbox({
    "lib.py": "def split() -> tuple[str, int]: ...\n",
    "a.py": "from lib import split\n\ntext, count = split()\ntext.size(), count.size()\n",
  });
  run(["rewrite", "$x.size()", "len($x)", "--type", "x:str"]);
  expect(read("a.py")).toContain("len(text), count.size()");
});

test("rewrite runs one pattern from the shell", () => {
  const { run, read } = sandbox({
    "a.py": "import old as o\n\no.fetch(u, a=1)\n",
    "b.py": "def f(s: str, t):\n    s.size(), t.size()\n",
  });
  expect(run(["rewrite", "old.fetch($url, $$$rest)", "new.load($url, $$$rest)", "a.py"]).code).toBe(0);
  expect(read("a.py")).toBe("import new\n\nnew.load(u, a=1)\n");
  expect(run(["rewrite", "$x.size()", "len($x)", "--type", "x:str"]).code).toBe(0);
  expect(read("b.py")).toBe("def f(s: str, t):\n    len(s), t.size()\n");
});

test("how far a chain of variables is followed does not depend on which of them is asked about first", () => {
  const chain = Array.from({ length: 800 }, (_, n) => `f${n + 1} = f${n}\n`).join("");
  const file = (...calls) => `import old\nf0 = old.fetch\n${chain}${calls.map((n) => `f${n}(timeout=1)\n`).join("")}`;
  const { run, read } = sandbox({ "acme.toml": RENAME, "up.py": file(400, 800), "down.py": file(800, 400) });
  run(["migrate", "acme.toml"]);
  for (const name of ["up.py", "down.py"])
    expect(
      read(name)
        .match(/\w+\(\w+/g)
        ?.toSorted(),
    ).toEqual(["f400(deadline", "f800(timeout"]);
});
