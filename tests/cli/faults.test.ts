import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdirSync, readdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BIN, latin1, SELECT, STALE, sandbox } from "../sandbox.js";

const FIXED = "x = 1\n";
const FIX = ["fix", ...SELECT, "--no-cache"];
const NAMES = Array.from({ length: 12 }, (_, n) => `f${n}.py`);
const SLEEP = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)";

/** A project in which `action` runs, on whichever thread, when a temporary file is about to be renamed. */
function sabotaged(action: string) {
  const box = sandbox({
    ...Object.fromEntries(NAMES.map((name) => [name, STALE])),
    "hook.cjs": `
      const fs = require("node:fs");
      const { isMainThread } = require("node:worker_threads");
      const sleep = (ms) => ${SLEEP};
      const rename = fs.renameSync;
      fs.renameSync = (...paths) => { ${action}; rename(...paths); };
      require("node:module").syncBuiltinESMExports();`,
  });
  const fix = (...args: string[]) =>
    spawnSync(process.execPath, ["--require", "./hook.cjs", BIN, ...FIX, ...args], { cwd: box.root, encoding: "utf8" });
  const temporaries = () => readdirSync(box.root).filter((name) => name.endsWith(".tmp"));
  const damaged = () => NAMES.filter((name) => ![STALE, FIXED].includes(box.read(name)));
  return { ...box, fix, temporaries, damaged };
}

test.each(["SIGINT", "SIGTERM"])("%s in the middle of a write lets it finish, and says so", (name) => {
  const { fix, temporaries, damaged } = sabotaged(`process.kill(process.pid, "${name}"); sleep(60)`);
  expect(fix("--workers=1")).toMatchObject({ signal: name, stderr: expect.stringContaining(`interrupted by ${name}`) });
  expect([temporaries(), damaged()]).toEqual([[], []]);
});

test("Ctrl-C stops the writes that waited for all files to be read", () => {
  const { fix, write, read, temporaries } = sabotaged('process.kill(process.pid, "SIGINT"); sleep(30)');
  const names = Array.from({ length: 60 }, (_, n) => `unused${n}.py`);
  for (const name of names) write(name, "import os\n");
  expect(fix("--select=F401", "--workers=1", ...names)).toMatchObject({
    signal: "SIGINT",
    stderr: "error: interrupted by SIGINT; no file is left half written\n",
  });
  // Eight are under way at once, and each may be followed by two more before Node looks for signals.
  expect(names.filter((name) => read(name) === "").length).toBeLessThanOrEqual(24);
  expect([temporaries(), new Set(names.map(read))]).toEqual([[], new Set(["", "import os\n"])]);
});

test("Ctrl-C waits for a worker's write too", () => {
  const { fix, temporaries, damaged } = sabotaged(`
    if (isMainThread) while (!fs.existsSync("met")) sleep(5);
    else { process.kill(process.pid, "SIGINT"); fs.mkdirSync("met", { recursive: true }); sleep(400); }`);
  expect(fix("--workers=2").signal).toBe("SIGINT");
  expect([temporaries(), damaged()]).toEqual([[], []]);
});

test("Ctrl-C stops a plugin that never returns", () => {
  const { root } = sandbox({
    "a.py": "print()\n",
    "burnish.toml": 'plugins = ["./p.js"]',
    "p.js": `export default { code: "ACME001", name: "stuck", docs: "", calls: { "builtins.print"() {
      process.kill(process.pid, "SIGINT");
      const ms = 20000; ${SLEEP};
      process.exit(9);
    } } };`,
  });
  expect(spawnSync(process.execPath, [BIN, "fix"], { cwd: root, env: { HOME: root } }).signal).toBe("SIGINT");
});

test("a kill damages nothing, and the next run clears up after it", () => {
  const { fix, run, temporaries, damaged, write } = sabotaged('process.kill(process.pid, "SIGKILL"); sleep(1000)');
  expect(fix().signal).toBe("SIGKILL");
  expect([temporaries().length, damaged()]).toEqual([1, []]);
  const living = `.burnish-${process.pid}-abc.tmp`;
  write(living, "");
  expect(run(FIX).code).toBe(0);
  expect(temporaries()).toEqual([living]);
});

test("a worker that dies in a write costs only that file", () => {
  const { fix, read, damaged, temporaries } = sabotaged(`
    if (isMainThread) while (!fs.existsSync("met")) sleep(5);
    else { fs.mkdirSync("met"); process.exit(7); }`);
  expect(fix("--workers=2")).toMatchObject({ status: 2, stderr: expect.stringMatching(/f\d+\.py: a worker died/) });
  expect([NAMES.filter((name) => read(name) === STALE).length, damaged(), temporaries()]).toEqual([1, [], []]);
});

test("a write that runs out of room leaves its file, and the others are still changed", () => {
  const big = `x=1\n${"y = 2\n".repeat(2000)}`;
  const { spawn, read, root } = sandbox({ "big.py": big, "small.py": "x=1\n" });
  const { code, stderr } = spawn("sh", ["-c", 'ulimit -f 4; exec "$@"', "sh", process.execPath, BIN, "format"]);
  expect([code, stderr]).toEqual([2, "error: big.py: left unchanged: file too large\n"]);
  expect([read("big.py"), read("small.py")]).toEqual([big, FIXED]);
  expect(readdirSync(root).sort()).toEqual(["big.py", "small.py"]);
});

test("so does one that waited for all files to be read", () => {
  const big = `import os\n${"y = 2\n".repeat(2000)}`;
  const { spawn, read, root } = sandbox({ "big.py": big, "small.py": "import os\n" });
  const fix = [process.execPath, BIN, "fix", "--select=F401", "--no-cache"];
  const { code, stderr } = spawn("sh", ["-c", 'ulimit -f 4; exec "$@"', "sh", ...fix]);
  expect([code, stderr]).toEqual([2, "error: big.py: left unchanged: file too large\n"]);
  expect([read("big.py"), read("small.py")]).toEqual([big, ""]);
  expect(readdirSync(root).sort()).toEqual(["big.py", "small.py"]);
});

test("a read-only file and a loop of links are named, and the rest is done", () => {
  const { run, path, read, root } = sandbox({ "locked.py": "x=1\n", "sub/free.py": "x=1\n" });
  chmodSync(path("locked.py"), 0o444);
  symlinkSync("loop.py", path("loop.py"));
  symlinkSync(root, path("sub/up"));
  const { code, stderr } = run(["format"]);
  expect(stderr).toMatch(/loop\.py: .*too many symbolic links.*\n.*locked\.py: left unchanged: it is read-only\n$/);
  expect([code, read("locked.py"), read("sub/free.py")]).toEqual([2, "x=1\n", FIXED]);
});

test("two runs at once both succeed, with one cache between them", async () => {
  const names = Array.from({ length: 100 }, (_, n) => `p${n % 7}/f${n}.py`);
  const { root, read, run } = sandbox(Object.fromEntries(names.map((name) => [name, STALE])));
  const start = () => once(spawn(process.execPath, [BIN, "fix", ...SELECT], { cwd: root, stdio: "ignore" }), "exit");
  expect((await Promise.all([start(), start()])).map(([code]) => code)).toEqual([0, 0]);
  expect(new Set(names.map(read))).toEqual(new Set([FIXED]));
  expect(run(["fix", ...SELECT]).stdout).toBe("No problems found.\n");
});

test("a closed pipe costs no fix and gives no trace", async () => {
  const { root, read } = sandbox({ "a.py": STALE });
  const child = spawn(process.execPath, [BIN, ...FIX], { cwd: root });
  child.stdout.destroy();
  const [stderr, [code]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect([code, stderr, read("a.py")]).toEqual([0, [], FIXED]);
});

test("odd names are found, named on the command line, and printed on one line", () => {
  const names = [
    "new\nline.py",
    "-dash.py",
    "[a]*?.py",
    "@at.py",
    "{a,b} $HOME.py",
    "back\\slash.py",
    `${"n".repeat(252)}.py`,
  ];
  const { run, read } = sandbox({ ...Object.fromEntries(names.map((name) => [name, STALE])), "ab.py": STALE });
  expect(run(["check", ...SELECT, "-q", "--output-format=concise"]).stdout.match(/\n/g)).toHaveLength(names.length + 1);
  expect(run([...FIX, "--", ...names]).code).toBe(0);
  expect([...names, "ab.py"].map(read)).toEqual([...names.map(() => FIXED), STALE]);
});

test.skipIf(process.platform !== "linux")("names that are not UTF-8 are worked on like any other", () => {
  const { run, root, spawn } = sandbox();
  const file = latin1(`${root}/d\xff/caf\xe9.py`);
  mkdirSync(latin1(`${root}/d\xff`));
  writeFileSync(file, STALE);
  for (const format of ["sarif", "concise"])
    expect(run(["check", ...SELECT, `--output-format=${format}`])).toMatchObject({ code: 1, stderr: "" });
  spawn("git", ["apply"], { input: run([...FIX, "--diff"]).bytes });
  expect(readFileSync(file, "utf8")).toBe(FIXED);
  writeFileSync(file, STALE);
  expect(run(FIX).code).toBe(0);
  expect(readFileSync(file, "utf8")).toBe(FIXED);
});

test.each(["fix", "format"])(
  "%s refuses what is past the limits, under a 1 GB heap, and takes what is at them",
  (command) => {
    const blocks = (depth) =>
      `${Array.from({ length: depth }, (_, n) => `${" ".repeat(n)}if a:\n`).join("")}${" ".repeat(depth)}pass\n`;
    const brackets = (depth) => `a = ${"[".repeat(depth)}${"]".repeat(depth)}\n`;
    const past = { "brackets.py": brackets(1_000_000), "blocks.py": blocks(100), "huge.py": "" };
    const { run, path, read } = sandbox({ ...past, "fine1.py": brackets(200), "fine2.py": `a = 1\n${blocks(99)}` });
    truncateSync(path("huge.py"), 50_000_001);
    const options = { env: { NODE_OPTIONS: "--max-old-space-size=1024" } };
    const { code, stdout, stderr } = run(
      [command, "--output-format=concise", ...(command === "fix" ? SELECT : [])],
      options,
    );
    expect(stderr).toContain("huge.py: cannot be read: it is larger than 50 MB");
    for (const name of ["brackets", "blocks"]) expect(stdout + stderr).toMatch(new RegExp(`${name}\\.py.*too deeply`));
    expect(stdout + stderr).not.toContain("fine");
    expect([code, read("blocks.py")]).toEqual([2, past["blocks.py"]]);
  },
);

test("a pipe that never ends is refused at the limit", () => {
  const { spawn } = sandbox();
  const script = 'mkfifo pipe.py; yes "# more" > pipe.py & exec "$@"';
  const { code, stderr } = spawn("sh", ["-c", script, "sh", process.execPath, BIN, "check", "pipe.py"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("pipe.py: cannot be read: it is larger than 50 MB")]);
});

test("chains as deep as CPython takes are worked on, from a file or standard input, and deeper ones are refused", () => {
  const chain = (depth: number) => `a = ${"-".repeat(depth)}1`;
  const { run, read } = sandbox({ "deep.py": `${chain(5900)}  # noqa: B028\n`, "deeper.py": `${chain(6100)}\n` });
  expect(run([...FIX, "-q", "--output-format=concise"]).stdout).toMatch(/^deeper\.py.*too deeply\n$/);
  expect(read("deep.py")).toBe(`${chain(5900)}\n`);
  expect(run(["format", "-"], { input: chain(600) })).toMatchObject({ code: 0, stdout: `${chain(600)}\n` });
});
