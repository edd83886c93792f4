import { baseName, directoryOf } from "../../source/files.js";
import { Kind } from "../../syntax/kind.js";
import type { Alias, ImportFrom } from "../../syntax/tree.js";
import { callWithTypes } from "../calls/call.js";
import { dependOn } from "../engine/memo.js";
import { quietly } from "../engine/notes.js";
import { program } from "../engine/program.js";
import type { Scope } from "../flow/scope.js";
import { memberOf } from "../members/lookup.js";
import { knownInstance, strType } from "../model/known.js";
import { found, type Member } from "../model/member.js";
import { type ModuleType, type Type, textLiteral, UNKNOWN } from "../model/type.js";
import { exportedSymbol } from "./exports.js";
import { type ResolvedModule, scriptRootOf } from "./resolver.js";
import type { SourceModule } from "./source-module.js";

export function resolveFrom(importer: SourceModule, name: string): ResolvedModule | null {
  const { path, isStdlib } = importer;
  return (
    program().resolve(name, isStdlib) ?? (isStdlib ? null : resolveUnder(scriptRootOf(program().files, path), name))
  );
}

function resolveUnder(root: string, name: string): ResolvedModule | null {
  const resolver = program().resolverAt(root);
  resolver.pathsProbed(name).forEach(dependOn);
  return resolver.resolve(name);
}

export function importedModule({ level, module }: ImportFrom, importer: SourceModule): ResolvedModule | null {
  if (level === 0) return module && resolveFrom(importer, module.id);
  const tail = module === null ? [] : [module.id];
  if (importer.name !== null) {
    const parts = importer.name.split(".");
    const kept = parts.length - level + (importer.isPackage ? 1 : 0);
    const name = [...parts.slice(0, kept), ...tail].join(".");
    return kept <= 0 ? null : program().resolve(name, importer.isStdlib);
  }
  let directory = directoryOf(importer.path);
  for (let up = 1; up < level; up++) directory = directoryOf(directory);
  return resolveUnder(directoryOf(directory), [baseName(directory), ...tail].join("."));
}

export function submodule(parent: ResolvedModule, name: string, importer: SourceModule): ModuleType | null {
  if (parent.directories.length === 0) return null;
  const dotted = `${parent.name}.${name}`;
  let root = parent.directories[0].directory;
  for (const _ of parent.name.split(".")) root = directoryOf(root);
  const module =
    program().resolve(dotted, parent.origin === "stdlib") ??
    (parent.origin === "project" ? resolveUnder(root, dotted) : null);
  return module && { kind: "module", module, importer };
}

export function moduleMember({ module, importer }: ModuleType, name: string): Member | null {
  const source = program().sourceOf(module);
  if (source === null && module.directories.length === 0) return found(UNKNOWN);
  const own = source && exportedSymbol(source, name);
  const isImported = importer.imports(`${module.name}.${name}`);
  const inner = isImported && (own === null || own.type.kind === "module") ? submodule(module, name, importer) : null;
  if (inner !== null) return found(inner);
  if (own !== null) return own;
  if (name === "__file__" && source !== null) return found(strType());
  const inherited =
    name === "__getattr__" ? null : memberOf(knownInstance("types.ModuleType"), name, { noFallback: true });
  return inherited ?? (source && throughGetattr(source, name));
}

/** Whether asking a module for a name falls to a `__getattr__` that does not take it. */
export function hasBrokenGetattr(module: ResolvedModule, name: string, importer: SourceModule): boolean {
  const source = program().sourceOf(module);
  const hook = source?.scope.index.places.has("__getattr__") ? exportedSymbol(source, "__getattr__") : null;
  if (source === null || hook === null || name.startsWith("__") || exportedSymbol(source, name) !== null) return false;
  return (
    submodule(module, name, importer) === null && callWithTypes(hook.type, [textLiteral(name)]).problems.length > 0
  );
}

function throughGetattr(source: SourceModule, name: string): Member | null {
  const hook = source.scope.index.places.has("__getattr__") ? exportedSymbol(source, "__getattr__") : null;
  return hook && found(quietly(() => callWithTypes(hook.type, [textLiteral(name)]).type));
}

/** What one name of an `import` or `from` statement binds, or null if it cannot be found. */
export function importedValue(alias: Alias, scope: Scope): Type | null {
  const { module: importer } = scope;
  const statement = alias.parent;
  if (statement?.kind !== Kind.ImportFrom) {
    if (resolveFrom(importer, alias.name.id) === null) return null;
    const module = resolveFrom(importer, alias.asname === null ? alias.name.id.split(".")[0] : alias.name.id);
    return module && { kind: "module", module, importer };
  }
  const module = importedModule(statement, importer);
  if (module === null) return null;
  const name = alias.name.id;
  const inner = () => submodule(module, name, importer);
  if (module.path === importer.path && scope.parent === null) return inner() ?? earlierValue(name, scope, alias);
  const source = program().sourceOf(module);
  const own = source && exportedSymbol(source, name);
  if (own?.type.kind === "module") return { kind: "module", module: own.type.module, importer };
  if (own?.type.kind === "dynamic" && own.type.name === "Pending") return inner() ?? own.type;
  return (
    own?.type ??
    inner() ??
    moduleMember({ kind: "module", module, importer }, name)?.type ??
    newerBackport(module, name)
  );
}

/** The installed `typing_extensions` may be newer than its bundled stub. */
function newerBackport(module: ResolvedModule, name: string): Type | null {
  if (module.name !== "typing_extensions") return null;
  const paths = (program().options.sitePackages ?? []).map((directory) => `${directory}/typing_extensions.py`);
  paths.forEach(dependOn);
  return paths.some((path) => program().moduleAt(path)?.scope.index.places.get(name)?.isOwn) ? UNKNOWN : null;
}

/** A module that imports from itself gets what it has defined so far. */
function earlierValue(name: string, scope: Scope, alias: Alias): Type | null {
  return scope.index.places.get(name)?.bindings.some(({ node }) => node !== alias) ? UNKNOWN : null;
}

/** The submodule that `from .sub import x` binds in a package's `__init__`. */
export function implicitSubmodule(name: string, importer: SourceModule): Type {
  const module = importer.name === null ? null : program().resolve(`${importer.name}.${name}`, importer.isStdlib);
  return module === null ? UNKNOWN : { kind: "module", module, importer };
}
