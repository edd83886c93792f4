import { spawn } from "node:child_process";
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { BIN, latin1, STALE, sandbox, WARNS } from "../sandbox.js";

/** Long enough for a needless run to show itself. The tests pass however slow the machine is. */
const SETTLE_MS = 250;

function watching(files: Record<string, string>, ...args: string[]) {
  const box = sandbox(files);
  const child = spawn(
    "sh",
    ["-c", 'exec "$@" 2>&1', "sh", process.execPath, BIN, "check", "--watch", "--output-format=concise", ...args],
    {
      cwd: box.root,
      env: { PATH: process.env.PATH, HOME: box.root },
    },
  );
  onTestFinished(() => void child.kill("SIGKILL"));
  let output = "";
  let count = 0;
  child.stdout.on("data", (data) => {
    output += data;
  });
  const runs = () => output.split("Watching for changes\n").slice(0, -1);
  /** The output of the one run that follows. */
  const next = async () => {
    count++;
    await vi.waitUntil(() => runs().length >= count, { timeout: 60_000 });
    await setTimeout(SETTLE_MS);
    expect(runs()).toHaveLength(count);
    return runs()[count - 1];
  };
  return { ...box, next };
}

test("one run follows each edit, new file, deletion and change of settings", async () => {
  const { next, write, path } = watching({ "a.py": "", "ruff.toml": 'lint.select = ["B028"]\nexclude = ["skipped"]' });
  expect(await next()).toContain("No problems");
  write("a.tmp", WARNS);
  renameSync(path("a.tmp"), path("a.py"));
  expect(await next()).toContain("a.py:3:1: B028");

  for (const name of ["notes.txt", "skipped/x.py", "a.py"]) write(name, WARNS);
  await setTimeout(SETTLE_MS);
  write("new/deep/b.py", WARNS);
  expect(await next()).toContain("Found 2 problems");
  rmSync(path("new"), { recursive: true });
  write("new/deep/b.py", "");
  expect(await next()).toContain("Found 1 problem");
  write("new/deep/b.py", WARNS);
  expect(await next()).toContain("Found 2 problems");
  rmSync(path("a.py"));
  expect(await next()).toContain("Found 1 problem");

  write("ruff.toml", "lint.select = [");
  expect(await next()).toContain("invalid TOML");
  write("ruff.toml", 'lint.select = ["F401"]');
  expect(await next()).toContain("No problems");
});

test.each([[[]], [["--types"]]])("its own fixes, cache and output file start no run, with %j", async (flags) => {
  const { next, write, read } = watching(
    { "a.py": STALE },
    "--fix",
    "--select=RUF100,B028",
    "-o",
    "out.txt",
    "--cache-dir=here",
    ...flags,
  );
  await next();
  expect(read("a.py")).toBe("x = 1\n");
  write("a.py", STALE);
  await next();
  expect([read("a.py"), read("out.txt")]).toEqual(["x = 1\n", expect.stringContaining("Fixed 1 problem")]);
});

test("Git's excludes, a new first-party folder and a name that is not UTF-8 each start a run", async () => {
  const files = { "a.py": "import aaa\nimport zzz\n", ".git/info/exclude": "" };
  const { next, write, path } = watching(files, "--select=I001,B028");
  expect(await next()).toContain("No problems");
  mkdirSync(path("aaa"));
  expect(await next()).toContain("a.py:1:1: I001");
  write(".git/info/exclude", "a.py\n");
  expect(await next()).not.toContain("I001");
  const odd = latin1(path("l\xe9.py"));
  writeFileSync(odd, "");
  await next();
  writeFileSync(odd, WARNS);
  expect(await next()).toContain("B028");
});

test("a plugin is loaded afresh when what it imports changes", async () => {
  const { next, write } = watching(
    {
      "src/a.py": "print()\n",
      "burnish.toml": 'plugins = ["./rules/p.ts"]',
      "rules/word.ts": 'export const word = "one";',
      "rules/p.ts": `import { word } from "./word.ts";
      export default { code: "ACME001", name: "no-print", docs: "", calls: { "builtins.print"(call, { report }) { report(call, word); } } };`,
    },
    "src",
  );
  expect(await next()).toContain("ACME001 one");
  write("rules/word.ts", 'export const word = "two";');
  expect(await next()).toContain("ACME001 two");
});
