import type { RuleContext } from "../../lint/rule.js";
import type { SemanticModel } from "../../semantic/model.js";
import { baseName, directoryOf, type FileView, joinPath } from "../../source/files.js";
import type { PythonFile } from "../../source/python-file.js";
import { Kind } from "../../syntax/kind.js";
import { ProjectModules } from "./modules.js";

const SKIPPED = /^\.|^(node_modules|venv|site-packages|__pycache__|__pypackages__|build|dist)$/;
/** In a tree with more entries than this, any name is taken to be imported somewhere. */
const MOST_ENTRIES = 100_000;

/** `through` is a string that only passes the name on its way, as `"app.jobs.old.fetch"` passes `old`. */
export type Mention = "direct" | "through";

type Aliases = ReadonlyMap<string, readonly string[]>;

const indexes = new WeakMap<FileView, Map<string, MentionIndex>>();

/** How the project's other files use a top-level name of this one: by import, attribute or `mock.patch` target. */
export function mentionElsewhere(context: RuleContext, name: string): Mention | null {
  return indexFor(context)?.find(context.file.path, name, isStarExported(context.semantic, name)) ?? null;
}

/** The project's other files that may use a top-level name of this one. */
export function filesSpelling(context: RuleContext, name: string): SemanticModel[] {
  return indexFor(context)?.spelling(context.file.path, name) ?? [];
}

/** Each name that the project's imports give to any of these, however many renamings lie between, with which those are. */
export function aliasesOf(context: RuleContext, names: ReadonlySet<string>): Aliases {
  return indexFor(context)?.aliasesOf(names) ?? new Map();
}

/** False if no chain of imports in the project can lead from this file to a top-level package. */
export function mayLeadTo(context: RuleContext, name: string): boolean {
  return indexFor(context)?.leadsTo(context.file.path, name) ?? false;
}

const indexesByFile = new WeakMap<PythonFile, MentionIndex>();

function indexFor({ file, sourceRoots }: RuleContext): MentionIndex | null {
  const { project, path } = file;
  const known = indexesByFile.get(file);
  if (project === null || known !== undefined) return known ?? null;
  const around = sourceRoots.filter((each) => path.startsWith(`${each}/`)).sort();
  const root = around[0] ?? directoryOf(file.packageRoot ?? path);
  const byRoot = indexes.get(project) ?? new Map<string, MentionIndex>();
  const index = byRoot.get(root) ?? new MentionIndex(project, root);
  indexes.set(project, byRoot.set(root, index));
  indexesByFile.set(file, index);
  return index;
}

/** Import statements, and strings that hold a dotted name. */
const NAMES_MODULES = /\b(?:from|import) [^\n(\\]*(?:\([^)]*|(?:\\\r?\n[^\n\\]*)+)?|["'][\w.]+\.\w+["']/g;
/** `name as alias`, where an import could have it. Starting from `as` lets the search skip most of a text. */
const RENAMING = / as (?<=\b(\w+) as )(\w+)(?=\s*(?:[,;#)\\]|$))/gm;

/** Parses only the files whose text has a name beside that of its module. */
class MentionIndex {
  private words: ReadonlyMap<string, readonly string[]> | null = null;
  private renamings: ReadonlyMap<string, ReadonlySet<string>> | null = null;
  private readonly aliases = new Map<ReadonlySet<string>, Aliases>();
  private readonly suspects = new Map<string, string[]>();
  private readonly dependants = new Map<string, ReadonlySet<string>>();
  private readonly paths = new Set<string>();
  private entries = 0;

  constructor(
    private readonly view: FileView,
    root: string,
  ) {
    this.collect(root, 0);
  }

  /** @param seen The files that pass the name on with `import *`, and have been looked at. */
  find(path: string, name: string, followsStars: boolean, seen = new Set([path])): Mention | null {
    if (this.entries > MOST_ENTRIES) return "direct";
    const module = modulePath(path);
    const isModule = (dottedName: string) => module.endsWith(`/${dottedName.replace(/^\.+/, "").replaceAll(".", "/")}`);
    const mentions = this.suspectsOf(baseName(module), name, followsStars).flatMap((other) => {
      if (seen.has(other)) return [];
      const modules = ProjectModules.of(this.view);
      if (modules.isTooLong(other)) return "direct";
      const semantic = modules.model(other);
      if (semantic === null) return [];
      const mention = mentionIn(semantic, isModule, name);
      const takesAll = semantic.moduleScope.starImports.some((each) => isModule(semantic.importedModule(each)));
      if (mention !== null || !followsStars || !takesAll) return mention ?? [];
      const isRead =
        semantic.unresolved.some(({ node }) => node.id === name) ||
        semantic.exports.some(({ value }) => value === name);
      return isRead ? "direct" : (this.find(other, name, isStarExported(semantic, name), seen.add(other)) ?? []);
    });
    return mentions.includes("direct") ? "direct" : (mentions[0] ?? null);
  }

  spelling(path: string, name: string): SemanticModel[] {
    const others = this.suspectsOf(baseName(modulePath(path)), name, true);
    return others
      .filter((other) => other !== path && this.view.read(other)?.includes(name))
      .flatMap((other) => ProjectModules.of(this.view).model(other) ?? []);
  }

  aliasesOf(names: ReadonlySet<string>): Aliases {
    const known = this.aliases.get(names);
    if (known !== undefined) return known;
    this.renamings ??= renamingsIn(this.view, this.paths);
    const aliases = new Map<string, string[]>();
    for (const name of names) {
      const all = new Set([name]);
      for (const each of all) for (const alias of this.renamings.get(each) ?? []) all.add(alias);
      for (const alias of all) if (!aliases.get(alias)?.push(name)) aliases.set(alias, [name]);
    }
    this.aliases.set(names, aliases);
    return aliases;
  }

  leadsTo(path: string, name: string): boolean {
    if (this.entries > MOST_ENTRIES || !this.paths.has(path)) return true;
    let files = this.dependants.get(name);
    if (files === undefined) {
      const [words, found] = [new Set([name]), new Set<string>()];
      for (const word of words) {
        for (const file of this.filesWith(word)) {
          found.add(file);
          words.add(baseName(modulePath(file)));
        }
      }
      files = found;
      this.dependants.set(name, files);
    }
    return files.has(path);
  }

  private collect(directory: string, depth: number): void {
    const names = this.view.list(directory);
    // Links can make a circle of directories.
    if (names.includes("pyvenv.cfg") || depth > 24) return;
    for (const name of names) {
      if (++this.entries > MOST_ENTRIES) return;
      const path = joinPath(directory, name);
      if (/\.pyi?$/.test(name)) this.paths.add(path);
      else if (!SKIPPED.test(name) && this.view.kind(path) === "directory") this.collect(path, depth + 1);
    }
  }

  private filesWith(word: string): readonly string[] {
    this.words ??= moduleWordsIn(this.view, this.paths);
    return this.words.get(word) ?? [];
  }

  private suspectsOf(stem: string, name: string, followsStars: boolean): string[] {
    const key = `${stem} ${name} ${followsStars}`;
    let suspects = this.suspects.get(key);
    if (suspects === undefined) {
      const imported = String.raw`(?:${stem}|\.)\s+import\s*(?:\([^)]*|(?:[^\n\\]|\\\r?\n)*)\b${name}\b`;
      const pattern = /^\w+$/.test(stem + name)
        ? new RegExp(String.raw`${imported}|\b${stem}(?: as |(?:\.|,\s*["'])${name}\b)`)
        : null;
      suspects = this.filesWith(stem).filter((path) => {
        const text = this.view.read(path) ?? "";
        return (
          (followsStars && text.includes(`${stem} import *`)) || (text.includes(name) && (pattern?.test(text) ?? true))
        );
      });
      this.suspects.set(key, suspects);
    }
    return suspects;
  }
}

/** The files that spell each word where a module could be meant. */
function moduleWordsIn(view: FileView, paths: Iterable<string>): Map<string, string[]> {
  const byWord = new Map<string, string[]>();
  for (const path of paths) {
    const text = view.read(path)?.match(NAMES_MODULES)?.join(" ") ?? "";
    const words = new Set(text.match(/[\w\u0080-\uffff]+/g));
    // `from . import x` names its package without spelling it.
    for (let at = path, dots = /from (\.+) /.test(text) ? 3 : 0; dots > 0; dots--) {
      at = directoryOf(at);
      words.add(baseName(at));
    }
    for (const word of words) if (!byWord.get(word)?.push(path)) byWord.set(word, [path]);
  }
  return byWord;
}

/** The names that each may be imported under. */
function renamingsIn(view: FileView, paths: Iterable<string>): Map<string, Set<string>> {
  const renamings = new Map<string, Set<string>>();
  for (const path of paths) {
    for (const [, name, alias] of view.read(path)?.matchAll(RENAMING) ?? [])
      if (!renamings.get(name)?.add(alias)) renamings.set(name, new Set([alias]));
  }
  return renamings;
}

function modulePath(path: string): string {
  return path.replace(/(\/__init__)?\.pyi?$/, "");
}

function isStarExported(semantic: SemanticModel, name: string): boolean {
  return !name.startsWith("_") && semantic.moduleScope.get("__all__") === null;
}

function mentionIn(semantic: SemanticModel, isModule: (name: string) => boolean, name: string): Mention | null {
  const isImported = semantic.nodesOf(Kind.ImportFrom).some((statement) => {
    const hasName = statement.names.some((alias) => alias.name.id === name);
    return hasName && isModule(semantic.importedModule(statement));
  });
  const isRead = () =>
    semantic
      .nodesOf(Kind.Attribute)
      .some(({ attr, value }) => attr.id === name && isModule(semantic.qualifiedName(value) ?? ""));
  if (isImported || isRead()) return "direct";

  let mention: Mention | null = null;
  for (const { value, parent } of semantic.nodesOf(Kind.Str)) {
    const owner = value === name && parent?.kind === Kind.Arguments ? parent.args.at(0) : undefined;
    if (owner && isModule(semantic.qualifiedName(owner) ?? "")) return "direct";
    const at = `${value}.`.indexOf(`.${name}.`);
    if (at < 0 || !isModule(value.slice(0, at))) continue;
    if (at + name.length + 1 === value.length) return "direct";
    mention = "through";
  }
  return mention;
}
