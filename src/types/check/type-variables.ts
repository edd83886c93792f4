/** The bounds, constraints and defaults of type variables, and where the variables may be used. */

import { Kind } from "../../syntax/kind.js";
import type { ClassDef, TypeParams } from "../../syntax/tree.js";
import { annotationOf } from "../annotations/qualifiers.js";
import { parametersFrom } from "../annotations/subscripts.js";
import { typeExpression } from "../annotations/type-expressions.js";
import {
  constraintsOf,
  declaredVariables,
  defaultOf,
  limitsOf,
  mentionedVariables,
  useOfVariable,
} from "../annotations/type-variables.js";
import type { ClassInfo } from "../classes/class-info.js";
import { variablesOf } from "../classes/generics.js";
import { quietly, report } from "../engine/notes.js";
import type { Scope } from "../flow/scope.js";
import type { FunctionInfo } from "../infer/function-info.js";
import { signatureOf } from "../infer/signatures.js";
import type { TypeVarInfo } from "../model/declared.js";
import { quoted } from "../model/display.js";
import { variablesIn } from "../model/transform.js";
import type { Type, TypeVarType } from "../model/type.js";
import { UNKNOWN } from "../model/type.js";
import { isAssignable } from "../relations/assignable.js";

/** For both the old and the new way of declaring one. */
export function checkVariable(info: TypeVarInfo): void {
  const { bound, constraints, default: fallback } = info.syntax;
  for (const node of constraints ?? (bound ? [bound] : [])) {
    if (variablesIn([typeExpression(node, info.scope)]).length === 0) continue;
    report(
      `invalid-type-variable-${constraints ? "constraints" : "bound"}`,
      node,
      "this cannot depend on a type variable",
    );
  }
  if (fallback && info.flavour === "ParamSpec" && parametersFrom(fallback, info.scope) === null)
    report("invalid-paramspec", fallback, "the default must be a list of types, `...` or a `ParamSpec`");
  if (!fallback || info.flavour !== "TypeVar") return;
  const given = typeExpression(fallback, info.scope);
  const limits = limitsOf(info);
  const choices =
    given.kind === "typevar" && constraintsOf(given.info).length > 0 ? constraintsOf(given.info) : [given];
  const isAmong = (type: Type) => limits.some((limit) => isAssignable(type, limit) && isAssignable(limit, type));
  if (limits.length > 0 && !(constraints ? choices.every(isAmong) : isAssignable(given, limits[0])))
    report("invalid-type-variable-default", fallback, `${quoted(given)} is outside what \`${info.name}\` allows`);
}

export function checkTypeParameters(parameters: TypeParams | null, header: Scope): void {
  const variables = parameters === null ? [] : declaredVariables(parameters, header);
  for (const [position, parameter] of (parameters?.params ?? []).entries()) {
    const { name, bound, default: fallback } = parameter;
    for (let at = header.parent; at !== null; at = at.parent) {
      if (at.node.kind === Kind.TypeParams && at.index.places.get(name.id)?.isOwn)
        report("shadowed-type-variable", parameter, `\`${name.id}\` is already a type parameter here`);
    }
    if (bound?.kind === Kind.Tuple && bound.elts.length < 2)
      report("invalid-type-variable-constraints", bound, "there must be at least two constraints");
    checkVariable(variables[position].info);
    if (fallback === null || !refersAhead(variables, position)) continue;
    const rule = parameters?.parent?.kind === Kind.ClassDef ? "invalid-generic-class" : "invalid-type-variable-default";
    report(rule, fallback, "a default can name only the type parameters before it");
  }
}

/** Whether the default of a variable names any but those before it in its list. */
export function refersAhead(variables: readonly TypeVarType[], position: number): boolean {
  const named = variablesIn([defaultOf(variables[position].info) ?? UNKNOWN]);
  return named.some(({ info }) => !variables.slice(0, position).some((each) => each.info === info));
}

/** A class cannot bind an old-style variable that something around it has bound. */
export function checkRebinding(cls: ClassInfo, node: ClassDef): void {
  for (const { info } of node.typeParams === null ? variablesOf(cls) : []) {
    if (useOfVariable(info, node, cls.scope).binder !== null)
      report("shadowed-type-variable", node, `\`${info.name}\` is already bound here`);
  }
}

/** `P.args` and `P.kwargs` can only annotate `*args` and `**kwargs`, and only together. */
export function checkParamSpecParts(info: FunctionInfo): void {
  const { all } = info.node.parameters;
  const parts = all.map(({ annotation }) => {
    const type = annotation && quietly(() => annotationOf(annotation, info.scope.header(info.node)).type);
    return type?.kind === "typevar" && type.part !== null ? type : null;
  });
  for (const [at, { category, annotation }] of all.entries()) {
    const own = parts[at];
    if (own === null || annotation === null) continue;
    const partner = parts[own.part === "args" ? at + 1 : at - 1];
    if (!category.startsWith("var"))
      report("invalid-paramspec", annotation, "this can only annotate `*args` or `**kwargs`");
    else if ((category === "var-positional") !== (own.part === "args"))
      report("invalid-type-form", annotation, "`.args` belongs on `*args`, and `.kwargs` on `**kwargs`");
    else if (own.part === "args" && own.binder === info.node && !isBoundElsewhere(own.info, info))
      report("unbound-type-variable", annotation, `nothing says what \`${own.info.name}\` stands for`);
    else if (partner?.info !== own.info && (own.part === "args" || !parts.some((each) => each?.part === "args")))
      report("invalid-paramspec", annotation, `\`${own.info.name}.args\` and \`.kwargs\` must stand side by side`);
  }
}

function isBoundElsewhere(variable: TypeVarInfo, { node, scope }: FunctionInfo): boolean {
  const others = node.parameters.all
    .filter(({ category }) => !category.startsWith("var"))
    .map(({ annotation }) => annotation);
  return (
    variable.syntax.owner !== undefined ||
    mentionedVariables([...others, node.returns], scope.header(node)).includes(variable)
  );
}

/** The annotation of `self` in `__init__` says what is made, so it cannot be in terms of the class's own variables. */
export function checkInitialiserSelf(info: FunctionInfo): void {
  const annotation = info.name === "__init__" && !info.scope.module.isStub && info.node.parameters.all[0]?.annotation;
  const type = annotation && info.owner !== null ? signatureOf(info).parameters[0]?.type : undefined;
  if (annotation && type && variablesIn([type]).some(({ binder }) => binder !== info.node))
    report(
      "invalid-init-type-variable",
      annotation,
      "`self` can be annotated only with variables of `__init__` itself",
    );
}
