import { expect, test } from "vitest";
import { BIN, SELECT, STALE, sandbox, WARNS } from "../sandbox.js";

function project() {
  const files = Array.from({ length: 40 }, (_, n) => [`p${n % 3}/f${n}.py`, WARNS + STALE.repeat(1 + ((n * 7) % 11))]);
  return sandbox({ ...Object.fromEntries(files), "p1/ruff.toml": 'lint.per-file-ignores = { "f1*" = ["RUF"] }' });
}

/** Holds the main thread back until a worker has opened a file, so that both take part. `then` runs in that worker. */
function meeting(then = "") {
  return `
    const fs = require("node:fs");
    const { isMainThread } = require("node:worker_threads");
    const open = fs.openSync;
    fs.openSync = (path, ...rest) => {
      if (String(path).endsWith(".py")) {
        if (isMainThread) while (!fs.existsSync("met")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
        else { fs.mkdirSync("met", { recursive: true }); ${then} }
      }
      return open(path, ...rest);
    };
    require("node:module").syncBuiltinESMExports();`;
}

test("the output does not depend on the number of workers", () => {
  const { run, write } = project();
  write("meet.cjs", meeting());
  for (const command of [["check"], ["fix", "--diff", "--unsafe"]]) {
    const alone = run([...command, ...SELECT, "--workers=1", "--no-cache"]);
    expect(alone.stdout).toContain("p2/f38.py");
    expect(
      run([...command, ...SELECT, "--workers=3", "--no-cache"], { env: { NODE_OPTIONS: "--require ./meet.cjs" } }),
    ).toEqual(alone);
  }
});

test("a dead worker costs its one file, a message and exit 2", () => {
  const { run, write } = project();
  write("meet.cjs", meeting("process.exit(7);"));
  const { code, stdout, stderr } = run(["check", "--select=B028", "--workers=2"], {
    env: { NODE_OPTIONS: "--require ./meet.cjs" },
  });
  expect(stderr).toMatch(/^error: p\d\/f\d+\.py: a worker died: it exited with code 7\n$/);
  expect([code, stdout]).toEqual([2, expect.stringContaining("Found 39 problems.")]);
});

test("a terminal gets a spinner with a file count", (context) => {
  const { spawn } = project();
  // util-linux's `script` supplies the pseudo-terminal.
  if (!spawn("script", ["--version"]).stdout.includes("util-linux")) context.skip();
  const { stdout } = spawn("script", ["-qec", `"${process.execPath}" "${BIN}" check --statistics`, "/dev/null"], {
    env: { TERM: "xterm" },
  });
  expect(stdout).toMatch(/Checking \d+\/40 files/);
});
