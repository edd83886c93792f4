/** What is wrong with an annotation because of where it stands. */

import { Kind } from "../../syntax/kind.js";
import type { AnnAssign, Expression, Node, TypeAlias } from "../../syntax/tree.js";
import { walk } from "../../syntax/walk.js";
import { annotationOf } from "../annotations/qualifiers.js";
import { checkTypeArguments } from "../annotations/subscripts.js";
import { aliasMeaning, freeVariables, typeExpression } from "../annotations/type-expressions.js";
import { classOfBody } from "../classes/class-info.js";
import { dataclassOptions } from "../classes/decorations.js";
import { implicitAttributeNames } from "../classes/implicit-attributes.js";
import { ancestryOf, isNamedTuple, isProtocol, isTypedDict } from "../classes/mro.js";
import { report } from "../engine/notes.js";
import type { Scope } from "../flow/scope.js";
import { bindingType } from "../infer/bindings.js";
import { type Member, Qualifier } from "../model/member.js";
import { mapChildren, variablesIn } from "../model/transform.js";
import { membersOf, type Type, UNKNOWN } from "../model/type.js";
import { checkTypeParameters } from "./type-variables.js";

const KEY_QUALIFIERS = Qualifier.Required | Qualifier.NotRequired | Qualifier.ReadOnly;

export function checkAnnotation(node: Expression, scope: Scope): Member {
  checkBounds(node, scope);
  return annotationOf(node, scope);
}

export function checkBounds(root: Node, scope: Scope): void {
  walk(root, (node) => {
    if (node.kind === Kind.Subscript) checkTypeArguments(node, scope);
    return [Kind.Subscript, Kind.Tuple, Kind.List, Kind.BinOp].includes(node.kind);
  });
}

export function checkVariableAnnotation(node: AnnAssign, { type, qualifiers }: Member, scope: Scope): void {
  const { annotation, target, value } = node;
  const cls = target.kind === Kind.Name ? classOfBody(scope) : null;
  const isRecord = cls !== null && isTypedDict(cls);
  const fail = (message: string) => report("invalid-type-form", annotation, message);
  if (target.kind !== Kind.Name && !isOwnAttribute(target, scope))
    fail("only a name, or an attribute of `self` or `cls`, can be annotated");
  if (qualifiers & Qualifier.ClassVar && (cls === null || isRecord))
    fail("`ClassVar` belongs in the body of an ordinary class");
  else if (qualifiers & Qualifier.ClassVar && variablesIn([type]).some(({ info }) => info.flavour !== "Self"))
    fail("a class variable cannot use a type variable");
  if (qualifiers & KEY_QUALIFIERS && !isRecord && !(cls && ancestryOf(cls).hasUnknownBase))
    fail("this qualifier belongs in a `TypedDict`");
  if (qualifiers & Qualifier.Final && isRecord) fail("`Final` cannot stand in a `TypedDict`");
  if (qualifiers & Qualifier.InitVar && (cls === null || dataclassOptions(cls) === null))
    fail("`InitVar` belongs in a dataclass");
  if (qualifiers & Qualifier.TypeAlias && value === null && !scope.module.isStub) fail("an alias needs a value");
  if (type.kind === "typevar" && type.part !== null)
    report("invalid-paramspec", annotation, "this can only annotate `*args` or `**kwargs`");
  if (freeVariables(withoutCallables(type)).length > 0)
    report("unbound-type-variable", annotation, "no function or class around this binds its type variable");
  if (
    qualifiers & Qualifier.Final &&
    value === null &&
    target.kind === Kind.Name &&
    !scope.module.isStub &&
    !isRecord
  ) {
    const isSetElsewhere =
      cls !== null &&
      (dataclassOptions(cls) !== null ||
        isProtocol(cls) ||
        isNamedTuple(cls) ||
        [...implicitAttributeNames(cls)].includes(target.id));
    if (!isSetElsewhere && scope.index.places.get(target.id)?.bindings.length === 0)
      report("final-without-value", node, `\`${target.id}\` is final, but never gets a value`);
  }
}

function isOwnAttribute(target: Expression, scope: Scope): boolean {
  if (target.kind !== Kind.Attribute || target.value.kind !== Kind.Name) return false;
  const isMethodOf = (name: string, at: Scope | null): boolean =>
    at !== null &&
    ((at.node.kind === Kind.FunctionDef && at.node.parameters.all[0]?.name.id === name) || isMethodOf(name, at.parent));
  return target.value.id === "self" || isMethodOf(target.value.id, scope);
}

/** A variable that appears only in a callable makes that callable generic. */
function withoutCallables(type: Type): Type {
  return type.kind === "callable" ? UNKNOWN : mapChildren(type, withoutCallables);
}

export function checkTypeAlias(node: TypeAlias, scope: Scope): void {
  const header = scope.header(node);
  const definition = scope.index.definitions.get(node);
  const alias = definition && bindingType(definition);
  checkTypeParameters(node.typeParams, header);
  const meaning = alias?.kind === "alias-object" ? aliasMeaning(alias.info) : null;
  if (meaning !== null && freeVariables(withoutCallables(meaning)).length > 0)
    report("unbound-type-variable", node.value, "a `type` statement must list its type variables");
  if (meaning !== null && membersOf(meaning).some((each) => each.kind === "dynamic" && each.name === "Divergent"))
    report("cyclic-type-alias-definition", node, `\`${node.name.id}\` is defined as itself`);
  checkBounds(node.value, header);
  typeExpression(node.value, header);
}
