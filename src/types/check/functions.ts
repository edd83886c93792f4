import { Kind } from "../../syntax/kind.js";
import { docstringOf } from "../../syntax/navigation.js";
import type { FunctionDef, Node } from "../../syntax/tree.js";
import { isUnpacked } from "../annotations/subscripts.js";
import { typeExpression } from "../annotations/type-expressions.js";
import { erased } from "../calls/solver.js";
import { decoratorName } from "../classes/decorations.js";
import { isProtocol } from "../classes/mro.js";
import { report } from "../engine/notes.js";
import { isLive } from "../flow/reachability.js";
import type { Scope } from "../flow/scope.js";
import { infer } from "../infer/expressions.js";
import { decoratedType, type FunctionInfo, functionAt } from "../infer/function-info.js";
import { expectedReturn } from "../infer/generators.js";
import { signatureOf } from "../infer/signatures.js";
import { isExplained } from "../infer/typed-dicts.js";
import { quoted } from "../model/display.js";
import { knownInstance, noneType } from "../model/known.js";
import { Qualifier } from "../model/member.js";
import { isPositional } from "../model/signature.js";
import { type GuardType, UNKNOWN } from "../model/type.js";
import { isAssignable } from "../relations/assignable.js";
import { parametersFit } from "../relations/signatures.js";
import { checkAnnotation, checkBounds } from "./annotations.js";
import { checkSuite } from "./statements.js";
import { checkInitialiserSelf, checkParamSpecParts, checkTypeParameters } from "./type-variables.js";

export function checkFunction(node: FunctionDef, scope: Scope): void {
  const info = functionAt(node, scope);
  for (const { expression } of node.decorators) infer(expression, scope);
  decoratedType(info);
  if (info.has("no_type_check")) return;
  checkTypeParameters(node.typeParams, scope.header(node));
  checkParameters(info);
  checkParamSpecParts(info);
  checkInitialiserSelf(info);
  checkOverloads(info);
  if (info.has("final") && info.owner !== null && isAbstract(info))
    report("abstract-and-final-method", node, "an abstract method must be overridden, so it cannot be final");
  if (info.has("final") && info.owner === null)
    report("final-on-non-method", node, "`@final` has a meaning only on a method or class");
  checkSuite(node.body, scope.body(node));
  checkReturnAnnotation(info);
}

export function isUnderTypeChecking(node: Node): boolean {
  for (let [child, at] = [node, node.parent]; at !== null; [child, at] = [at, at.parent]) {
    const test = at.kind === Kind.If || at.kind === Kind.ElseClause ? at.test : null;
    const isNegated = test?.kind === Kind.UnaryOp && test.op === "not";
    const name = isNegated ? test.operand : test;
    const isFlag =
      (name?.kind === Kind.Name ? name.id : name?.kind === Kind.Attribute ? name.attr.id : "") === "TYPE_CHECKING";
    if (isFlag && isNegated === (child.kind === Kind.ElseClause)) return true;
  }
  return false;
}

/** It only describes a signature, so `...` may stand for its body and its defaults. */
function isDescription(info: FunctionInfo): boolean {
  const { owner, scope, node } = info;
  return (
    scope.module.isStub ||
    info.has("overload") ||
    isAbstract(info) ||
    (owner !== null && isProtocol(owner)) ||
    isUnderTypeChecking(node)
  );
}

export function isAbstract({ node, scope }: FunctionInfo): boolean {
  return node.decorators.some((each) => decoratorName(each, scope)?.startsWith("abc.abstract"));
}

export function hasStubBody({ body }: FunctionDef): boolean {
  const rest = body.slice(docstringOf(body) === null ? 0 : 1);
  return rest.every(
    (each) => each.kind === Kind.Pass || (each.kind === Kind.ExprStatement && each.value.kind === Kind.Ellipsis),
  );
}

function checkParameters(info: FunctionInfo): void {
  const { node, scope } = info;
  for (const { annotation, default: given, name, category } of node.parameters.all) {
    const declared = annotation && checkAnnotation(annotation, scope.header(node));
    if (
      annotation?.kind === Kind.Subscript &&
      !category.startsWith("var") &&
      isUnpacked(annotation, scope.header(node))
    )
      report("invalid-type-form", annotation, "only `*args` and `**kwargs` can be unpacked");
    const isReported = declared?.type === UNKNOWN && declared.isDeclared && annotation?.kind !== Kind.Subscript;
    if (annotation !== null && declared?.qualifiers !== Qualifier.None && !isReported)
      report("invalid-type-form", annotation, "a parameter takes no qualifier");
    const type = given && infer(given, scope, declared?.type);
    if (
      given === null ||
      type === null ||
      declared === null ||
      isAssignable(type, declared.type) ||
      isExplained(given, declared.type)
    )
      continue;
    if (given.kind === Kind.Ellipsis && isDescription(info)) continue;
    report(
      "invalid-parameter-default",
      given.parent ?? given,
      `the default of \`${name.id}\` must be ${quoted(declared.type)}, not ${quoted(type)}`,
    );
  }
}

function checkReturnAnnotation(info: FunctionInfo): void {
  const { node, scope } = info;
  if (node.returns === null) return;
  checkBounds(node.returns, scope.header(node));
  const declared = typeExpression(node.returns, scope.header(node));
  const body = scope.body(node);
  if (declared.kind === "guard") checkGuard(info, declared, node.returns);
  if (
    body.index.isGenerator &&
    !isAssignable(
      knownInstance(node.isAsync ? "types.AsyncGeneratorType" : "types.GeneratorType", UNKNOWN, UNKNOWN, UNKNOWN),
      declared,
    )
  ) {
    report("invalid-generator-return-type", node.returns, `a generator is no ${quoted(declared)}`);
  }
  const expected = expectedReturn(body);
  if (expected === null || isAssignable(noneType(), expected) || !isLive(body.index.reach)) return;
  if (!hasStubBody(node))
    report("invalid-implicit-return", node.returns, `the function can end without returning ${quoted(expected)}`);
  else if (!isDescription(info))
    report(
      "invalid-implicit-return-in-function-with-stub-body",
      node.returns,
      `an empty body does not return ${quoted(expected)}`,
    );
}

function checkGuard(info: FunctionInfo, { form, type }: GuardType, node: Node): void {
  const tested = signatureOf(info).parameters.filter(isPositional)[info.owner === null || info.isStatic ? 0 : 1];
  if (tested === undefined)
    report("invalid-type-guard-definition", node, "a type guard needs a positional parameter to narrow");
  else if (form === "TypeIs" && !isAssignable(type, tested.type))
    report("disjoint-type-is-narrowing", node, `${quoted(type)} is no part of ${quoted(tested.type)}`);
}

function checkOverloads(info: FunctionInfo): void {
  const { node, scope, overloads, owner } = info;
  if (overloads.length === 0) return;
  if (info.has("overload")) {
    const isLast = scope.index.definitions.get(node)?.place.bindings.at(-1)?.node === node;
    const isExcused =
      scope.module.isStub ||
      (owner !== null && isProtocol(owner)) ||
      overloads.every(isAbstract) ||
      isUnderTypeChecking(node);
    if (isLast && !isExcused)
      report(
        "missing-overload-implementation",
        overloads[0].node,
        `the overloads of \`${info.name}\` have no implementation`,
      );
    return;
  }
  for (const mark of ["staticmethod", "classmethod"]) {
    if (overloads.some((each) => each.has(mark) !== info.has(mark)))
      report(
        "inconsistent-overload-decorator",
        node,
        `\`@${mark}\` must be on every overload of \`${info.name}\` or on none`,
      );
  }
  const isPlain = (each: FunctionInfo) =>
    each.wrappers.length === 0 && signatureOf(each).variables.every((variable) => variable.info.flavour === "Self");
  const withoutSelf = (each: FunctionInfo) => ({
    ...signatureOf(each),
    parameters: signatureOf(each).parameters.slice(
      owner === null || info.family.some((other) => other.has("staticmethod")) ? 0 : 1,
    ),
  });
  for (const each of overloads) {
    if (each.has("final") || each.has("override"))
      report("misplaced-overload-decorator", each.node, "`@final` and `@override` belong on the implementation");
    if (!overloads.every(isPlain) || !isPlain(info)) continue;
    const [implementation, overload] = [withoutSelf(info), withoutSelf(each)];
    const returnsFit = isAssignable(erased(overload.returns), erased(implementation.returns));
    if (returnsFit && parametersFit(implementation, overload, "assignable")) continue;
    report(
      "inconsistent-overload-implementation",
      each.node,
      `the implementation of \`${info.name}\` does not cover this overload`,
    );
  }
}
