/** Joins type inference, which does no I/O, to the disk and the settings. */

import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { ImportSource, TypeSource } from "../lint/settings.js";
import type { TypeInfo, Verdict } from "../semantic/type-info.js";
import { type FileView, memoryFiles } from "../source/files.js";
import type { PythonFile } from "../source/python-file.js";
import { parse, parseExpression } from "../syntax/parse.js";
import type { PythonVersion } from "../syntax/parsed.js";
import type { Expression } from "../syntax/tree.js";
import { forEachChild, walk } from "../syntax/walk.js";
import type { FinderOptions } from "../types/importable/finder.js";
import type * as Inference from "../types/inference.js";
import { ModuleResolver, scriptRootOf } from "../types/modules/resolver.js";
import { diskFiles } from "./disk.js";
import { type Environment, findEnvironment } from "./environment.js";
import { absolutePath } from "./paths.js";
import { tuneForLongRun } from "./v8-tuning.js";

/** The inference code, and the directory of the stubs that it reads. */
export interface InferenceKit {
  readonly TypedProject: typeof Inference.TypedProject;
  readonly ImportFinder: typeof Inference.ImportFinder;
  readonly typeshed: string;
}

/** What the settings of a directory say about types. */
export interface TypeSettings {
  readonly root: string;
  readonly sourceRoots: readonly string[];
  readonly python: string | null;
}

/** For a checker that has been told nothing of the version. */
const LATEST_RELEASE: PythonVersion = 14;
const NO_FILES = memoryFiles(new Map());

let kit: InferenceKit | null = null;
let stubs: FileView | null = null;
const projects = new WeakMap<FileView, Map<string, Inference.TypedProject>>();
const finders = new WeakMap<FileView, Map<string, Inference.ImportFinder>>();
let installedCatalogs: FinderOptions["installed"];
const resolvers = new WeakMap<FileView, Map<string, ModuleResolver>>();
/** The passes over the latest file that asked for types. Those of earlier files would keep their trees alive. */
let opened: { readonly file: PythonFile; readonly passes: Inference.TypedFile[] } | null = null;

/** For when burnish runs from its sources, where there is no bundle to load. */
export function useInference(given: InferenceKit): void {
  kit = given;
}

/** It is given the engine's parser, which is warm by then, and has no copy of its own. */
type Bundle = (syntax: object) => typeof Inference;

/** Rules run synchronously, so the bundle is CommonJS, which can be loaded at the first question. */
function loadKit(): InferenceKit {
  if (kit === null) {
    tuneForLongRun();
    const bundle: Bundle = createRequire(import.meta.url)("./inference.cjs");
    kit = { ...bundle({ parse, parseExpression, walk, forEachChild }), typeshed: typeshedPath() };
  }
  return kit;
}

function typeshedPath(): string {
  return kit?.typeshed ?? absolutePath(fileURLToPath(new URL("./typeshed/stdlib", import.meta.url)));
}

function withStubs(files: FileView, typeshed: string): FileView {
  stubs ??= diskFiles();
  const disk = stubs;
  const viewOf = (path: string) => (path.startsWith(typeshed) ? disk : files);
  return {
    kind: (path) => viewOf(path).kind(path),
    read: (path) => viewOf(path).read(path),
    list: (path) => viewOf(path).list(path),
  };
}

export function environmentOf(files: FileView, { root, python }: TypeSettings): Environment {
  return findEnvironment(files, root, python);
}

/** What answers rules' questions about types and imports. */
export type ProjectSources = (settings: TypeSettings) => { readonly types: TypeSource; readonly imports: ImportSource };

/** Throws at once if the settings name an environment that is not there. */
export const sourcesFor: ProjectSources = (settings) => {
  if (settings.python !== null) environmentOf(diskFiles(), settings);
  return { types: typeSourceFor(settings), imports: importSourceFor(settings) };
};

/**
 * The one project for a view of the files and some settings.
 * @param isCautious Whether its answers are for rules, which need proofs, or for the checker.
 */
export function typedProject(
  files: FileView,
  settings: TypeSettings,
  version: PythonVersion | null,
  isCautious: boolean,
): Inference.TypedProject {
  const known = projects.get(files) ?? new Map<string, Inference.TypedProject>();
  const key = JSON.stringify([settings, version, isCautious]);
  let project = known.get(key);
  if (project === undefined) {
    const { TypedProject, typeshed } = loadKit();
    const { sitePackages, version: installed } = environmentOf(files, settings);
    const targetVersion = version ?? installed ?? LATEST_RELEASE;
    const platform = process.platform;
    project = new TypedProject(withStubs(files, typeshed), {
      sourceRoots: settings.sourceRoots,
      typeshed,
      sitePackages,
      targetVersion,
      platform,
      isCautious,
    });
    projects.set(files, known.set(key, project));
  }
  return project;
}

/**
 * For a server, which has a new view of the files for each request, and cannot search an environment each time. Not
 * for a cached run, whose results must rest on all that was read for them.
 */
export function rememberInstalledPackages(): void {
  installedCatalogs ??= new Map();
}

/** What finds imports for rules. */
export function importSourceFor(settings: TypeSettings): ImportSource {
  return ({ file, targetVersion }, name, use) => {
    const files = file.project ?? NO_FILES;
    const known = finders.get(files) ?? new Map<string, Inference.ImportFinder>();
    const key = JSON.stringify([settings, targetVersion]);
    let finder = known.get(key);
    if (finder === undefined) {
      const { ImportFinder, typeshed } = loadKit();
      const { sitePackages } = environmentOf(files, settings);
      const options = {
        sourceRoots: settings.sourceRoots,
        typeshed,
        sitePackages,
        targetVersion,
        installed: installedCatalogs,
      };
      finder = new ImportFinder(withStubs(files, typeshed), options);
      finders.set(files, known.set(key, finder));
    }
    return finder.find(file, name, use);
  };
}

/** Inference's own search for modules, without inference. With `root`, only that directory is searched. */
function resolverFor(
  files: FileView,
  settings: TypeSettings,
  targetVersion: PythonVersion,
  root?: string,
): ModuleResolver {
  const known = resolvers.get(files) ?? new Map<string, ModuleResolver>();
  const key = root ?? JSON.stringify([settings, targetVersion]);
  let resolver = known.get(key);
  if (resolver === undefined) {
    const typeshed = typeshedPath();
    const paths =
      root === undefined
        ? { ...environmentOf(files, settings), sourceRoots: settings.sourceRoots, typeshed, targetVersion }
        : { sourceRoots: [root] };
    resolver = new ModuleResolver(withStubs(files, typeshed), paths);
    resolvers.set(files, known.set(key, resolver));
  }
  return resolver;
}

/** Whether a dotted name leads to a module with code, and not just into namespace packages. */
function reachesSource(resolver: ModuleResolver, name: string): boolean {
  for (let end = name.indexOf("."); end > 0; end = name.indexOf(".", end + 1)) {
    const module = resolver.resolve(name.slice(0, end));
    if (module?.path !== null) return module !== null;
  }
  return false;
}

/** What gives rules their types. Nothing can be proven of a class that is not installed, so that loads no inference. */
export function typeSourceFor(settings: TypeSettings): TypeSource {
  return ({ file, parsed, targetVersion }) => {
    const files = file.project ?? NO_FILES;
    let typed: Inference.TypedFile | null = null;
    const open = (): Inference.TypedFile => {
      if (typed === null) {
        typed = typedProject(files, settings, targetVersion, true).open(file.path, parsed);
        if (opened?.file !== file) opened = { file, passes: [] };
        opened.passes.push(typed);
      }
      return typed;
    };
    const classes = new Map<string, boolean>();
    const mayExist = (name: string): boolean => {
      if (name.includes("*")) return false;
      const isUnder = (root?: string) => reachesSource(resolverFor(files, settings, targetVersion, root), name);
      const exists =
        classes.get(name) ?? (name.startsWith("builtins.") || isUnder() || isUnder(scriptRootOf(files, file.path)));
      classes.set(name, exists);
      return exists;
    };
    const ask = (expression: Expression, question: "isInstance" | "isExactly", names: string[]): Verdict => {
      if (names.length > 0 && !names.some(mayExist)) return "unknown";
      const type = open().typeOf(expression);
      return type[question](...names);
    };
    return (expression): TypeInfo => ({
      isInstance: (...names) => ask(expression, "isInstance", names),
      isExactly: (...names) => ask(expression, "isExactly", names),
      actsAs: (classes, methods) => open().typeOf(expression).actsAs(classes, methods),
    });
  };
}

/**
 * The paths that the types given to rules for a file rested on, in any of its passes, sorted. A path may be one where
 * nothing was found. Its findings hold while these, the settings and the environment's `.pth` files stay as they are.
 * Ask before another file is checked.
 */
export function typeDependencies(file: PythonFile): string[] {
  return opened?.file === file ? [...new Set(opened.passes.flatMap((typed) => typed.dependencies()))].sort() : [];
}
