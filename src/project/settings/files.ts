import { baseName, directoryOf, joinPath } from "../../source/files.js";
import { kindOf } from "../disk.js";
import { SettingsError } from "../errors.js";
import { absolutePath, expandGlob, expandVariables, isGlob, realPath } from "../paths.js";
import { isTable, type SettingsSource, type Table } from "./layer.js";
import { project } from "./options.js";
import { oldestAdmitted } from "./requires-python.js";
import { parseToml, readTomlText } from "./toml.js";

export const PYPROJECT = "pyproject.toml";

type Tool = "burnish" | "ruff";

/** A settings file and, if it is a `pyproject.toml`, the tool whose table is meant. */
export interface SettingsFile {
  readonly path: string;
  readonly tool: Tool;
}

/** In order of precedence. */
const CANDIDATES: readonly (readonly [string, Tool])[] = [
  [".burnish.toml", "burnish"],
  ["burnish.toml", "burnish"],
  [PYPROJECT, "burnish"],
  [".ruff.toml", "ruff"],
  ["ruff.toml", "ruff"],
  [PYPROJECT, "ruff"],
];

export const SETTINGS_FILE_NAMES = [...new Set(CANDIDATES.map(([name]) => name))];

/** Reads settings files, each once. */
export class SettingsFiles {
  private readonly documents = new Map<string, Table>();

  /** The file that holds a directory's own settings. `has` saves asking the disk about names that are not there. */
  find(directory: string, has: (name: string) => boolean = () => true): SettingsFile | null {
    for (const [name, tool] of CANDIDATES) {
      if (!has(name)) continue;
      const file = { path: joinPath(directory, name), tool };
      if (kindOf(file.path) === "file" && this.tableOf(file) !== undefined) return file;
    }
    return null;
  }

  /** A file that the user named. */
  named(path: string): SettingsFile {
    return { path, tool: this.tableOf({ path, tool: "burnish" }) === undefined ? "ruff" : "burnish" };
  }

  /** What a file and those that it extends say, the file itself last. Each is its own root unless one is given. */
  chain(file: SettingsFile, root: string | null, extenders: readonly string[] = []): SettingsSource[] {
    const { path } = file;
    const id = `${realPath(path)} ${file.tool}`;
    if (extenders.includes(id)) throw new SettingsError(path, "`extend` leads back to this file, in a circle");
    const table = this.tableOf(file) ?? {};
    if (!isTable(table)) throw new SettingsError(path, `\`tool.${file.tool}\` must be a table`);

    const isVersioned = baseName(path) !== PYPROJECT || project.targetVersion.key in table;
    const own = [...(isVersioned ? [] : this.requiredVersion(path)), sourceOf(table, path, root ?? directoryOf(path))];
    if (typeof table.extend !== "string") return own;

    const target = absolutePath(directoryOf(path), expandVariables(table.extend));
    if (kindOf(target) !== "file") throw new SettingsError(path, `\`extend\` names ${target}, which is not a file`);
    // `[tool.burnish]` may build on the `[tool.ruff]` beside it.
    const parent: SettingsFile =
      target === path && baseName(path) === PYPROJECT ? { path, tool: "ruff" } : this.named(target);
    return [...this.chain(parent, root, [...extenders, id]), ...own];
  }

  /** The `target-version` that a `pyproject.toml` implies, if there is such a file and it does. */
  requiredVersion(path: string): SettingsSource[] {
    const metadata = kindOf(path) === "file" ? this.document(path).project : undefined;
    const specifier = isTable(metadata) ? metadata["requires-python"] : undefined;
    if (specifier === undefined) return [];
    const version = typeof specifier === "string" ? oldestAdmitted(specifier) : undefined;
    if (version === undefined) {
      const found = JSON.stringify(specifier);
      throw new SettingsError(
        path,
        `\`project.requires-python\` is ${found}, but expected a specifier such as ">=3.10"`,
      );
    }
    const table = { [project.targetVersion.key]: `py3${version}` };
    return version === null ? [] : [{ table, origin: path, root: directoryOf(path) }];
  }

  private tableOf({ path, tool }: SettingsFile): unknown {
    const document = this.document(path);
    if (baseName(path) !== PYPROJECT) return document;
    return isTable(document.tool) ? document.tool[tool] : undefined;
  }

  private document(path: string): Table {
    let document = this.documents.get(path);
    if (document === undefined) {
      const text = readTomlText(path);
      // One that cannot concern us is not parsed, and so may be a template or otherwise broken.
      const isForeign = baseName(path) === PYPROJECT && !/burnish|ruff|requires-python/.test(text);
      document = isForeign ? {} : parseToml(text, path);
      this.documents.set(path, document);
    }
    return document;
  }
}

/** Expands the variables and globs in a table's lists of directories, which the rest of the settings cannot do. */
export function sourceOf(table: Table, origin: string, root: string): SettingsSource {
  const expanded = { ...table };
  for (const { key, type } of [project.src, project.namespacePackages]) {
    const paths = type.read(table[key])?.map(expandVariables);
    if (paths) expanded[key] = paths.flatMap((path) => (isGlob(path) ? expandGlob(path, root) : [path]));
  }
  return { table: expanded, origin, root };
}
