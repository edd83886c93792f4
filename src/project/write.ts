import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fdatasync,
  fdatasyncSync,
  fstatSync,
  open,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { promisify } from "node:util";
import { baseName, directoryOf, joinPath } from "../source/files.js";
import { errorCode } from "./errors.js";
import { uninterrupted, whileUninterrupted } from "./interrupts.js";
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
/** How many files `replaceFiles` has in hand at once. */
const LANES = 8;

const openAside = promisify(open);
const flushAside = promisify(fdatasync);

let flushingMs = 0;

/** New bytes for a file that held `before`. */
export interface Replacement {
  readonly path: string;
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

/** What is to be written to a temporary file, which is then renamed to `target` unless `confirm` throws. */
interface Draft {
  readonly target: string;
  readonly bytes: Uint8Array;
  /** The file whose owner and mode it takes. */
  readonly model: Stats | null;
  confirm(): void;
}

/**
 * Puts `after` in the place of a file that still holds `before`, all at once or not at all. A symbolic link stays, and
 * its target changes. Throws, with the cause, if the file was left as it was.
 *
 * @returns How many other hard links the file had. They keep the old bytes: writing through them could not be atomic,
 * and would reach into the caches that installers link from.
 */
export function replaceFile(path: string, before: Uint8Array, after: Uint8Array): number {
  const draft = draftOf({ path, before, after });
  writeBeside(draft);
  return draft.model.nlink - 1;
}

/** Does what `replaceFile` does to each, with the waits for the disk side by side. A failure costs only its own file. */
export async function replaceFiles(replacements: readonly Replacement[]): Promise<PromiseSettledResult<number>[]> {
  const results: PromiseSettledResult<number>[] = [];
  const queue = replacements.entries();
  const work = async (): Promise<void> => {
    for (const [at, replacement] of queue) {
      try {
        const draft = draftOf(replacement);
        await writeBesideOthers(draft);
        results[at] = { status: "fulfilled", value: draft.model.nlink - 1 };
      } catch (reason) {
        results[at] = { status: "rejected", reason };
      }
    }
  };
  await Promise.all(Array.from({ length: LANES }, work));
  return results;
}

/** Makes a file, all at once or not at all. */
export function createFile(path: string, bytes: Uint8Array): void {
  writeBeside({ target: path, bytes, model: null, confirm() {} });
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

function draftOf({ path, before, after }: Replacement): Draft & { readonly model: Stats } {
  const target = realPath(path);
  const model = statSync(systemPath(target));
  if (!model.isFile()) throw new Error("it is not a regular file");
  if (!isWritable(systemPath(target), model)) throw new Error("it is read-only");
  const confirm = (): void => {
    // Times are too coarse to trust, and this is the last moment at which to look. Another run may have done the same.
    const current = readFileSync(systemPath(target));
    if (!current.equals(before) && !current.equals(after))
      throw new Error("it changed while burnish was working on it");
  };
  return { target, bytes: after, model, confirm };
}

function writeBeside(draft: Draft): void {
  const { temporary, mode } = temporaryFor(draft);
  uninterrupted(() => {
    const descriptor = openSync(temporary, "wx", mode);
    try {
      try {
        fill(descriptor, draft);
        flush(descriptor);
      } finally {
        closeSync(descriptor);
      }
      putInPlace(temporary, draft);
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    }
  });
}

/** `writeBeside`, with its two slow steps left to Node's threads. */
function writeBesideOthers(draft: Draft): Promise<void> {
  const { temporary, mode } = temporaryFor(draft);
  return whileUninterrupted(async () => {
    const descriptor = await openAside(temporary, "wx", mode);
    try {
      try {
        fill(descriptor, draft);
        await flushBesideOthers(descriptor);
      } finally {
        closeSync(descriptor);
      }
      putInPlace(temporary, draft);
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    }
  });
}

function temporaryFor({ target, model }: Draft): { temporary: string | Buffer; mode: number } {
  // Not derived from the file's name, which may already be as long as a name can be.
  const name = `.burnish-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  return { temporary: systemPath(joinPath(directoryOf(target), name)), mode: model === null ? 0o666 : 0o600 };
}

function fill(descriptor: number, { bytes, model }: Draft): void {
  writeFileSync(descriptor, bytes);
  if (model !== null) copyOwnerAndMode(model, descriptor);
}

function putInPlace(temporary: string | Buffer, { target, confirm }: Draft): void {
  confirm();
  renameSync(temporary, systemPath(target));
}

function flush(descriptor: number): void {
  if (flushingMs > FLUSH_BUDGET_MS) return;
  const start = Date.now();
  try {
    fdatasyncSync(descriptor);
  } catch (error) {
    throwUnlessUnsupported(error);
  }
  flushingMs += Date.now() - start;
}

async function flushBesideOthers(descriptor: number): Promise<void> {
  if (flushingMs > FLUSH_BUDGET_MS) return;
  const start = Date.now();
  await flushAside(descriptor).catch(throwUnlessUnsupported);
  flushingMs += (Date.now() - start) / LANES;
}

function throwUnlessUnsupported(error: unknown): void {
  if (!["EINVAL", "ENOTSUP", "ENOSYS"].includes(errorCode(error) ?? "")) throw error;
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
