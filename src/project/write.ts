import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { directoryOf, joinPath } from "../source/files.js";
import { realPath } from "./paths.js";

/**
 * Puts `after` in the place of a file that still holds `before`, all at once or not at all. A symbolic link stays, and
 * its target changes. Throws, with the cause, if the file was left as it was.
 *
 * @returns How many other hard links the file had. They keep the old bytes: writing through them could not be atomic,
 * and would reach into the caches that installers link from.
 */
export function replaceFile(path: string, before: Uint8Array, after: Uint8Array): number {
  const target = realPath(path);
  const stats = statSync(target);
  if (!stats.isFile()) throw new Error("it is not a regular file");
  if (!isWritable(target, stats)) throw new Error("it is read-only");

  // Not derived from the file's name, which may already be as long as a name can be.
  const temporary = joinPath(directoryOf(target), `.burnish-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = openSync(temporary, "wx", 0o600);
  try {
    try {
      writeFileSync(descriptor, after);
      copyOwnerAndMode(stats, descriptor);
    } finally {
      closeSync(descriptor);
    }
    // Times are too coarse to trust, and this is the last moment at which to look.
    if (!readFileSync(target).equals(before)) throw new Error("it changed while burnish was working on it");
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
  return stats.nlink - 1;
}

/** A rename needs no leave from the file, and root needs none at all, so both the mode and the system are asked. */
function isWritable(path: string, stats: Stats): boolean {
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
