import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const BIN = resolve("dist/burnish.js");

/** With `--select RUF100,B028`, the first has one safe fix and the second one unsafe fix. */
export const STALE = "x = 1  # noqa: B028\n";
export const WARNS = 'import warnings\n\nwarnings.warn("old")\n';
export const SELECT = ["--select", "RUF100,B028"];

interface RunOptions {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

/** A directory of files that lasts for one test, and is also the home directory of what runs in it. */
export function sandbox(files: Record<string, string | Uint8Array> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "burnish-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name: string) => join(root, name);
  const write = (name: string, data: string | Uint8Array) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), data);
  };
  for (const [name, data] of Object.entries(files)) write(name, data);

  const spawn = (program: string, args: string[], { cwd = ".", input = "", env }: RunOptions = {}) => {
    const done = spawnSync(program, args, {
      cwd: path(cwd),
      input,
      env: { PATH: process.env.PATH, HOME: root, ...env },
    });
    return { code: done.status, bytes: done.stdout, stdout: String(done.stdout), stderr: String(done.stderr) };
  };
  return {
    root,
    path,
    write,
    spawn,
    bytes: (name: string) => readFileSync(path(name)),
    read: (name: string) => readFileSync(path(name), "utf8"),
    /** Needs the build, so it is for the tests in `tests/cli`. */
    run: (args: string[], options?: RunOptions) => spawn(process.execPath, [BIN, ...args], options),
  };
}

export function latin1(text: string): Buffer {
  return Buffer.from(text, "latin1");
}
