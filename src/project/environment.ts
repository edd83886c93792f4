/** Finds the packages that a project has installed, without running its interpreter. */
import { baseName, directoryOf, type FileView, joinPath } from "../source/files.js";
import type { PythonVersion } from "../syntax/parsed.js";
import { UserError } from "./errors.js";
import { absolutePath } from "./paths.js";

export interface Environment {
  readonly sitePackages: readonly string[];
  /** Null if its layout does not tell. */
  readonly version: PythonVersion | null;
}

const NONE: Environment = { sitePackages: [], version: null };

/**
 * The environment that `python` names, or else the active one, or else the `.venv` of the project or of a directory
 * above it. Only the first is an error if it is no environment.
 */
export function findEnvironment(
  files: FileView,
  root: string,
  python: string | null,
  variables = process.env,
): Environment {
  if (python !== null) {
    const named = files.kind(python) === null ? null : environmentAt(files, python);
    if (named !== null) return named;
    const cause =
      files.kind(python) === null ? "does not exist" : "is no Python interpreter, environment or `site-packages`";
    throw new UserError(`\`python\` is ${python}, which ${cause}`);
  }
  const active = (name: string) => (variables[name] ? [absolutePath(variables[name])] : []);
  const local: string[] = [];
  for (let at = root; local.at(-1) !== joinPath(at, ".venv"); at = directoryOf(at)) {
    local.push(joinPath(at, ".venv"));
    if (files.kind(joinPath(at, ".git")) !== null) break;
  }
  for (const path of [...active("VIRTUAL_ENV"), ...local, ...active("CONDA_PREFIX")]) {
    const found = files.kind(path) === "directory" ? environmentAt(files, path) : null;
    if (found !== null) return found;
  }
  return NONE;
}

function environmentAt(files: FileView, path: string): Environment | null {
  if (/^(site|dist)-packages$/.test(baseName(path))) return { sitePackages: [path], version: versionIn(path) };
  const isInterpreter = files.kind(path) === "file";
  const directory = isInterpreter ? directoryOf(path) : path;
  const prefix = /^(bin|Scripts)$/.test(baseName(directory)) ? directoryOf(directory) : directory;
  const config = files.read(joinPath(prefix, "pyvenv.cfg")) ?? "";
  const setting = (key: string) => new RegExp(`^${key} *= *(.*?)\\s*$`, "m").exec(config)?.[1] ?? "";
  const stated =
    versionIn(`python${setting("version(?:_info)?")}`) ?? (isInterpreter ? versionIn(baseName(path)) : null);
  const own = packagesUnder(files, prefix, stated);
  if (own.length === 0) return config === "" ? null : { sitePackages: [], version: stated };
  const version = stated ?? versionIn(own[0].slice(prefix.length));
  const home = setting("include-system-site-packages").toLowerCase() === "true" ? setting("home") : "";
  const system = home === "" ? [] : packagesUnder(files, absolutePath(home).replace(/\/bin$/, ""), version);
  return { sitePackages: [...own, ...system], version };
}

function packagesUnder(files: FileView, prefix: string, version: PythonVersion | null): string[] {
  const versioned = ["lib", "lib64", "local/lib"].flatMap((lib) => {
    const names = files.list(joinPath(prefix, lib)).filter((name) => /^(python|pypy)3/.test(name));
    const fitting = names.filter((name) => version === null || (versionIn(name) ?? version) === version);
    return fitting.sort((a, b) => (versionIn(b) ?? 0) - (versionIn(a) ?? 0)).map((name) => `${lib}/${name}`);
  });
  return [...versioned, "Lib"]
    .flatMap((directory) => ["site-packages", "dist-packages"].map((name) => joinPath(prefix, `${directory}/${name}`)))
    .filter((path) => files.kind(path) === "directory");
}

function versionIn(text: string): PythonVersion | null {
  const minor = /(?:python|pypy)3\.(\d+)/.exec(text)?.[1];
  return minor === undefined ? null : Number(minor);
}
