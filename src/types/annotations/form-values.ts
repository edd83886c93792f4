/** Expressions that spell a type where a value is expected, as on the right of an alias. */

import { Kind } from "../../syntax/kind.js";
import type { Expression, Subscript } from "../../syntax/tree.js";
import { variablesOf } from "../classes/generics.js";
import { adopt, capture, hasErrors, quietly, report } from "../engine/notes.js";
import type { Scope } from "../flow/scope.js";
import { infer } from "../infer/expressions.js";
import { specialMethod } from "../members/lookup.js";
import { sameType } from "../model/keys.js";
import { fixedTuple, isVariadicVariable } from "../model/tuples.js";
import { type FormType, isNone, type Type, UNKNOWN } from "../model/type.js";
import { union } from "../model/union.js";
import { argumentNodes, checkTypeArguments, isUnpacked, subscriptedType } from "./subscripts.js";
import { meaningOf, typeExpression } from "./type-expressions.js";

function form(style: FormType["style"], meaning: Type): Type {
  return { kind: "form", style, meaning };
}

/** The value that spells a type in the usual way. */
export function spelling(meaning: Type): Type {
  switch (meaning.kind) {
    case "instance":
      return isNone(meaning)
        ? meaning
        : { kind: "class", cls: meaning.cls, instance: meaning.args.length > 0 ? meaning : null };
    case "dynamic":
      return meaning.name === "Any" ? { kind: "special", name: "Any" } : meaning;
    case "union":
      return form(meaning.members.every(({ kind }) => kind === "literal") ? "Literal" : "union", meaning);
    case "callable":
      return form("Callable", meaning);
    case "subclass":
    case "class":
      return form("type", meaning);
    default:
      return form(meaning.kind === "literal" ? "Literal" : "other", meaning);
  }
}

/** `list[int]`, `Optional[int]` and the like, or null if the subscript is an ordinary one. */
export function subscriptedForm(head: Type, node: Subscript, scope: Scope): Type | null {
  if (head.kind === "special" && (head.name === "Generic" || head.name === "Protocol")) {
    const listed = listedVariables(node, scope);
    return listed === UNKNOWN ? listed : form(head.name, listed);
  }
  if (head.kind === "class") {
    const isGeneric = head.cls.known === "builtins.type" || variablesOf(head.cls).length > 0;
    if (!isGeneric || specialMethod(head, "__getitem__") !== null) return null;
  } else if (head.kind !== "special" && head.kind !== "form" && head.kind !== "alias-object") return null;
  if (head.kind === "special" && /^(ClassVar|Final|Required|NotRequired|ReadOnly|Concatenate|Unpack)$/.test(head.name))
    return UNKNOWN;

  // Outside annotations, aliases and bases, the arguments may be computed, as in `Union[tuple(types)]`.
  const { value: meaning, notes } = capture(() => subscriptedType(head, node, scope));
  if (hasErrors(notes) && head.kind === "special" && isInFunction(scope)) return UNKNOWN;
  adopt(notes);
  if (
    node.parent?.kind === Kind.ExprStatement ||
    node.parent?.kind === Kind.Call ||
    (node.parent?.kind === Kind.Arguments && node.parent.parent?.kind === Kind.Call)
  )
    checkTypeArguments(node, scope);
  const style = head.kind === "special" ? head.name : head.kind === "form" ? head.style : "";
  if (style === "Annotated" || style === "Literal") return form(style, meaning);
  if (style === "Type" || (head.kind === "class" && head.cls.known === "builtins.type")) return form("type", meaning);
  return head.kind === "alias-object" ? form("other", meaning) : spelling(meaning);
}

function isInFunction(scope: Scope): boolean {
  return scope.isLazy || (scope.parent !== null && isInFunction(scope.parent));
}

function listedVariables(node: Subscript, scope: Scope): Type {
  const types = argumentNodes(node).map((each) => typeExpression(each, scope));
  const stray = types.findIndex(({ kind }) => kind !== "typevar" && kind !== "dynamic");
  if (stray >= 0) report("invalid-argument-type", argumentNodes(node)[stray], "only type variables can be listed here");
  const repeated = types.findIndex(
    (type, at) => type.kind === "typevar" && types.findIndex((each) => sameType(each, type)) < at,
  );
  const packed = argumentNodes(node).find((each, at) => isVariadicVariable(types[at]) && !isUnpacked(each, scope));
  if (packed !== undefined) report("invalid-generic-class", packed, "a `TypeVarTuple` must be unpacked");
  if (repeated >= 0) report("invalid-generic-class", node, "a type variable is listed twice");
  return stray < 0 ? fixedTuple(types) : UNKNOWN;
}

export function isTypeForm(value: Type): boolean {
  return ["class", "form", "special", "typevar-object", "alias-object"].includes(value.kind) || isNone(value);
}

/** `int | None` as a value. */
export function unionOfForms(left: Type, right: Type, node: Expression, scope: Scope): Type {
  const operands = [left, right].flatMap((each) => (each.kind === "form" && each.operands ? each.operands : [each]));
  const meaning = quietly(() => union([left, right].map((each) => meaningOf(each, node, scope, true))));
  return left.kind === "class" && left === right ? left : { kind: "form", style: "union", meaning, operands };
}

/** The value of `X: TypeAlias = ...`. */
export function explicitAlias(value: Expression, scope: Scope): Type {
  const meaning = typeExpression(value, scope);
  const plain = value.kind === Kind.Name || value.kind === Kind.Attribute ? quietly(() => infer(value, scope)) : null;
  if (plain !== null && isTypeForm(plain)) return plain;
  return meaning.kind === "instance" && meaning.cls.known === "builtins.float"
    ? form("other", meaning)
    : spelling(meaning);
}
