import { closeSync, fstatSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { decodeSource } from "../source/encoding.js";
import type { FileView } from "../source/files.js";
import { digestOf } from "./cache/facts.js";
import { causeOf, UserError } from "./errors.js";
import { loadCodecs } from "./on-demand.js";
import { systemPath } from "./raw-names.js";

const SIZE_LIMIT_MB = 50;
const CHUNK_BYTES = 65_536;

/** Throws a `UserError` if a source of this size is past the limit. */
export function checkSize(bytes: number): void {
  if (bytes > SIZE_LIMIT_MB * 1e6) throw new UserError(`it is larger than ${SIZE_LIMIT_MB} MB`);
}

/**
 * Throws a `UserError` that gives the cause, but not the path.
 * @param knownSize What the file's size was a moment ago, or 0.
 */
export function readSourceBytes(path: string, knownSize = 0): Uint8Array {
  let descriptor: number | null = null;
  try {
    descriptor = openSync(systemPath(path), "r");
    const size = knownSize || fstatSync(descriptor).size;
    checkSize(size);
    // A pipe has no size, and a file may have grown: one more byte shows that, and then it is read the slow way.
    const bytes = Buffer.allocUnsafeSlow(size + 1);
    if (size > 0 && readSync(descriptor, bytes, 0, size + 1, 0) === size) return bytes.subarray(0, size);
    return readToEnd(descriptor);
  } catch (error) {
    throw new UserError(`cannot be read: ${causeOf(error)}`);
  } finally {
    if (descriptor !== null) closeSync(descriptor);
  }
}

function readToEnd(descriptor: number): Uint8Array {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const parts: Buffer[] = [];
  let size = 0;
  for (let count = readSync(descriptor, chunk); count > 0; count = readSync(descriptor, chunk)) {
    size += count;
    checkSize(size);
    parts.push(Buffer.from(chunk.subarray(0, count)));
  }
  return Buffer.concat(parts);
}

/** Null if it cannot be read, or if reading would use it up, as with a pipe. */
export function fileDigest(path: string, knownSize = 0): string | null {
  try {
    return knownSize > 0 || kindOf(path) === "file" ? digestOf(readSourceBytes(path, knownSize)) : null;
  } catch {
    return null;
  }
}

export function kindOf(path: string): "file" | "directory" | null {
  try {
    const stats = statSync(systemPath(path), { throwIfNoEntry: false });
    return stats?.isFile() ? "file" : stats?.isDirectory() ? "directory" : null;
  } catch {
    return null;
  }
}

/** The real file system. It remembers its answers, so make one for each run. */
export function diskFiles(): FileView {
  return {
    kind: remembered(kindOf, null),
    list: remembered((path) => readdirSync(systemPath(path)).sort(), []),
    read: remembered((path) => {
      const { text, problem } = decodeSource(readSourceBytes(path), loadCodecs);
      return problem === null ? text : null;
    }, null),
  };
}

function remembered<T>(ask: (path: string) => T, onFailure: T): (path: string) => T {
  const answers = new Map<string, T>();
  return (path) => {
    let answer = answers.get(path);
    if (answer === undefined) {
      try {
        answer = ask(path);
      } catch {
        answer = onFailure;
      }
      answers.set(path, answer);
    }
    return answer;
  };
}
