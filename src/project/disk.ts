import { closeSync, fstatSync, openSync, readdirSync, readFileSync, statSync } from "node:fs";
import { decodeSource } from "../source/encoding.js";
import type { FileView } from "../source/files.js";
import { causeOf, UserError } from "./errors.js";
import { loadCodecs } from "./on-demand.js";

const SIZE_LIMIT_MB = 50;

/** Throws a `UserError` that gives the cause, but not the path. */
export function readSourceBytes(path: string): Uint8Array {
  let descriptor: number | null = null;
  try {
    descriptor = openSync(path, "r");
    if (fstatSync(descriptor).size > SIZE_LIMIT_MB * 1e6) throw new Error(`it is larger than ${SIZE_LIMIT_MB} MB`);
    return readFileSync(descriptor);
  } catch (error) {
    throw new UserError(`cannot be read: ${causeOf(error)}`);
  } finally {
    if (descriptor !== null) closeSync(descriptor);
  }
}

export function kindOf(path: string): "file" | "directory" | null {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? "file" : stats?.isDirectory() ? "directory" : null;
  } catch {
    return null;
  }
}

/** The real file system. It remembers its answers, so make one for each run. */
export function diskFiles(): FileView {
  return {
    kind: remembered(kindOf, null),
    list: remembered((path) => readdirSync(path).sort(), []),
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
