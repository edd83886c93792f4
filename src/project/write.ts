import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fdatasyncSync,
  fstatSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { baseName, directoryOf, joinPath } from "../source/files.js";
import { errorCode } from "./errors.js";
import { uninterrupted } from "./interrupts.js";
import { realPath } from "./paths.js";
import { systemPath } from "./raw-names.js";

const TEMPORARY = /^\.burnish-(\d+)-[a-z\d]*\.tmp$/;
/** No write takes this long, so by then the process with that number is some other one. */
const ABANDONED_MS = 600_000;
/**
 * Waiting for the disk takes longer than fixing a file does. Everyday runs stay within this; past it, a bulk run relies
 * on the file system to store a file's data before its rename.
 */
const FLUSH_BUDGET_MS = 50;

let flushingMs = 0;

/**
 * Puts `after` in the place of a file that still holds `before`, all at once or not at all. A symbolic link stays, and
 * its target changes. Throws, with the cause, if the file was left as it was.
 *
 * @returns How many other hard links the file had. They keep the old bytes: writing through them could not be atomic,
 * and would reach into the caches that installers link from.
 */
export function replaceFile(path: string, before: Uint8Array, after: Uint8Array): number {
  const real = realPath(path);
  const target = systemPath(real);
  const stats = statSync(target);
  if (!stats.isFile()) throw new Error("it is not a regular file");
  if (!isWritable(target, stats)) throw new Error("it is read-only");
  writeBeside(real, after, stats, () => {
    // Times are too coarse to trust, and this is the last moment at which to look. Another run may have done the same.
    const current = readFileSync(target);
    if (!current.equals(before) && !current.equals(after))
      throw new Error("it changed while burnish was working on it");
  });
  return stats.nlink - 1;
}

/** Makes a file, all at once or not at all. */
export function createFile(path: string, bytes: Uint8Array): void {
  writeBeside(path, bytes, null, () => {});
}

export function isTemporaryName(name: string): boolean {
  return TEMPORARY.test(name);
}

/** Deletes a temporary file if the run that made it was killed. */
export function removeIfAbandoned(path: string): void {
  try {
    const owner = Number(TEMPORARY.exec(baseName(path))?.[1]);
    if (!isRunning(owner) || Date.now() - statSync(systemPath(path)).mtimeMs > ABANDONED_MS) rmSync(systemPath(path));
  } catch {
    // It is gone already, or is not ours to delete.
  }
}

/** This process clears up only while none of its threads is writing. */
function isRunning(id: number): boolean {
  if (id === process.pid) return false;
  try {
    return process.kill(id, 0);
  } catch (error) {
    return errorCode(error) !== "ESRCH";
  }
}

/** Writes a temporary file and, unless `confirm` throws, renames it to `target`. */
function writeBeside(target: string, bytes: Uint8Array, model: Stats | null, confirm: () => void): void {
  // Not derived from the file's name, which may already be as long as a name can be.
  const name = `.burnish-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  const temporary = systemPath(joinPath(directoryOf(target), name));
  uninterrupted(() => {
    const descriptor = openSync(temporary, "wx", model === null ? 0o666 : 0o600);
    try {
      try {
        writeFileSync(descriptor, bytes);
        if (model !== null) copyOwnerAndMode(model, descriptor);
        flush(descriptor);
      } finally {
        closeSync(descriptor);
      }
      confirm();
      renameSync(temporary, systemPath(target));
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    }
  });
}

function flush(descriptor: number): void {
  if (flushingMs > FLUSH_BUDGET_MS) return;
  const start = Date.now();
  try {
    fdatasyncSync(descriptor);
  } catch (error) {
    if (!["EINVAL", "ENOTSUP", "ENOSYS"].includes(errorCode(error) ?? "")) throw error;
  }
  flushingMs += Date.now() - start;
}

/** A rename needs no leave from the file, and root needs none at all, so both the mode and the system are asked. */
function isWritable(path: string | Buffer, stats: Stats): boolean {
  try {
    accessSync(path, constants.W_OK);
    return (stats.mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

function copyOwnerAndMode(stats: Stats, descriptor: number): void {
  const fresh = fstatSync(descriptor);
  if (fresh.uid !== stats.uid || fresh.gid !== stats.gid) {
    try {
      fchownSync(descriptor, stats.uid, stats.gid);
    } catch {
      throw new Error("its owner and group could not be kept");
    }
  }
  // After the owner, since changing that clears the set-user-ID bit.
  if (fresh.mode !== stats.mode) fchmodSync(descriptor, stats.mode & 0o7777);
}
