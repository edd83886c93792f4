import { existsSync, mkdirSync, readFileSync } from "node:fs";
import type { KnownFinding } from "../lint/baseline.js";
import { directoryOf } from "../source/files.js";
import { kindOf } from "./disk.js";
import { causeOf, UserError } from "./errors.js";
import { absolutePath, realPath, relativePath } from "./paths.js";
import { isTable } from "./settings/layer.js";
import { createFile, replaceFile } from "./write.js";

const FORMAT_VERSION = 1;

/** Plain data, so that it can be sent to a worker. */
export interface Baseline {
  /** The directory that its paths start from. */
  readonly root: string;
  readonly files: Readonly<Record<string, readonly KnownFinding[]>>;
}

/** Text that is not JSON at all, as after a merge that went wrong. */
class BrokenBaseline extends UserError {}

export function nameInBaseline({ root }: Baseline, path: string): string {
  return relativePath(root, realPath(path));
}

export function knownIn(baseline: Baseline, path: string): readonly KnownFinding[] {
  const name = nameInBaseline(baseline, path);
  return Object.hasOwn(baseline.files, name) ? baseline.files[name] : [];
}

/** The file that `--baseline` names, as it was when the run began. */
export class BaselineFile {
  readonly baseline: Baseline;
  private readonly path: string;
  private readonly bytes: Uint8Array | null;

  /** Throws a `UserError` if it cannot be used. A file that is no baseline is not overwritten either. */
  constructor(
    private readonly name: string,
    isToBeWritten: boolean,
  ) {
    this.path = absolutePath(name);
    this.bytes = this.read();
    if (this.bytes === null && !isToBeWritten)
      throw new UserError(`${name}: there is no such baseline; \`burnish check --write-baseline\` makes it`);
    const text = new TextDecoder().decode(this.bytes ?? new Uint8Array());
    let files: Baseline["files"] = {};
    try {
      files = this.parse(text);
    } catch (error) {
      const looksLikeOne = text.trim() === "" || /baseline|\.json$/i.test(name) || text.includes('"files"');
      if (!(isToBeWritten && error instanceof BrokenBaseline && looksLikeOne && !/\.pyi?$/.test(name))) throw error;
    }
    this.baseline = { root: realDirectory(directoryOf(this.path)), files };
  }

  /** Puts in the findings of the files that were checked. Other files keep their entries for as long as they exist. */
  update(checked: ReadonlyMap<string, readonly KnownFinding[]>): void {
    const { root, files } = this.baseline;
    const kept = Object.entries(files).filter(([name]) => kindOf(absolutePath(root, name)) === "file");
    const bytes = Buffer.from(render(new Map([...kept, ...checked])));
    try {
      mkdirSync(root, { recursive: true });
      if (this.bytes === null) createFile(this.path, bytes);
      else if (!bytes.equals(this.bytes)) replaceFile(this.path, this.bytes, bytes);
    } catch (error) {
      throw new UserError(`${this.name}: cannot be written: ${causeOf(error)}`);
    }
  }

  private read(): Uint8Array | null {
    try {
      return existsSync(this.path) ? readFileSync(this.path) : null;
    } catch (error) {
      throw new UserError(`${this.name}: cannot be read: ${causeOf(error)}`);
    }
  }

  private parse(text: string): Baseline["files"] {
    const wrong = (cause: string) => `${this.name}: is not a valid baseline: ${cause}`;
    let document: unknown;
    try {
      document = JSON.parse(text);
    } catch (error) {
      const cause = /^<{7}/m.test(text) ? "it has a merge conflict" : causeOf(error).replace(/\s+/g, " ");
      throw new BrokenBaseline(wrong(text.trim() === "" ? "it is empty" : cause));
    }
    const { version, files } = isTable(document) ? document : { version: undefined, files: undefined };
    if (typeof version === "number" && version > FORMAT_VERSION) {
      const advice = `this burnish reads only version ${FORMAT_VERSION}; upgrade it`;
      throw new UserError(`${this.name}: is a baseline of the newer format version ${version}, and ${advice}`);
    }
    if (version !== FORMAT_VERSION) throw new UserError(wrong(`its \`version\` is not ${FORMAT_VERSION}`));
    if (!isTable(files)) throw new UserError(wrong("it has no table of `files`"));
    for (const [path, entries] of Object.entries(files)) {
      if (!Array.isArray(entries) || !entries.every(isKnownFinding))
        throw new BrokenBaseline(wrong(`an entry of ${path} needs a code, scope, line, message and count`));
    }
    return files as Baseline["files"];
  }
}

/** The directory need not exist yet. */
function realDirectory(path: string): string {
  const parent = directoryOf(path);
  if (existsSync(path) || parent === path) return realPath(path);
  return absolutePath(realDirectory(parent), relativePath(parent, path));
}

function isKnownFinding(entry: unknown): boolean {
  if (!isTable(entry) || !Number.isInteger(entry.count) || Number(entry.count) < 1) return false;
  return [entry.code, entry.scope, entry.line, entry.message].every((value) => typeof value === "string");
}

/** One entry a line, in an order that moving code does not change. */
function render(files: ReadonlyMap<string, readonly KnownFinding[]>): string {
  const sections = [...files.keys()].sort().flatMap((name) => {
    const counts = new Map<string, number>();
    for (const { code, scope, line, message, count } of files.get(name) ?? []) {
      const fields = Object.entries({ code, scope, line, message });
      const text = fields.map(([key, value]) => `"${key}": ${JSON.stringify(value)}`).join(", ");
      counts.set(text, (counts.get(text) ?? 0) + count);
    }
    const lines = [...counts.keys()].sort().map((text) => `      { ${text}, "count": ${counts.get(text)} }`);
    return lines.length === 0 ? [] : [`    ${JSON.stringify(name)}: [\n${lines.join(",\n")}\n    ]`];
  });
  const body = sections.length === 0 ? "{}" : `{\n${sections.join(",\n")}\n  }`;
  return `{\n  "version": ${FORMAT_VERSION},\n  "files": ${body}\n}\n`;
}
