import { mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { joinPath } from "../../source/files.js";
import { errorCode } from "../errors.js";
import { digestOf } from "./facts.js";

export const CACHE_NAME = ".burnish_cache";
/** The user may name any directory for the cache, so all that burnish keeps there, and ever deletes, is in this one. */
const OWN_FOLDER = "burnish-results";
/** How many combinations of command, settings and version are remembered. */
const MOST_CONTEXTS = 16;

const MARKERS = {
  ".gitignore": "# Made by burnish.\n*\n",
  "CACHEDIR.TAG": "Signature: 8a477f597d28d172789f06886806bc55\n# Made by burnish. Backups can leave it out.\n",
};

/**
 * Named JSON records for one context. Each carries a checksum, so one that is damaged, or is being written by another
 * run, reads as absent. No method throws: a cache that does not work only costs time.
 */
export class Store {
  private readonly folder: string;
  private readonly directory: string;
  private isPrepared = false;

  constructor(
    private readonly root: string,
    private readonly context: string,
  ) {
    this.folder = joinPath(root, OWN_FOLDER);
    this.directory = joinPath(this.folder, context);
    touch(this.directory);
  }

  read<T>(name: string): T | undefined {
    return attempt(() => {
      const path = joinPath(this.directory, name);
      if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
      const bytes = readFileSync(path);
      const body = bytes.subarray(bytes.indexOf("\n") + 1);
      const header = bytes.toString("latin1", 0, bytes.length - body.length);
      return header === this.header(name, body) ? (JSON.parse(body.toString()) as T) : undefined;
    });
  }

  write(name: string, record: unknown): void {
    attempt(() => {
      this.prepare();
      const path = joinPath(this.directory, name);
      const body = Buffer.from(JSON.stringify(record));
      rmSync(path, { force: true, recursive: true });
      createWhole(path, Buffer.concat([Buffer.from(this.header(name, body)), body]));
    });
  }

  markUsed(name: string): void {
    touch(joinPath(this.directory, name));
  }

  /** Deletes all but the last used of the records whose names match. */
  keepNewest(names: RegExp, count: number): void {
    keepNewest(this.directory, names, count);
  }

  private header(name: string, body: Uint8Array): string {
    return `${this.context} ${name} ${digestOf(body)}\n`;
  }

  private prepare(): void {
    if (this.isPrepared) return;
    this.isPrepared = true;
    mkdirSync(this.directory, { recursive: true });
    // A `.gitignore` in a directory that holds anything else would hide that too.
    const isAlone = readdirSync(this.root).length === 1;
    for (const directory of isAlone ? [this.root, this.folder] : [this.folder]) {
      for (const [name, text] of Object.entries(MARKERS)) attempt(() => createWhole(joinPath(directory, name), text));
    }
    keepNewest(this.folder, /^[\da-f]{32}$/, MOST_CONTEXTS);
  }
}

/** Deletes what burnish keeps in a cache directory, and the directory if that was all. False if there was nothing. */
export function removeStore(root: string): boolean {
  const names = attempt(() => readdirSync(root)) ?? [];
  if (!names.includes(OWN_FOLDER)) return false;
  rmSync(joinPath(root, OWN_FOLDER), { recursive: true, force: true });
  if (names.every((name) => name === OWN_FOLDER || isOwnMarker(root, name))) {
    for (const name of Object.keys(MARKERS)) rmSync(joinPath(root, name), { force: true });
    attempt(() => rmdirSync(root));
  }
  return true;
}

function isOwnMarker(root: string, name: string): boolean {
  const text = Object.entries(MARKERS).find(([marker]) => marker === name)?.[1];
  if (text === undefined) return false;
  return root.endsWith(`/${CACHE_NAME}`) || attempt(() => readFileSync(joinPath(root, name), "utf8")) === text;
}

function keepNewest(directory: string, names: RegExp, count: number): void {
  attempt(() => {
    const paths = readdirSync(directory).flatMap((name) => (names.test(name) ? [joinPath(directory, name)] : []));
    if (paths.length <= count) return;
    const dated = paths.map((path) => ({ path, time: statSync(path).mtimeMs })).sort((a, b) => b.time - a.time);
    for (const { path } of dated.slice(count)) rmSync(path, { recursive: true, force: true });
  });
}

/** Never replaces a file, and leaves no empty one on a full disk, which would stand in the way of the next attempt. */
function createWhole(path: string, data: string | Uint8Array): void {
  try {
    writeFileSync(path, data, { flag: "wx" });
  } catch (error) {
    if (errorCode(error) !== "EEXIST") rmSync(path, { force: true });
    throw error;
  }
}

function touch(path: string): void {
  attempt(() => utimesSync(path, new Date(), new Date()));
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
