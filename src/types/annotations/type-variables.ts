import { Kind } from "../../syntax/kind.js";
import type { Call, ClassDef, Expression, FunctionDef, Node, TypeParam, TypeParams } from "../../syntax/tree.js";
import { walk } from "../../syntax/walk.js";
import { type ClassInfo, classAt, classOfBody } from "../classes/class-info.js";
import { ownInstance, variablesOf } from "../classes/generics.js";
import { memo, type Recovery } from "../engine/memo.js";
import { type Scope, scopeOf } from "../flow/scope.js";
import { peek } from "../infer/expressions.js";
import { TypeVarInfo, type Variance } from "../model/declared.js";
import { knownInstance, objectType, strType } from "../model/known.js";
import { callable, gradualSignature } from "../model/signature.js";
import { substitute } from "../model/transform.js";
import { openShape, tupleOf } from "../model/tuples.js";
import { isSpecial, type Type, type TypeVarType, UNKNOWN } from "../model/type.js";
import { union } from "../model/union.js";
import { packOf, parametersFrom } from "./subscripts.js";
import { typeExpression } from "./type-expressions.js";

const LIMITS: Recovery<readonly Type[]> = { initial: [] };
const DEFAULT: Recovery<Type | null> = { initial: UNKNOWN };
const MENTIONED: Recovery<readonly TypeVarInfo[]> = { initial: [] };

/** Its constraints, or else its bound, or nothing. */
export function limitsOf(info: TypeVarInfo): readonly Type[] {
  const { bound, constraints, selfClass } = info.syntax;
  if (!bound && !constraints && !selfClass) return [];
  return memo(info.limits, LIMITS, () => {
    if (selfClass) return [ownInstance(selfClass)];
    const types = (constraints ?? (bound ? [bound] : [])).map((node) => typeExpression(node, info.scope));
    return types.map((type) => substitute(type, unknownFor));
  });
}

export function constraintsOf(info: TypeVarInfo): readonly Type[] {
  return info.syntax.constraints ? limitsOf(info) : [];
}

export function upperBound({ info, part }: TypeVarType): Type {
  if (part !== null)
    return part === "args" ? tupleOf(openShape(objectType())) : knownInstance("builtins.dict", strType(), UNKNOWN);
  const limits = limitsOf(info);
  return limits.length === 0 ? objectType() : union(limits);
}

export function defaultOf(info: TypeVarInfo): Type | null {
  const node = info.syntax.default;
  if (!node) return null;
  return memo(info.defaultType, DEFAULT, () => {
    if (info.flavour === "ParamSpec") return parametersFrom(node, info.scope) ?? UNKNOWN;
    return info.flavour === "TypeVarTuple" ? packOf([node], info.scope) : typeExpression(node, info.scope);
  });
}

export function unknownFor({ info }: TypeVarType): Type {
  if (info.flavour === "ParamSpec") return callable([gradualSignature()], "parameters");
  return info.flavour === "TypeVarTuple" ? tupleOf(openShape(UNKNOWN)) : UNKNOWN;
}

/** Gives up on the variables that nothing binds. */
export function withoutFreeVariables(type: Type): Type {
  return substitute(type, (variable) => (variable.binder === null ? unknownFor(variable) : undefined));
}

/** With another name, a variable for the methods that are made for the class. */
export function selfVariable(cls: ClassInfo, name = "Self"): TypeVarInfo {
  const make = () =>
    name === "Self"
      ? new TypeVarInfo(name, name, cls.scope, { selfClass: cls })
      : new TypeVarInfo(name, "TypeVar", cls.scope, {});
  return cls.scope.single(cls.node, `variable ${name}`, make);
}

export function declaredVariable(node: TypeParam, header: Scope): TypeVarInfo {
  const { name, category, bound } = node;
  const limits = bound?.kind === Kind.Tuple ? { constraints: bound.elts } : { bound };
  const syntax = { ...limits, default: node.default, owner: node.parent?.parent ?? node };
  return header.single(node, "variable", () => new TypeVarInfo(name.id, category, header, syntax));
}

export function declaredVariables({ params, parent }: TypeParams, header: Scope): TypeVarType[] {
  return params.map((node) => declaredVariable(node, header).boundBy(parent));
}

export function legacyVariable(call: Call, scope: Scope, flavour: TypeVarInfo["flavour"]): TypeVarInfo {
  const { args, keywords } = call.arguments;
  const keyword = (name: string) => keywords.find((each) => each.name?.id === name)?.value ?? null;
  const isOn = (name: string) => {
    const node = keyword(name);
    return node?.kind === Kind.BooleanLiteral && node.value;
  };
  const declared: Variance = isOn("covariant") ? "covariant" : isOn("contravariant") ? "contravariant" : "invariant";
  const name = args[0] ?? keyword("name");
  const syntax = {
    bound: keyword("bound")?.kind === Kind.None ? null : keyword("bound"),
    constraints: args.length > 2 ? args.slice(1) : undefined,
    default: keyword("default"),
    variance: isOn("infer_variance") ? undefined : declared,
  };
  return scope.single(
    call,
    "variable",
    () => new TypeVarInfo(name?.kind === Kind.Str ? name.value : "?", flavour, scope, syntax),
  );
}

/** The old-style type variables that some annotations name, found without evaluating them as types. */
export function mentionedVariables(roots: readonly (Expression | null)[], scope: Scope): TypeVarInfo[] {
  const found = new Set<TypeVarInfo>();
  const visit = (node: Node): boolean => {
    if (node.kind === Kind.Name || node.kind === Kind.Attribute) {
      const value = peek(node.kind === Kind.Attribute && /^(kw)?args$/.test(node.attr.id) ? node.value : node, scope);
      if (value.kind === "typevar-object" && value.info.syntax.owner === undefined) found.add(value.info);
      return false;
    }
    if (node.kind === Kind.Subscript) {
      const head = peek(node.value, scope);
      const inner = isSpecial(head, "Annotated") && node.slice.kind === Kind.Tuple ? node.slice.elts[0] : node.slice;
      if (inner !== undefined && !isSpecial(head, "Literal")) walk(inner, visit);
      return false;
    }
    const quoted = node.kind === Kind.Str ? scope.module.unquote(node) : null;
    if (quoted !== null) walk(quoted, visit);
    return [Kind.Tuple, Kind.List, Kind.BinOp, Kind.Starred].includes(node.kind);
  };
  for (const root of roots) if (root !== null) walk(root, visit);
  return [...found];
}

export function variablesMentionedBy(node: FunctionDef | ClassDef, scope: Scope): readonly TypeVarInfo[] {
  if (node.kind === Kind.ClassDef) return variablesOf(classAt(node, scope)).map(({ info }) => info);
  const annotations = [...node.parameters.all.map(({ annotation }) => annotation), node.returns];
  return memo(scope.cell(node, "variables"), MENTIONED, () => mentionedVariables(annotations, scope.header(node)));
}

/** A variable as it is used at some node: bound by the outermost function or nearest class around it that has it. */
export function useOfVariable(info: TypeVarInfo, use: Node, { module }: Scope): TypeVarType {
  if (info.syntax.owner !== undefined) return info.boundBy(info.syntax.owner);
  let binder: Node | null = null;
  let classes = 0;
  for (let at = use.parent; at !== null; at = at.parent) {
    if (at.kind !== Kind.FunctionDef && at.kind !== Kind.ClassDef) continue;
    if (at.kind === Kind.ClassDef && ++classes > 1 && binder !== null) break;
    if (!variablesMentionedBy(at, scopeOf(module, at)).includes(info)) continue;
    if (at.kind === Kind.ClassDef) return info.boundBy(at);
    binder = at;
  }
  return info.boundBy(binder);
}

/** `Self` at some node: bound by the method around it, or in a class body by the class. Null outside a class. */
export function useOfSelf(use: Node, { module }: Scope): TypeVarType | null {
  let method: Node | null = null;
  for (let [child, at] = [use, use.parent]; at !== null; [child, at] = [at, at.parent]) {
    if (at.kind === Kind.FunctionDef) method = at;
    const cls =
      at.kind === Kind.ClassDef && child.kind <= Kind.MagicStatement ? classOfBody(scopeOf(module, child)) : null;
    if (cls !== null) return selfVariable(cls).boundBy(method ?? at);
  }
  return null;
}
