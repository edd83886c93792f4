/** Joins type inference, which does no I/O, to the disk and the settings. */

import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { ImportSource, TypeSource } from "../lint/settings.js";
import { type FileView, memoryFiles } from "../source/files.js";
import type { PythonFile } from "../source/python-file.js";
import type { PythonVersion } from "../syntax/parsed.js";
import type { FinderOptions } from "../types/importable/finder.js";
import type * as Inference from "../types/inference.js";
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
const opened = new WeakMap<PythonFile, (() => readonly string[])[]>();

/** For when burnish runs from its sources, where there is no bundle to load. */
export function useInference(given: InferenceKit): void {
  kit = given;
}

/** Rules run synchronously, so the bundle is CommonJS, which can be loaded at the first question. */
function loadKit(): InferenceKit {
  if (kit === null) tuneForLongRun();
  kit ??= {
    ...(createRequire(import.meta.url)("./inference.cjs") as typeof Inference),
    typeshed: absolutePath(fileURLToPath(new URL("./typeshed/stdlib", import.meta.url))),
  };
  return kit;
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

/** What gives rules their types. */
export function typeSourceFor(settings: TypeSettings): TypeSource {
  return ({ file, parsed, targetVersion }) => {
    const typed = typedProject(file.project ?? NO_FILES, settings, targetVersion, true).open(file.path, parsed);
    opened.set(file, [...(opened.get(file) ?? []), () => typed.dependencies()]);
    return (expression) => typed.typeOf(expression);
  };
}

/**
 * The paths that the types given to rules for a file rested on, in any of its passes, sorted. A path may be one where
 * nothing was found. Its findings hold while these, the settings and the environment's `.pth` files stay as they are.
 */
export function typeDependencies(file: PythonFile): string[] {
  return [...new Set((opened.get(file) ?? []).flatMap((paths) => paths()))].sort();
}
