import type { SemanticModel } from "../../semantic/model.js";
import type { Scope } from "../../semantic/scope.js";
import type { UnresolvedName } from "../../semantic/tables.js";
import { Kind } from "../../syntax/kind.js";
import type { Node } from "../../syntax/tree.js";
import { walk } from "../../syntax/walk.js";
import type { Earlier } from "./earlier.js";

function keyOf(semantic: SemanticModel, { node }: UnresolvedName): string {
  return `${node.id} ${definitionPath(semantic.scopeOf(node))}`;
}

/** Each undefined name, with the definitions around it. */
export function placedNames(semantic: SemanticModel): Set<string> {
  const keys = new Set<string>();
  for (const name of semantic.unresolved) {
    keys.add(keyOf(semantic, name));
    keys.add(`${name.node.id} ${pathWithNamedLambdas(semantic.scopeOf(name.node))}`);
  }
  return keys;
}

/** A fix may copy a name that was already undefined, so these are compared by name and place, and not counted. */
export function newUndefinedName(earlier: Earlier, after: SemanticModel): UnresolvedName | undefined {
  if (after.unresolved.every((name) => earlier.undefinedNames.has(keyOf(after, name)))) return undefined;
  const before = earlier.semantic;
  const known = new Set([...earlier.undefinedNames, ...keysOfMovedDefaults(before)]);
  const renamed = renamedVariables(before, after);
  const wasMereText = mereTextIn(before);
  const knownAnywhere = new Set(before.unresolved.map((name) => name.node.id));
  const [oldCounts, newCounts] = [before, after].map(definitionCounts);
  return after.unresolved.find((name) => {
    if (known.has(keyOf(after, name)) || renamed.has(name.node.id)) return false;
    if (after.isInStringAnnotation(name.node) && wasMereText(name.node.id)) return false;
    // A fix may also move the name into a definition of its own making, as when a lambda becomes a `def`.
    const path = definitionPath(after.scopeOf(name.node));
    return !knownAnywhere.has(name.node.id) || (newCounts.get(path) ?? 0) <= (oldCounts.get(path) ?? 0);
  });
}

/** How many functions and classes have each path. */
function definitionCounts({ scopes }: SemanticModel): Map<string, number> {
  const counts = new Map<string, number>();
  for (const path of scopes.filter(({ kind }) => kind === "function" || kind === "class").map(definitionPath))
    counts.set(path, (counts.get(path) ?? 0) + 1);
  return counts;
}

/** A word in a string that the file never bound, and that comes to be read as a quoted type, was undefined all along. */
function mereTextIn(semantic: SemanticModel): (name: string) => boolean {
  const bound = new Set(semantic.bindings.map(({ name }) => name));
  const text = semantic
    .nodesOf(Kind.Str)
    .map(({ value }) => value)
    .join(" ");
  const words = new Set(text.match(/[\p{ID_Continue}]+/gu));
  return (name) => words.has(name) && !bound.has(name);
}

/** The new names of variables that were already read above their first binding, as may happen in a loop. */
function renamedVariables(before: SemanticModel, after: SemanticModel): Set<string> {
  const oldNames = new Set(before.bindings.map(({ name }) => name));
  const wasReadEarly = before.unresolved.some(({ node }) => oldNames.has(node.id));
  if (!wasReadEarly || after.unresolved.length > before.unresolved.length) return new Set();
  return new Set(after.bindings.map(({ name }) => name).filter((name) => !oldNames.has(name)));
}

/** The undefined names in defaults, placed in the bodies of their functions, to which a fix may move them. */
function keysOfMovedDefaults(semantic: SemanticModel): string[] {
  const unresolved = new Set<Node>(semantic.unresolved.map(({ node }) => node));
  const keys: string[] = [];
  for (const definition of semantic.nodesOf(Kind.FunctionDef)) {
    walk(definition.parameters, (node) => {
      if (node.kind === Kind.Name && unresolved.has(node))
        keys.push(`${node.id} ${definitionPath(semantic.scopeInside(definition))}`);
    });
  }
  return keys;
}

function definitionPath(from: Scope): string {
  let path = "";
  for (let scope: Scope | null = from; scope !== null; scope = scope.parent) {
    const { node } = scope;
    const isDefinition = scope.kind !== "type" && (node.kind === Kind.FunctionDef || node.kind === Kind.ClassDef);
    if (isDefinition) path = `${node.name.id}.${path}`;
  }
  return path;
}

/** The path that a scope would have if each lambda that is assigned to a name were a `def` of that name. */
function pathWithNamedLambdas(from: Scope): string {
  for (let scope: Scope | null = from; scope !== null; scope = scope.parent) {
    const owner = scope.kind === "lambda" ? scope.node.parent : null;
    const target =
      owner?.kind === Kind.Assign ? owner.targets[0] : owner?.kind === Kind.AnnAssign ? owner.target : null;
    if (target?.kind === Kind.Name) return `${definitionPath(scope)}${target.id}.`;
  }
  return definitionPath(from);
}
