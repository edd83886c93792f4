import { bind } from "../../semantic/bind.js";
import type { SemanticModel } from "../../semantic/model.js";
import { directoryOf, type FileView, joinPath } from "../../source/files.js";
import { PythonFile } from "../../source/python-file.js";
import { parse } from "../../syntax/parse.js";
import { NEWEST_VERSION } from "../../syntax/parsed.js";
import { firstPart } from "../table.js";
import { forgetAnswers } from "./answers.js";
import type { Meaning } from "./meaning.js";

/** Trees are large, so only those of about this much source are kept. */
const MOST_CHARACTERS = 4_000_000;

/** Imports, and the names in definitions and on the left of assignments. */
const BINDING_LINES =
  /\bimport\s*(?:\([^)]*|(?:[^\n\\]|\\\r?\n)*)|\b(?:class|def)\s+[^\s(:]+|^[ \t]*[^\s=:(]+(?=[ \t]*[=:])/gm;

const BIND_OPTIONS = {
  targetVersion: NEWEST_VERSION,
  builtins: [],
  typingModules: [],
  extraGenerics: [],
  runtimeBaseClasses: [],
  runtimeDecorators: [],
};

/** A module of the project. A directory without an `__init__.py` has no file. */
export interface ProjectModule {
  readonly file: string | null;
  /** Where its submodules are, if it is a package. */
  readonly directory: string | null;
}

/** Where a file's absolute imports are looked for, and what they were found to be. */
interface SearchPath {
  readonly directories: readonly string[];
  readonly modules: Map<string, ProjectModule | null>;
}

const byView = new WeakMap<FileView, ProjectModules>();

/** The project's other files, each parsed and bound when it is first asked about. */
export class ProjectModules {
  private readonly models = new Map<string, SemanticModel | null>();
  private readonly found = new Map<string, Map<string, ProjectModule | null>>();
  private readonly stems = new Map<string, ReadonlySet<string>>();
  private readonly searchPaths = new Map<string, SearchPath>();
  private readonly searched = new WeakMap<PythonFile, SearchPath>();
  private readonly topLevelWords = new Map<string, Set<string>>();
  /** What the names of modules were found to mean. They hold trees, so they are forgotten as those are. */
  private readonly meanings = new Map<readonly string[], Map<string | null, Map<string, Meaning>>>();
  private characters = 0;
  private dropped = 0;

  private constructor(readonly view: FileView) {}

  static of(view: FileView): ProjectModules {
    return byView.get(view) ?? kept(byView, view, new ProjectModules(view));
  }

  /** Such a file is not parsed for another's sake, since it could fill the heap of a thread that has other work. */
  isTooLong(path: string): boolean {
    return (this.view.read(path)?.length ?? 0) > MOST_CHARACTERS;
  }

  /** Null if the file cannot be read, is too long or does not parse. */
  model(path: string): SemanticModel | null {
    let model = this.models.get(path);
    if (model !== undefined) {
      // The map's order is that of the last use.
      this.models.delete(path);
      this.models.set(path, model);
      return model;
    }
    const text = this.isTooLong(path) ? null : this.view.read(path);
    const file = new PythonFile(path, this.view);
    const parsed = text === null ? null : parse(text, { isStub: file.isStub });
    model = parsed === null || parsed.hasGrammarError ? null : bind(parsed, file, BIND_OPTIONS);
    this.characters += model?.parsed.source.text.length ?? 0;
    for (const [oldest, dropped] of this.models) {
      if (this.characters <= MOST_CHARACTERS) break;
      this.models.delete(oldest);
      const size = dropped?.parsed.source.text.length ?? 0;
      this.characters -= size;
      this.dropped += size;
    }
    if (this.dropped > MOST_CHARACTERS / 2) {
      this.meanings.clear();
      for (const each of this.models.values()) if (each !== null) forgetAnswers(each);
      this.dropped = 0;
    }
    this.models.set(path, model);
    return model;
  }

  meaningsIn({ file, directory }: ProjectModule, sourceRoots: readonly string[]): Map<string, Meaning> {
    const byModule = this.meanings.get(sourceRoots) ?? kept(this.meanings, sourceRoots, new Map());
    return byModule.get(file ?? directory) ?? kept(byModule, file ?? directory, new Map());
  }

  /** False if the text of a file shows, without parsing it, that it has no such top-level name. */
  mayBind(path: string, name: string): boolean {
    let words = this.topLevelWords.get(path);
    if (words === undefined) {
      words = new Set((this.view.read(path)?.match(BINDING_LINES) ?? []).join(" ").match(/[\w\u0080-\uffff]+/g));
      if (this.view.read(path)?.includes("import *")) words.add("*");
      this.topLevelWords.set(path, words);
    }
    return words.has(name) || words.has("*");
  }

  inDirectory(directory: string, name: string): ProjectModule | null {
    const known = this.found.get(directory) ?? kept(this.found, directory, new Map());
    const module = known.get(name);
    return module === undefined ? kept(known, name, this.look(directory, name)) : module;
  }

  /** One listing spares three questions to the disk about each name that is not there. */
  private stemsIn(directory: string): ReadonlySet<string> {
    return this.stems.get(directory) ?? kept(this.stems, directory, new Set(this.view.list(directory).map(firstPart)));
  }

  private look(directory: string, name: string): ProjectModule | null {
    if (!this.stemsIn(directory).has(name)) return null;
    const path = joinPath(directory, name);
    const inner = this.view.kind(path) === "directory" ? this.packageAt(path) : null;
    if (inner?.file) return inner;
    const file = [`${path}.py`, `${path}.pyi`].find((each) => this.view.kind(each) === "file");
    return file === undefined ? inner : { file, directory: null };
  }

  packageAt(directory: string): ProjectModule {
    const init = joinPath(directory, "__init__.py");
    return { file: this.view.kind(init) === "file" ? init : null, directory };
  }

  /** Looks beside the file or its package, then in the directories above it within the project, then in the roots. */
  topLevel(name: string, from: PythonFile, sourceRoots: readonly string[]): ProjectModule | null {
    const { directories, modules } =
      this.searched.get(from) ?? kept(this.searched, from, this.pathOf(from, sourceRoots));
    const known = modules.get(name);
    if (known !== undefined) return known;
    const found = directories.flatMap((directory) => this.inDirectory(directory, name) ?? []);
    return kept(modules, name, found.find(({ file }) => file !== null) ?? found.at(0) ?? null);
  }

  private pathOf(from: PythonFile, sourceRoots: readonly string[]): SearchPath {
    const home = directoryOf(from.packageRoot ?? from.path);
    const key = `${home}\0${sourceRoots}`;
    const known = this.searchPaths.get(key);
    return known ?? kept(this.searchPaths, key, { directories: searchPath(home, sourceRoots), modules: new Map() });
  }
}

function kept<K, V>(map: { set(key: K, value: V): unknown }, key: K, value: V): V {
  map.set(key, value);
  return value;
}

function searchPath(home: string, sourceRoots: readonly string[]): string[] {
  const directories = [home];
  for (let at = directories[0]; sourceRoots.some((root) => at.startsWith(`${root}/`)); directories.push(at))
    at = directoryOf(at);
  return [...new Set([...directories, ...sourceRoots])];
}
