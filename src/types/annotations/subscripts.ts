/** Type arguments: what stands between the square brackets of a generic class or alias. */

import { Kind } from "../../syntax/kind.js";
import type { Expression, Subscript } from "../../syntax/tree.js";
import { withinLimits } from "../calls/solver.js";
import type { ClassInfo } from "../classes/class-info.js";
import { instanceWith, unknownInstance, variablesOf, withDefaults } from "../classes/generics.js";
import { ancestryOf } from "../classes/mro.js";
import { quietly, report } from "../engine/notes.js";
import type { Scope } from "../flow/scope.js";
import { infer, peek } from "../infer/expressions.js";
import { memberOf } from "../members/lookup.js";
import { quoted } from "../model/display.js";
import { callable, gradualSignature, parameter, paramSpecParameters, signature } from "../model/signature.js";
import { contains, expandParameter, pairing, substitute, variablesIn } from "../model/transform.js";
import { concatenate, fixedShape, isVariadicVariable, openShape, tupleOf } from "../model/tuples.js";
import { isSpecial, membersOf, type TupleShape, type Type, type TypeVarType, UNKNOWN } from "../model/type.js";
import { mapUnion } from "../model/union.js";
import type { TypeRule } from "../rule-names.js";
import { classesOf, subscriptedSpecialForm } from "./special-forms.js";
import { aliasMeaning, aliasVariables, freeVariables, invalidForm, typeExpression } from "./type-expressions.js";
import { unknownFor } from "./type-variables.js";

export function argumentNodes({ slice }: Subscript): readonly Expression[] {
  return slice.kind === Kind.Tuple ? slice.elts : [slice];
}

export function subscriptedType(head: Type, node: Subscript, scope: Scope): Type {
  return mapUnion(head, (value) => {
    switch (value.kind) {
      case "dynamic":
        return value;
      case "special":
        return subscriptedSpecialForm(value.name, node, scope);
      case "class":
        if (value.instance !== null) return specialiseAlias(value.instance, freeVariables(value.instance), node, scope);
        return value.cls.known === "builtins.type" ? classesOf(node, scope) : specialiseClass(value.cls, node, scope);
      case "form":
        return specialiseAlias(value.meaning, freeVariables(value.meaning), node, scope);
      case "alias-object": {
        const meaning = specialiseAlias(aliasMeaning(value.info), aliasVariables(value.info), node, scope);
        const written = scope.module.parsed.source.slice(node.slice).replaceAll(/\s+/g, " ");
        return meaning.kind === "dynamic" || variablesIn([meaning]).length > 0
          ? meaning
          : { ...meaning, alias: `${value.info.name}[${written}]` };
      }
      default:
        return value.kind === "instance" && value.cls.known?.startsWith("typing.")
          ? UNKNOWN
          : invalidForm(node, `a value of type ${quoted(value)} takes no type arguments`);
    }
  });
}

export function specialiseClass(
  cls: ClassInfo,
  node: Subscript,
  scope: Scope,
  countRule: TypeRule = "invalid-type-arguments",
): Type {
  if (cls.known === "builtins.tuple") return tupleType(argumentNodes(node), scope);
  const variables = variablesOf(cls);
  if (variables.length > 0) return instanceWith(cls, typeArguments(variables, node, scope, countRule));
  const mayBeGeneric = ancestryOf(cls).hasUnknownBase || memberOf(cls.type, "__class_getitem__") !== null;
  if (!mayBeGeneric) return invalidForm(node, `\`${cls.name}\` is not generic`);
  return ancestryOf(cls).hasUnknownBase ? unknownInstance(cls) : UNKNOWN;
}

function specialiseAlias(meaning: Type, variables: readonly TypeVarType[], node: Subscript, scope: Scope): Type {
  if (variables.length > 0)
    return substitute(meaning, pairing(variables, typeArguments(variables, node, scope, "invalid-type-arguments")));
  const mayHaveLostVariables = meaning.kind === "dynamic" || scope.module.isStub || hasUnknownPart(meaning);
  if (!mayHaveLostVariables) report("not-subscriptable", node, "this alias has no type variables to fill in");
  return mayHaveLostVariables ? meaning : UNKNOWN;
}

function hasUnknownPart(type: Type): boolean {
  return contains(type, (each) => each.kind === "dynamic" && each.name !== "Any");
}

function typeArguments(variables: readonly TypeVarType[], node: Subscript, scope: Scope, countRule: TypeRule): Type[] {
  const nodes = argumentNodes(node);
  const isLoneSpec = variables.length === 1 && variables[0].info.flavour === "ParamSpec";
  if (isLoneSpec) return [(nodes.length === 1 ? parametersFrom(nodes[0], scope) : null) ?? parameterList(nodes, scope)];
  const packAt = variables.findIndex(isVariadicVariable);
  const spare = nodes.length - variables.length;
  const given = variables.map((variable, at): Type | undefined => {
    if (at === packAt) return spare < -1 ? undefined : packOf(nodes.slice(at, at + spare + 1), scope);
    const argument = nodes[packAt >= 0 && at > packAt ? at + Math.max(spare, -1) : at];
    return argument && typeArgument(variable, argument, scope);
  });
  const isShort = variables.some(
    (variable, at) => given[at] === undefined && !variable.info.syntax.default && at !== packAt,
  );
  if (!isShort && (spare <= 0 || packAt >= 0)) return withDefaults(variables, given);
  report(
    countRule,
    node,
    `${variables.length} type ${variables.length === 1 ? "argument is" : "arguments are"} expected, not ${nodes.length}`,
  );
  return variables.map(unknownFor);
}

function typeArgument(variable: TypeVarType, node: Expression, scope: Scope): Type {
  if (variable.info.flavour === "ParamSpec") {
    const parameters = parametersFrom(node, scope);
    if (parameters === null)
      report("invalid-type-arguments", node, `\`${variable.info.name}\` stands for parameters, not for a type`);
    return parameters ?? unknownFor(variable);
  }
  const type = typeExpression(node, scope);
  if (type.kind !== "typevar" || type.info.flavour !== "ParamSpec" || type.part !== null) return type;
  report("invalid-type-arguments", node, `\`${variable.info.name}\` stands for a type, not for parameters`);
  return UNKNOWN;
}

/** Bounds are checked apart from evaluation, since a bound may mention the very class that is being defined. */
export function checkTypeArguments(node: Subscript, scope: Scope): void {
  const head = peek(node.value, scope);
  const variables =
    head.kind === "class" && head.instance === null
      ? variablesOf(head.cls)
      : head.kind === "alias-object"
        ? aliasVariables(head.info)
        : [];
  const nodes = argumentNodes(node);
  if (nodes.length > variables.length || variables.some(isVariadicVariable)) return;
  for (const [at, argument] of nodes.entries()) {
    const { bound, constraints } = variables[at].info.syntax;
    const type = bound || constraints ? quietly(() => typeExpression(argument, scope)) : null;
    if (type === null || membersOf(type).every((each) => withinLimits(variables[at], each) !== null)) continue;
    report("invalid-type-arguments", argument, `${quoted(type)} is outside what \`${variables[at].info.name}\` allows`);
  }
}

export function isUnpacked(node: Expression, scope: Scope): boolean {
  if (node.kind === Kind.Str) return /^\s*(\*|(\w+\.)?Unpack\[)/.test(node.value);
  return node.kind === Kind.Starred || (node.kind === Kind.Subscript && isSpecial(peek(node.value, scope), "Unpack"));
}

function shapeFrom(node: Expression, scope: Scope): TupleShape {
  const type = typeExpression(node, scope);
  if (!isUnpacked(node, scope)) {
    return isVariadicVariable(type)
      ? openShape(invalidForm(node, "a `TypeVarTuple` must be unpacked"))
      : fixedShape([type]);
  }
  return type.kind === "instance" && type.tuple !== null
    ? type.tuple
    : openShape(isVariadicVariable(type) ? type : UNKNOWN);
}

/** Some type arguments, any of them unpacked, as one tuple. */
export function packOf(nodes: readonly Expression[], scope: Scope): Type {
  const shapes = nodes.map((each) => shapeFrom(each, scope));
  const open = nodes.filter((_, at) => shapes[at].rest !== null);
  if (open.length > 1) invalidForm(open[1], "only one part of a tuple can be of unknown length");
  return tupleOf(concatenate(shapes));
}

function tupleType(nodes: readonly Expression[], scope: Scope): Type {
  const ellipses = nodes.filter(({ kind }) => kind === Kind.Ellipsis);
  if (ellipses.length === 0) return packOf(nodes, scope);
  if (nodes.length === 2 && ellipses[0] === nodes[1] && !isUnpacked(nodes[0], scope))
    return tupleOf(openShape(typeExpression(nodes[0], scope)));
  for (const each of ellipses) invalidForm(each, "`...` can only be the second of two arguments of `tuple`");
  return tupleOf(
    fixedShape(nodes.map((each) => (each.kind === Kind.Ellipsis ? UNKNOWN : typeExpression(each, scope)))),
  );
}

function parameterList(nodes: readonly Expression[], scope: Scope): Type {
  const pack = nodes.some((each) => isUnpacked(each, scope)) ? packOf(nodes, scope) : null;
  const shape =
    pack?.kind === "instance" && pack.tuple ? pack.tuple : fixedShape(nodes.map((each) => typeExpression(each, scope)));
  const leading = shape.prefix.map((type) => parameter(null, "positional-only", type));
  const tail = tupleOf({ ...shape, prefix: [] });
  const rest =
    shape.rest === null ? [] : expandParameter({ ...parameter(null, "var-positional", tail), isUnpacked: true }, tail);
  return callable([signature(leading.concat(rest), UNKNOWN)], "parameters");
}

/** What `[int, str]`, `...`, `P` or `Concatenate[int, P]` stands for, or null if the node is none of these. */
export function parametersFrom(node: Expression, scope: Scope): Type | null {
  if (node.kind === Kind.Ellipsis) return callable([gradualSignature()], "parameters");
  if (node.kind === Kind.List && node.elts.length === 1 && node.elts[0].kind === Kind.Ellipsis) {
    invalidForm(node, "`...` stands for any parameters only without the square brackets");
    return callable([gradualSignature()], "parameters");
  }
  if (node.kind === Kind.List) return parameterList(node.elts, scope);
  if (node.kind === Kind.Str) {
    const inner = scope.module.unquote(node);
    return inner && parametersFrom(inner, scope);
  }
  if (node.kind === Kind.Subscript && isSpecial(peek(node.value, scope), "Concatenate")) {
    const nodes = argumentNodes(node);
    const prefix = nodes.slice(0, -1).map((each) => parameter(null, "positional-only", typeExpression(each, scope)));
    const last = nodes.at(-1);
    const tail = last === undefined || last.kind === Kind.List ? null : parametersFrom(last, scope);
    if (tail === null || nodes.length < 2)
      report(
        nodes.length < 2 ? "invalid-type-form" : "invalid-type-arguments",
        node,
        "`Concatenate` takes some types and then a `ParamSpec` or `...`",
      );
    return callable(
      [
        tail?.kind === "typevar"
          ? signature([...prefix, ...paramSpecParameters(tail)], UNKNOWN)
          : gradualSignature(UNKNOWN, tail ? prefix : []),
      ],
      "parameters",
    );
  }
  if (node.kind !== Kind.Name && node.kind !== Kind.Attribute) return null;
  const value = infer(node, scope);
  if (value.kind === "typevar-object" && value.info.flavour === "ParamSpec") return typeExpression(node, scope);
  const isVague =
    value.kind === "dynamic" ||
    (isSpecial(value, "Any") &&
      node.parent?.parent?.kind === Kind.Subscript &&
      !isSpecial(peek(node.parent.parent.value, scope), "Callable"));
  return isVague ? callable([gradualSignature()], "parameters") : null;
}
