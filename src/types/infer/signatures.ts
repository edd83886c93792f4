import { Kind } from "../../syntax/kind.js";
import type { Expression, Parameter as ParameterNode } from "../../syntax/tree.js";
import { annotationOf } from "../annotations/qualifiers.js";
import { isUnpacked } from "../annotations/subscripts.js";
import { typeExpression } from "../annotations/type-expressions.js";
import { declaredVariables, selfVariable } from "../annotations/type-variables.js";
import { typedDictKeys } from "../classes/fields.js";
import { isTypedDictInstance } from "../classes/mro.js";
import { memo, type Recovery } from "../engine/memo.js";
import { isCautious } from "../engine/program.js";
import type { Scope } from "../flow/scope.js";
import { subclassOf } from "../members/meta.js";
import { spellLiteral } from "../model/display.js";
import { knownInstance, objectType, strType } from "../model/known.js";
import { callable, gradualSignature, type Parameter, parameter, type Signature } from "../model/signature.js";
import { expandParameter, variablesIn } from "../model/transform.js";
import { isVariadicVariable, openShape, tupleOf } from "../model/tuples.js";
import { ANY, sameVariable, type Type, type TypeVarType, textLiteral, UNKNOWN } from "../model/type.js";
import { union } from "../model/union.js";
import { isAssignable } from "../relations/assignable.js";
import { peek } from "./expressions.js";
import { type FunctionInfo, functionAt } from "./function-info.js";

const SIGNATURE: Recovery<Signature> = { initial: gradualSignature() };

/** A default as it is shown in a signature: simple constants in full, anything else as `...`. */
export function showDefault(node: Expression): string {
  if (node.kind === Kind.Str || node.kind === Kind.Bytes)
    return spellLiteral(textLiteral(node.value, node.kind === Kind.Str ? "str" : "bytes"));
  if (node.kind === Kind.BooleanLiteral) return node.value ? "True" : "False";
  if (node.kind === Kind.NumberLiteral && node.type === "int") return String(node.value);
  const isNegative =
    node.kind === Kind.UnaryOp &&
    node.op === "-" &&
    node.operand.kind === Kind.NumberLiteral &&
    node.operand.type === "int";
  return isNegative ? `-${showDefault(node.operand)}` : node.kind === Kind.None ? "None" : "...";
}

/** The type of an unannotated `self` or `cls`. */
function receiverType(info: FunctionInfo, node: ParameterNode): Type | null {
  const { owner } = info;
  const isFirst =
    node === info.node.parameters.all[0] && (node.category === "regular" || node.category === "positional-only");
  if (owner === null || !isFirst || (info.has("staticmethod") && info.name !== "__new__")) return null;
  const self = selfVariable(owner).boundBy(info.node);
  return info.isClassMethod || info.name === "__new__" ? subclassOf(self) : self;
}

function annotatedType(info: FunctionInfo, node: ParameterNode): Type | null {
  if (node.annotation === null || info.has("no_type_check")) return null;
  const header = info.scope.header(info.node);
  const { type } = annotationOf(node.annotation, header);
  return isVariadicVariable(type) ? tupleOf(openShape(type)) : type;
}

function parametersFor(info: FunctionInfo, node: ParameterNode, isPositionalByName: boolean): Parameter | Parameter[] {
  const annotated = annotatedType(info, node);
  const type = annotated ?? receiverType(info, node) ?? UNKNOWN;
  const category = isPositionalByName ? "positional-only" : node.category;
  const plain = {
    name: node.name.id,
    category,
    type,
    isAnnotated: annotated !== null,
    default: node.default && showDefault(node.default),
  };
  if (
    node.annotation === null ||
    !category.startsWith("var") ||
    !isUnpacked(node.annotation, info.scope.header(info.node))
  )
    return plain;
  if (category === "var-positional") return expandParameter({ ...plain, isUnpacked: true }, type);
  if (!isTypedDictInstance(type)) return { ...plain, type: UNKNOWN };
  const keys = [...typedDictKeys(type).values()].map((key) =>
    parameter(key.name, "keyword-only", key.type, key.default),
  );
  return [...keys, { ...plain, type: objectType() }];
}

/** Before `/` existed, leading parameters named like `__x` were the positional-only ones. */
function countPositionalByName(info: FunctionInfo): number {
  const { all } = info.node.parameters;
  if (all[0]?.category !== "regular") return 0;
  const skipped = info.owner !== null && !info.has("staticmethod") ? 1 : 0;
  let count = skipped;
  while (all[count]?.category === "regular" && /^__.*(?<!__)$/.test(all[count].name.id)) count++;
  return count > skipped ? count : 0;
}

/** As its `return` statements must meet it. Null if it has no annotation. */
export function declaredReturn(info: FunctionInfo): Type | null {
  const { node, scope } = info;
  return node.returns === null || info.has("no_type_check") ? null : typeExpression(node.returns, scope.header(node));
}

export function isGenerator({ node, scope }: FunctionInfo): boolean {
  return scope.module.parsed.source.slice(node).includes("yield") && scope.body(node).index.isGenerator;
}

/** Its own signature, whatever overloads or decorators it has. */
export function signatureOf(info: FunctionInfo): Signature {
  return memo(info.ownSignature, SIGNATURE, () => {
    const { node, scope } = info;
    const byName = countPositionalByName(info);
    const parameters = node.parameters.all.flatMap((each, at) => parametersFor(info, each, at < byName));
    const declared = declaredReturn(info) ?? UNKNOWN;
    const own = (types: readonly Type[]) => variablesIn(types).filter(({ binder }) => binder === node);
    const taken = own(parameters.map(({ type }) => type));
    const listed = node.typeParams === null ? [] : declaredVariables(node.typeParams, scope.header(node));
    const onlyReturned = own([declared]).filter((each) => !includes(taken, each));

    // In `def decorator() -> Callable[[T], T]`, it is the result that is generic.
    const handedOn = declared.kind === "callable" ? onlyReturned.filter((each) => each.info.flavour !== "Self") : [];
    const result =
      declared.kind === "callable" && handedOn.length > 0
        ? callable([{ ...declared.signatures[0], variables: handedOn }])
        : declared;
    const all = [...taken.filter((each) => each.info.flavour === "Self"), ...listed, ...taken, ...onlyReturned];
    const variables = all.filter((each, at) => !includes(all.slice(0, at), each) && !includes(handedOn, each));
    const returns =
      node.isAsync && !isGenerator(info) ? knownInstance("types.CoroutineType", ANY, ANY, result) : result;
    return { variables, parameters, returns, isGradual: false };
  });
}

function includes(variables: readonly TypeVarType[], variable: TypeVarType): boolean {
  return variables.some((each) => sameVariable(each, variable));
}

/** A parameter as the body of its function or lambda sees it. */
export function parameterType(node: ParameterNode, body: Scope): Type {
  const outer = body.outer ?? body;
  const info = body.node.kind === Kind.FunctionDef ? functionAt(body.node, outer) : null;
  const annotated = info && annotatedType(info, node);
  const isWhole =
    annotated !== null &&
    info !== null &&
    node.annotation !== null &&
    isUnpacked(node.annotation, outer.header(info.node));
  const isSpec = annotated?.kind === "typevar" && annotated.part !== null;
  if (node.category === "var-positional")
    return isWhole || isSpec ? annotated : tupleOf(openShape(annotated ?? UNKNOWN));
  if (node.category === "var-keyword")
    return isWhole || isSpec ? annotated : knownInstance("builtins.dict", strType(), annotated ?? UNKNOWN);
  const given = node.default && (annotated === null || isCautious()) ? peek(node.default, outer, annotated) : null;
  if (annotated !== null)
    return given === null || node.default?.kind === Kind.Ellipsis || isAssignable(given, annotated)
      ? annotated
      : union([annotated, given]);
  const position = node.parent?.kind === Kind.ParameterList ? node.parent.all.indexOf(node) : -1;
  const implied = info === null ? body.expectedParameters[position] : receiverType(info, node);
  return implied ?? (given === null ? UNKNOWN : union([UNKNOWN, given]));
}
