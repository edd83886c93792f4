/** What importing from a module finds. */

import { Kind } from "../../syntax/kind.js";
import type { Expression, ImportFrom, Statement, Suite } from "../../syntax/tree.js";
import { cellIn, memo, type Recovery } from "../engine/memo.js";
import { program } from "../engine/program.js";
import { isLive, isReachable } from "../flow/reachability.js";
import { definitionsAt } from "../flow/reaching.js";
import type { Scope } from "../flow/scope.js";
import type { Definition } from "../flow/states.js";
import { MEMBER_PASSING, nestedWrites, symbolAtEnd } from "../flow/symbols.js";
import { bindingType } from "../infer/bindings.js";
import { peek } from "../infer/expressions.js";
import { found, type Member, Qualifier, withType } from "../model/member.js";
import { PENDING, UNKNOWN } from "../model/type.js";
import { union } from "../model/union.js";
import { importedModule, submodule } from "./imports.js";
import type { SourceModule } from "./source-module.js";

const EXPORT: Recovery<Member | null> = { initial: null };
const ALL: Recovery<ReadonlySet<string> | null> = { initial: null };

/** A name of the module, unless the module is a stub that only imports it for its own use. */
export function exportedSymbol(module: SourceModule, name: string): Member | null {
  const { scope } = module;
  const place = scope.index.places.get(name);
  return memo(cellIn(module.exports, name), place?.isOwn ? MEMBER_PASSING : EXPORT, () => {
    const definitions = place === undefined ? [] : definitionsAt(place.states.current).definitions;
    const isHidden =
      module.isStub && definitions.length > 0 && !definitions.some(isReexport) && !dunderAll(module)?.has(name);
    const own = place === undefined || isHidden ? null : symbolAtEnd(place);
    const member = withStarImports(scope, name, Infinity, own, definitions);
    const writes = member?.isDeclared ? [] : nestedWrites(scope, name).map(bindingType);
    if (writes.length === 0) return member;
    return {
      type: union([...(member ? [member.type] : []), ...writes]),
      isDefinite: true,
      isDeclared: false,
      qualifiers: Qualifier.None,
    };
  });
}

/** `from . import sub` in an `__init__.pyi` counts, since it can have no other purpose. */
function isReexport({ node, scope: { module } }: Definition): boolean {
  if (node.kind !== Kind.Alias) return true;
  if (node.asname !== null) return node.asname.id === node.name.id;
  const statement = node.parent;
  if (!module.isPackage || statement?.kind !== Kind.ImportFrom) return false;
  return statement.level === 1
    ? statement.module === null
    : statement.level === 0 && statement.module?.id === module.name;
}

/** Adds what `import *` brings in before some time to what the scope's own definitions give. */
export function withStarImports(
  scope: Scope,
  name: string,
  time: number,
  own: Member | null,
  definitions: readonly Definition[],
): Member | null {
  let result = own;
  for (const star of scope.index.starImports.toReversed()) {
    if (star.time > time) continue;
    const isOverridden = result?.isDefinite && definitions.every((each) => each.time > star.time);
    const imported = isOverridden ? null : starImported(star.node, scope, name);
    // What comes back round a cycle of imports is the module's own definition.
    if (imported === null || (own !== null && imported.type === PENDING) || !isLive(star.reach)) continue;
    const overrides =
      imported.isDefinite && star.node.parent === scope.node && definitions.every((each) => each.time < star.time);
    if (result === null || (overrides && result === own)) result = imported;
    else result = withType(imported.isDefinite ? imported : result, union([result.type, imported.type]));
    if (overrides) break;
  }
  return result;
}

function starImported(node: ImportFrom, scope: Scope, name: string): Member | null {
  const resolved = importedModule(node, scope.module);
  const source = resolved && program().sourceOf(resolved);
  if (resolved === null || source === null || source === scope.module) return null;
  const names = dunderAll(source);
  if (names === null ? name.startsWith("_") : !names.has(name)) return null;
  const place = names === null && source.isStub ? source.scope.index.places.get(name) : undefined;
  if (place?.bindings.every(({ node: each }) => each.kind === Kind.Alias && each.asname === null) && place.isOwn)
    return null;
  const member = exportedSymbol(source, name);
  return member ?? (names === null ? null : found(submodule(resolved, name, scope.module) ?? UNKNOWN));
}

/** Whether an `import *` that cannot be followed may have brought in any name at all. */
export function hasOpaqueStarImport(scope: Scope): boolean {
  return scope.index.starImports.some(({ node }) => importedModule(node, scope.module)?.path === null);
}

/** The names in `__all__`, or null if there is none or it is built in a way that cannot be followed. */
export function dunderAll(module: SourceModule): ReadonlySet<string> | null {
  return memo(module.dunderAll, ALL, () => {
    if (!module.scope.index.places.get("__all__")?.isOwn) return null;
    const names = new Set<string>();
    return readDunderAll(module.parsed.module.body, module.scope, names) ? names : null;
  });
}

function readDunderAll(body: Suite, scope: Scope, names: Set<string>): boolean {
  return body.every((statement) => {
    if (statement.kind === Kind.If) {
      return [statement, ...statement.clauses].every((clause) => readDunderAll(clause.body, scope, names));
    }
    if (statement.kind === Kind.Try) {
      const suites = [statement.body, ...statement.handlers.map((each) => each.body), statement.orelse];
      return suites.every((suite) => readDunderAll(suite, scope, names));
    }
    const change = changeOfDunderAll(statement, scope);
    if (change === null || (statement.parent !== scope.node && !isReachable(statement, scope))) return true;
    if (change.action === "assign" && statement.parent === scope.node) names.clear();
    for (const name of change.names ?? []) names[change.action === "remove" ? "delete" : "add"](name);
    return change.names !== null;
  });
}

function changeOfDunderAll(node: Statement, scope: Scope): { action: string; names: Iterable<string> | null } | null {
  const isAll = (target: Expression) => target.kind === Kind.Name && target.id === "__all__";
  switch (node.kind) {
    case Kind.Assign:
      return node.targets.some(isAll) ? { action: "assign", names: listedNames(node.value, scope) } : null;
    case Kind.AnnAssign:
    case Kind.AugAssign:
      if (!isAll(node.target) || node.value === null) return null;
      return { action: node.kind === Kind.AnnAssign ? "assign" : "extend", names: listedNames(node.value, scope) };
    case Kind.ImportFrom: {
      if (!node.names.some(({ name, asname }) => (asname ?? name).id === "__all__")) return null;
      const resolved = importedModule(node, scope.module);
      const source = resolved && program().sourceOf(resolved);
      return { action: "assign", names: source && dunderAll(source) };
    }
    case Kind.ExprStatement: {
      const call = node.value;
      if (call.kind !== Kind.Call || call.func.kind !== Kind.Attribute || !isAll(call.func.value)) return null;
      const [argument] = call.arguments.args;
      const names = argument?.kind === Kind.Str ? [argument.value] : argument ? listedNames(argument, scope) : null;
      return { action: call.func.attr.id, names };
    }
    default:
      return null;
  }
}

function listedNames(node: Expression, scope: Scope): Iterable<string> | null {
  if (node.kind === Kind.Attribute && node.attr.id === "__all__") {
    const owner = peek(node.value, scope);
    const source = owner.kind === "module" ? program().sourceOf(owner.module) : null;
    return source && dunderAll(source);
  }
  const parts = node.kind === Kind.List || node.kind === Kind.Tuple ? node.elts : null;
  return parts?.every((each) => each.kind === Kind.Str) ? parts.map(({ value }) => value) : null;
}
