/** The arguments of a call, and which parameters they go to. */

import { Kind } from "../../syntax/kind.js";
import type { Arguments, Expression, Node } from "../../syntax/tree.js";
import { listedPairs, typedDictKeys } from "../classes/fields.js";
import { isTypedDictInstance } from "../classes/mro.js";
import { report } from "../engine/notes.js";
import type { Scope } from "../flow/scope.js";
import { infer, peek } from "../infer/expressions.js";
import { displayedElements, iteratedShape, mappingItems } from "../infer/iteration.js";
import { strType } from "../model/known.js";
import { isNamed, isPositional, isVariadic, type Parameter, type Signature } from "../model/signature.js";
import { contains } from "../model/transform.js";
import { fixedShape } from "../model/tuples.js";
import { type Type, UNKNOWN } from "../model/type.js";
import { union } from "../model/union.js";
import { isAssignable } from "../relations/assignable.js";
import type { TypeRule } from "../rule-names.js";

export interface Argument {
  /** An expression is inferred anew for each parameter that it is tried against. */
  readonly value: { readonly node: Expression; readonly scope: Scope } | Type;
  readonly name: string | null;
  /** It stands for any number of values of its type. */
  readonly spread: "*" | "**" | null;
  /** Where a fault in it is reported. */
  readonly at: Node | null;
}

export interface Problem {
  readonly rule: TypeRule;
  readonly at: Node | null;
  /** Lazy, since most problems belong to overloads that are merely tried. */
  readonly message: () => string;
}

export function typed(value: Type, name: string | null = null): Argument {
  return { value, name, spread: null, at: null };
}

export function written(node: Expression, scope: Scope): Argument {
  return { value: { node, scope }, name: null, spread: null, at: node };
}

export function nodeOf({ value }: Argument): Expression | null {
  return "kind" in value ? null : value.node;
}

export function typeOfArgument({ value }: Argument, expected: Type | null = null): Type {
  return "kind" in value ? value : peek(value.node, value.scope, expected);
}

/** Reports what is wrong inside an argument, once it is settled what is expected of it. */
export function commitArgument({ value }: Argument, expected: Type | null): void {
  if (!("kind" in value)) infer(value.node, value.scope, expected);
}

export function argumentsOf({ args, keywords }: Arguments, scope: Scope): Argument[] {
  const all: Argument[] = [];
  for (const node of args) {
    if (node.kind !== Kind.Starred) {
      all.push(written(node, scope));
      continue;
    }
    const source = infer(node.value, scope);
    const shape = iteratedShape(source, false, node.value);
    const listed = node.value.kind === Kind.List ? displayedElements(node.value, scope) : null;
    const { prefix, rest, suffix } = listed === null ? shape : fixedShape(listed);
    for (const value of prefix) all.push({ value, name: null, spread: null, at: node });
    const value = rest && union([rest, ...suffix]);
    // Which value goes to which parameter is lost if there are several possible sequences.
    if (value !== null)
      all.push({
        value: value.kind === "union" && source.kind !== "instance" ? UNKNOWN : value,
        name: null,
        spread: "*",
        at: node,
      });
  }
  for (const keyword of keywords) {
    if (keyword.name !== null) {
      all.push({ value: { node: keyword.value, scope }, name: keyword.name.id, spread: null, at: keyword });
      continue;
    }
    const type = infer(keyword.value, scope);
    const pairs = keyword.value.kind === Kind.Dict ? listedPairs(keyword.value, scope) : null;
    if (pairs !== null) {
      for (const [name, node] of new Map(pairs))
        all.push({ value: peek(node, scope), name, spread: null, at: keyword });
    } else if (isTypedDictInstance(type)) {
      for (const { name, type: value } of typedDictKeys(type).values())
        all.push({ value, name, spread: null, at: keyword });
    } else {
      const [key, value] = mappingItems(type, keyword.value);
      if (!isAssignable(key, strType()))
        report("invalid-argument-type", keyword, "the keys after `**` must be strings");
      // Each key of a mixed dictionary is likely meant for a parameter of its own type.
      const isMixed =
        keyword.value.kind === Kind.Dict ||
        (value.kind === "union" && !isParameter(keyword.value, scope)) ||
        contains(type, isTypedDictInstance);
      all.push({
        value: isMixed ? UNKNOWN : value,
        name: null,
        spread: "**",
        at: keyword,
      });
    }
  }
  return all;
}

function isParameter(node: Expression, scope: Scope): boolean {
  const place = node.kind === Kind.Name ? scope.index.places.get(node.id) : undefined;
  return place?.bindings.length === 1 && place.bindings[0].node.kind === Kind.Parameter;
}

export interface Match {
  readonly argument: Argument;
  readonly parameter: Parameter;
}

export interface Matching {
  readonly matches: readonly Match[];
  readonly problems: readonly Problem[];
}

export function matchArguments({ parameters }: Signature, args: readonly Argument[]): Matching {
  const matches: Match[] = [];
  const problems: Problem[] = [];
  const filled = new Set<Parameter>();
  const give = (argument: Argument, parameter: Parameter) => {
    matches.push({ argument, parameter });
    filled.add(parameter);
  };
  const positional = parameters.filter(isPositional);
  const rest = parameters.find(({ category }) => category === "var-positional");
  const restByName = parameters.find(({ category }) => category === "var-keyword");
  let next = 0;
  let hasSpread = false;

  for (const argument of args) {
    const { name, spread, at } = argument;
    if (spread === "*") {
      const isTaken = (each: Parameter) => isNamed(each) && args.some((other) => other.name === each.name);
      // If all parameters are required, the values after the spread can only be for the last of them.
      const isRigid = rest === undefined && positional.every((each) => each.default === null && !isTaken(each));
      const later = isRigid
        ? args.slice(args.indexOf(argument)).filter((each) => each.name === null && each.spread === null).length
        : 0;
      hasSpread = !isRigid;
      while (next < positional.length - later && !isTaken(positional[next])) give(argument, positional[next++]);
      if (rest !== undefined) give(argument, rest);
    } else if (name !== null) {
      const target = parameters.find((each) => each.name === name && isNamed(each)) ?? restByName;
      const isPositionalOnly = target === undefined && positional.find((each) => each.name === name);
      if (isPositionalOnly) {
        filled.add(isPositionalOnly);
        problems.push({
          rule: "positional-only-parameter-as-kwarg",
          at,
          message: () => `\`${name}\` can only be passed by position`,
        });
      } else if (target === undefined) {
        problems.push({ rule: "unknown-argument", at, message: () => `there is no parameter named \`${name}\`` });
      } else if (filled.has(target) && target !== restByName) {
        problems.push({ rule: "parameter-already-assigned", at, message: () => `\`${name}\` is given more than once` });
      } else give(argument, target);
    } else if (spread === null) {
      const target = positional[next++] ?? rest;
      if (target !== undefined) give(argument, target);
      else if (next === positional.length + 1 && !hasSpread) {
        const message = () =>
          `at most ${positional.length} positional ${positional.length === 1 ? "argument is" : "arguments are"} taken`;
        problems.push({ rule: "too-many-positional-arguments", at, message });
      }
    }
  }
  const open = parameters.filter((each) => each === restByName || (isNamed(each) && !filled.has(each)));
  for (const argument of args) if (argument.spread === "**") for (const each of open) give(argument, each);

  const missing = parameters.filter((each) => !filled.has(each) && each.default === null && !isVariadic(each));
  if (missing.length > 0) {
    const names = () =>
      missing.map((each) => (each.name === null ? `number ${parameters.indexOf(each) + 1}` : `\`${each.name}\``));
    problems.push({
      rule: "missing-argument",
      at: null,
      message: () => `no value is given for parameter ${names().join(", ")}`,
    });
  }
  return { matches, problems };
}
