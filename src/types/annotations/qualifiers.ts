import { Kind } from "../../syntax/kind.js";
import { withoutSubscript } from "../../syntax/navigation.js";
import type { Expression } from "../../syntax/tree.js";
import type { Scope } from "../flow/scope.js";
import { peek } from "../infer/expressions.js";
import { found, type Member, Qualifier } from "../model/member.js";
import { isSpecial, type Type, UNKNOWN } from "../model/type.js";
import { annotatedArgument } from "./special-forms.js";
import { argumentNodes } from "./subscripts.js";
import { invalidForm, typeExpression, unquoted } from "./type-expressions.js";

const QUALIFIERS: Readonly<Record<string, Qualifier | undefined>> = {
  ClassVar: Qualifier.ClassVar,
  Final: Qualifier.Final,
  Required: Qualifier.Required,
  NotRequired: Qualifier.NotRequired,
  ReadOnly: Qualifier.ReadOnly,
  TypeAlias: Qualifier.TypeAlias,
};

function qualifierOf(head: Type): Qualifier | undefined {
  if (head.kind === "class") return head.cls.known === "dataclasses.InitVar" ? Qualifier.InitVar : undefined;
  return head.kind === "special" ? QUALIFIERS[head.name] : undefined;
}

/** The annotation of a variable. With a bare `Final` or `ClassVar` it is not declared: its value decides its type. */
export function annotationOf(node: Expression, scope: Scope): Member {
  if (node.kind === Kind.Str) {
    const inner = unquoted(node, scope);
    return inner === null ? found(UNKNOWN) : annotationOf(inner, scope);
  }
  const headNode = withoutSubscript(node);
  const head = headNode.kind === Kind.Name || headNode.kind === Kind.Attribute ? peek(headNode, scope) : UNKNOWN;
  if (node.kind === Kind.Subscript && isSpecial(head, "Annotated")) {
    return annotatedArgument(node, scope, (first) => annotationOf(first, scope)) ?? found(UNKNOWN);
  }
  const qualifier = qualifierOf(head);
  if (qualifier === undefined) return found(typeExpression(node, scope));
  if (node.kind !== Kind.Subscript) {
    const mayBeBare = qualifier & (Qualifier.Final | Qualifier.ClassVar | Qualifier.TypeAlias);
    if (!mayBeBare) invalidForm(node, "this qualifier needs a type in square brackets");
    return { type: UNKNOWN, isDefinite: true, isDeclared: !mayBeBare, qualifiers: qualifier };
  }
  const args = argumentNodes(node);
  const inner =
    args.length === 1
      ? annotationOf(args[0], scope)
      : found(invalidForm(node, "this qualifier takes exactly one argument"));
  const presence = Qualifier.Required | Qualifier.NotRequired;
  if (qualifier & presence && inner.qualifiers & presence)
    invalidForm(node, "a key can be marked `Required` or `NotRequired` only once");
  return { ...inner, qualifiers: inner.qualifiers | qualifier };
}
