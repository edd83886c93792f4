/** What a name of a scope is to those who look from outside it. */
import { Kind } from "../../syntax/kind.js";
import type { Node } from "../../syntax/tree.js";
import { walk } from "../../syntax/walk.js";
import { Cell, memo, type Recovery } from "../engine/memo.js";
import { bindingType } from "../infer/bindings.js";
import { declarationOf } from "../infer/declarations.js";
import { functionAt } from "../infer/function-info.js";
import { type Member, Qualifier } from "../model/member.js";
import { PENDING, type Type, UNKNOWN } from "../model/type.js";
import { union } from "../model/union.js";
import { isLive } from "./reachability.js";
import { definitionsAt, typeOfValues, valuesAt } from "./reaching.js";
import { type Scope, scopeOf } from "./scope.js";
import type { Definition, Place } from "./states.js";

export const MEMBER_PASSING: Recovery<Member | null> = {
  initial: { type: PENDING, isDefinite: true, isDeclared: false, qualifiers: Qualifier.None },
  reenters: true,
};

/** As the scope leaves it: an attribute of a module or class. */
export function symbolAtEnd(place: Place): Member | null {
  place.atEnd ??= new Cell();
  return memo(place.atEnd, MEMBER_PASSING, () => {
    const declared = place.declarations && definitionsAt(place.declarations.states.current);
    return summarise(declared?.definitions ?? [], declared?.mayBeUnbound === false, () => {
      const values = valuesAt(place.states.current, place);
      return values.entries.length === 0 ? null : [typeOfValues(values), !values.mayBeUnbound];
    });
  });
}

/** At any time, as a nested function may find it. */
export function symbolAnywhere(place: Place): Member | null {
  place.anywhere ??= new Cell();
  return memo(place.anywhere, MEMBER_PASSING, () => {
    const declarations = significant(place.declarations?.bindings ?? []);
    const isAnnotated = declarations.some(({ node }) => node.kind !== Kind.FunctionDef && node.kind !== Kind.ClassDef);
    return summarise(declarations, isAnnotated, () => {
      const bindings = significant(place.bindings);
      return bindings.length === 0 ? null : [union(bindings.map(bindingType)), true];
    });
  });
}

/** Those that can run, less overloads that a later `def` takes in and submodules that a later name hides. */
function significant(definitions: readonly Definition[]): readonly Definition[] {
  if (definitions.length <= 1) return definitions;
  const live = definitions.filter(({ reach }) => isLive(reach));
  return live.filter(({ node, scope }, at) => {
    const next = live[at + 1]?.node;
    if (node.kind === Kind.ImportFrom) return next === undefined;
    return !(
      node.kind === Kind.FunctionDef &&
      next?.kind === Kind.FunctionDef &&
      functionAt(node, scope).has("overload")
    );
  });
}

function summarise(
  declarations: readonly Definition[],
  isAlwaysDeclared: boolean,
  bound: () => [type: Type, isDefinite: boolean] | null,
): Member | null {
  const declared = declarations.flatMap((definition) => declarationOf(definition) ?? []);
  const qualifiers = declared.reduce((all, each) => all | each.qualifiers, Qualifier.None);
  const types = declared.filter(({ isDeclared }) => isDeclared).map(({ type }) => type);
  if (types.length > 0 && isAlwaysDeclared)
    return { type: union(types), isDefinite: true, isDeclared: true, qualifiers };
  const [type, isDefinite] = bound() ?? [null, false];
  if (type !== null) return { type: union([type, ...types]), isDefinite, isDeclared: types.length > 0, qualifiers };
  if (declared.length === 0) return null;
  return {
    type: types.length > 0 ? union(types) : UNKNOWN,
    isDefinite: isAlwaysDeclared,
    isDeclared: true,
    qualifiers,
  };
}

/** The assignments to a name of this scope that nested functions make through `global` or `nonlocal`. */
export function nestedWrites(scope: Scope, name: string): readonly Definition[] {
  const { module } = scope;
  const statements = module.scope.single(module.scope.node, "sharing", () => sharingStatements(scope)).get(name);
  if (statements === undefined) return [];
  return [...new Set(statements.map((node) => scopeOf(module, node)))].flatMap((inner) => {
    const place = inner.index.places.get(name);
    return place !== undefined && inner !== scope && ownerOf(inner, name) === scope ? place.bindings : [];
  });
}

function sharingStatements({ module }: Scope): Map<string, Node[]> {
  const statements = new Map<string, Node[]>();
  if (module.isStub || !/\b(global|nonlocal) /.test(module.parsed.source.text)) return statements;
  walk(module.parsed.module, (node) => {
    if (node.kind === Kind.Global || node.kind === Kind.Nonlocal) {
      for (const { id } of node.names) statements.set(id, [...(statements.get(id) ?? []), node]);
    }
    return node.kind < Kind.BoolOp || node.kind > Kind.MatchOr;
  });
  return statements;
}

/** The scope whose variable an assignment to `name` changes. */
export function ownerOf(scope: Scope, name: string): Scope {
  const belongsTo = scope.index.places.get(name)?.belongsTo ?? null;
  if (belongsTo === null) return scope;
  for (let at = scope.parent; belongsTo === "nonlocal" && at !== null; at = at.parent) {
    const place = at.isClass ? undefined : at.index.places.get(name);
    if (place?.isOwn && place.belongsTo === null) return at;
  }
  return scope.module.scope;
}
