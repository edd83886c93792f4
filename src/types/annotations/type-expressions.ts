/** Reads expressions as types. */

import { Kind } from "../../syntax/kind.js";
import { withoutSubscript } from "../../syntax/navigation.js";
import type { Expression, Name, Node, Str } from "../../syntax/tree.js";
import { isUnderTypeChecking } from "../check/functions.js";
import { knownNameOf } from "../classes/decorations.js";
import { defaultInstance, withDefaults } from "../classes/generics.js";
import { memo, memoWithNotes, type Recovery } from "../engine/memo.js";
import { report } from "../engine/notes.js";
import { DEFERRED, type Scope } from "../flow/scope.js";
import { infer, peek } from "../infer/expressions.js";
import { AliasInfo, type TypeVarInfo } from "../model/declared.js";
import { quoted } from "../model/display.js";
import { noneType, numericTower } from "../model/known.js";
import { contains, pairing, substitute, variablesIn } from "../model/transform.js";
import {
  DIVERGENT,
  isInstanceOf,
  isNone,
  membersOf,
  PENDING,
  type Type,
  type TypeVarType,
  UNKNOWN,
} from "../model/type.js";
import { mapUnion, union } from "../model/union.js";
import type { TypeRule } from "../rule-names.js";
import { bareSpecialForm } from "./special-forms.js";
import { argumentNodes, subscriptedType } from "./subscripts.js";
import { declaredVariables, useOfVariable } from "./type-variables.js";

const PASSING: Recovery<Type> = { initial: DIVERGENT, reenters: true };

export function invalidForm(node: Node, message: string): Type {
  report("invalid-type-form", node, message);
  return UNKNOWN;
}

export function typeExpression(node: Expression, scope: Scope): Type {
  return memoWithNotes(scope.cell(node, "type"), PASSING, () => evaluate(node, scope));
}

function evaluate(node: Expression, scope: Scope): Type {
  switch (node.kind) {
    case Kind.None:
      return noneType();
    case Kind.Name: {
      const own = enclosingAlias(node, scope);
      if (own !== null) return folded(own);
      const meaning = meaningOf(infer(node, scope), node, scope);
      return recursesAs(meaning, node.id) ? named(node.id, meaning) : meaning;
    }
    case Kind.Attribute: {
      const owner = /^(kw)?args$/.test(node.attr.id) ? peek(node.value, scope) : null;
      if (owner?.kind !== "typevar-object" || owner.info.flavour !== "ParamSpec")
        return meaningOf(infer(node, scope), node, scope);
      const { info, binder } = useOfVariable(owner.info, node, scope);
      return { kind: "typevar", info, binder, part: node.attr.id === "args" ? "args" : "kwargs" };
    }
    case Kind.Str: {
      const inner = unquoted(node, scope);
      return inner === null ? UNKNOWN : typeExpression(inner, scope);
    }
    case Kind.Subscript:
      if (node.value.kind === Kind.Subscript) return invalidForm(node, "a type cannot be subscripted twice");
      return subscriptedType(infer(node.value, scope), node, scope);
    case Kind.BinOp: {
      const operands: Expression[] = [];
      let left: Expression = node;
      for (; left.kind === Kind.BinOp && left.op === "|"; left = left.left) operands.push(left.right);
      if (left === node) return invalidForm(node, `\`${node.op}\` has no meaning between types`);
      const all = [left, ...operands.reverse()];
      checkQuotedOperands(all, node, scope);
      return union(all.map((each) => typeExpression(each, scope)));
    }
    case Kind.Starred:
      return typeExpression(node.value, scope);
    default:
      if (![Kind.List, Kind.Tuple].includes(node.kind) && !isInString(node, scope)) infer(node, scope);
      return invalidForm(node, "this kind of expression does not spell a type");
  }
}

/** The alias that a quoted name stands in the value of, as in `Json = int | list["Json"]`. */
function enclosingAlias(node: Name, scope: Scope): AliasInfo | null {
  const bindings = isInString(node, scope) ? scope.index.places.get(node.id)?.bindings : undefined;
  const statement = bindings?.length === 1 ? bindings[0].node.parent : null;
  const value = statement?.kind === Kind.Assign || statement?.kind === Kind.AnnAssign ? statement.value : null;
  // A call such as `TypedDict("Node", {"next": "Node"})` makes a class, not an alias.
  if (value === null || value.kind === Kind.Call) return null;
  let at: Node | null = node;
  while (at !== null && at !== value) at = at.parent;
  return at === null ? null : scope.single(value, "alias", () => new AliasInfo(node.id, scope, value, null));
}

/** Whether it is the meaning of an assignment to this name that mentions itself. */
export function recursesAs(type: Type, name: string): boolean {
  return contains(
    type,
    (each) => each.kind === "dynamic" && each.recursion?.name === name && each.recursion.isAssignment,
  );
}

/** `"A" | None` fails when it is evaluated, as only the objects of `typing` take a string for a type. */
function checkQuotedOperands(operands: readonly Expression[], node: Node, scope: Scope): void {
  if (
    !operands.some(({ kind }) => kind === Kind.Str) ||
    scope.module.isStub ||
    scope.timeOf(node) === DEFERRED ||
    isUnderTypeChecking(node)
  )
    return;
  const isPlain = (each: Expression) =>
    each.kind === Kind.Str || each.kind === Kind.None || peek(withoutSubscript(each), scope).kind === "class";
  if (operands.every(isPlain))
    report("unsupported-operator", node, "`|` does not work on a string: quote the whole union");
}

export function isInString(node: Node, { module }: Scope): boolean {
  return node.index >= module.parsed.nodeCount;
}

export function unquoted(node: Str, scope: Scope): Expression | null {
  const [{ isRaw, body, value }, second] = node.parts;
  const [rule, message]: [TypeRule, string] = second
    ? ["implicit-string-concatenation-in-annotation", "a quoted type must be one string"]
    : isRaw
      ? ["raw-string-type-annotation", "a quoted type cannot be a raw string"]
      : body !== value
        ? ["escape-character-in-forward-annotation", "a quoted type cannot hold escapes"]
        : ["invalid-syntax-in-forward-annotation", "this quoted type is not an expression"];
  const inner = second || isRaw || body !== value ? null : scope.module.unquote(node);
  if (inner === null) report(rule, node, message);
  return inner;
}

/** The type that a value spells when it is named in an annotation. */
export function meaningOf(value: Type, node: Node, scope: Scope, keepsVariables = false): Type {
  const settle = (meaning: Type, variables = freeVariables(meaning)) =>
    keepsVariables || variables.length === 0
      ? meaning
      : substitute(meaning, pairing(variables, withDefaults(variables, [])));
  return mapUnion(value, (each) => {
    switch (each.kind) {
      case "dynamic":
        return each === PENDING ? DIVERGENT : each;
      case "class":
        return each.instance === null ? (numericTower(each.cls) ?? defaultInstance(each.cls)) : settle(each.instance);
      case "special":
        return bareSpecialForm(each.name, node, scope);
      case "form":
        return each.style === "Generic" || each.style === "Protocol"
          ? invalidForm(node, `\`${each.style}\` can only be a base class`)
          : settle(each.meaning);
      case "typevar-object":
        if (each.info.flavour === "TypeVar" || !needsType(node, each.info, scope))
          return useOfVariable(each.info, node, scope);
        return invalidForm(node, `\`${each.info.name}\` alone is not a type`);
      case "alias-object":
        return named(each.info.name, settle(aliasMeaning(each.info), aliasVariables(each.info)));
      case "intersection":
        return each.positive.length === 0 ? UNKNOWN : meaningOf(each.positive[0], node, scope);
      default:
        if (isNone(each)) return each;
        return isVagueForm(each) ? UNKNOWN : invalidForm(node, `a value of type ${quoted(each)} does not spell a type`);
    }
  });
}

/** Whether a `ParamSpec` or `TypeVarTuple` stands where only a type can. */
function needsType(node: Node, { flavour }: TypeVarInfo, scope: Scope): boolean {
  const { parent } = node;
  if (parent?.kind === Kind.AnnAssign) return parent.annotation === node;
  if (parent?.kind === Kind.Parameter || parent?.kind === Kind.FunctionDef || parent?.kind === Kind.BinOp) return true;
  if (flavour !== "ParamSpec") return false;
  const subscript = parent?.kind === Kind.Tuple ? parent.parent : parent;
  if (subscript?.kind !== Kind.Subscript) return parent?.kind === Kind.List && parent.parent?.kind !== Kind.Keyword;
  const [head, args] = [peek(subscript.value, scope), argumentNodes(subscript)];
  if (head.kind !== "special") return knownNameOf(head) === "builtins.tuple";
  if (head.name === "Callable" || head.name === "Concatenate")
    return node !== args.at(head.name === "Callable" ? 0 : -1);
  return head.name !== "Generic" && head.name !== "Protocol";
}

/** Objects that may well spell a type, though it is not known which. */
function isVagueForm(value: Type): boolean {
  if (value.kind === "subclass") return value.of.kind === "dynamic";
  const names = [
    "typing._SpecialForm",
    "types.UnionType",
    "types.GenericAlias",
    "typing.TypeVar",
    "typing.ParamSpec",
    "typing.TypeAliasType",
    "typing.NewType",
    "typing.Sentinel",
    "typing.sentinel",
  ];
  return names.some((name) => isInstanceOf(value, name));
}

function named(alias: string, meaning: Type): Type {
  return meaning.kind === "dynamic" ? meaning : { ...meaning, alias };
}

/** The variables that make an implicit alias generic. */
export function freeVariables(meaning: Type): TypeVarType[] {
  return variablesIn([meaning]).filter(({ binder }) => binder === null);
}

/** Where an alias names itself, that part is left folded. */
export function aliasMeaning(info: AliasInfo): Type {
  return memo(info.meaning, { initial: folded(info) }, () => {
    const meaning = typeExpression(info.value, info.scope);
    return info.isAssignment ? named(info.name, meaning) : meaning;
  });
}

function folded(info: AliasInfo): Type {
  return { kind: "dynamic", name: "Divergent", alias: info.name, recursion: info };
}

function isFolded(type: Type): boolean {
  return type.kind === "dynamic" && type.recursion !== undefined;
}

/** Opens one more level of the recursive aliases in a union. Generic ones stay vague. */
export function unfolded(type: Type): Type {
  if (type.kind === "union") return type.members.some(isFolded) ? mapUnion(type, unfolded) : type;
  if (type.kind !== "dynamic" || type.recursion === undefined || type.recursion.parameters !== null) return type;
  const meaning = aliasMeaning(type.recursion);
  return membersOf(meaning).some(isFolded) || freeVariables(meaning).length > 0 ? DIVERGENT : meaning;
}

export function aliasVariables({ parameters, scope }: AliasInfo): TypeVarType[] {
  if (parameters?.kind === Kind.TypeParams) return declaredVariables(parameters, scope);
  const values = parameters?.kind === Kind.Tuple ? parameters.elts.map((each) => peek(each, scope)) : [];
  return values.flatMap((each) => (each.kind === "typevar-object" ? each.info.boundBy(null) : []));
}
