/** Calling a value of any type. */

import type { Node } from "../../syntax/tree.js";
import { aliasedClass } from "../annotations/special-forms.js";
import { upperBound } from "../annotations/type-variables.js";
import { report } from "../engine/notes.js";
import { signaturesOf } from "../infer/function-info.js";
import { specialMethod } from "../members/lookup.js";
import { exactClass, toInstance } from "../members/meta.js";
import { quoted } from "../model/display.js";
import { intersect } from "../model/intersection.js";
import { DIVERGENT, isInstanceOf, type Type, UNKNOWN } from "../model/type.js";
import { union } from "../model/union.js";
import { isAssignable } from "../relations/assignable.js";
import { type Argument, commitArgument, typed } from "./arguments.js";
import { boundSignatures } from "./bind-self.js";
import { MAX_INDIRECTION } from "./callable.js";
import { construct } from "./constructors.js";
import { callOverloads } from "./overloads.js";
import type { CallResult } from "./signature-call.js";

export function returning(type: Type): CallResult {
  return { type, problems: [], checked: [] };
}

export function callWithTypes(callee: Type, types: readonly Type[]): CallResult {
  return call(
    callee,
    types.map((type) => typed(type)),
    null,
  );
}

export function call(callee: Type, args: readonly Argument[], expected: Type | null, depth = 0): CallResult {
  if (depth > MAX_INDIRECTION) return returning(DIVERGENT);
  switch (callee.kind) {
    case "dynamic":
    case "never":
      return returning(callee);
    case "function":
      return callOverloads(signaturesOf(callee), args, expected);
    case "method":
      return callOverloads(boundSignatures(callee), args, expected);
    case "callable":
      return callOverloads(callee.signatures, args, expected);
    case "class":
    case "subclass":
      return construct(callee, args, expected, depth);
    case "union": {
      const results = callee.members.map((each) => call(each, args, expected, depth));
      const isHopeless = results.every(
        ({ type, problems }) => type === UNKNOWN && problems[0]?.rule === "not-callable",
      );
      return isHopeless ? notCallable(callee) : together(results);
    }
    case "intersection":
      return callIntersection(callee, callee.positive, args, expected, depth);
    case "typevar":
      return call(upperBound(callee), args, expected, depth + 1);
    case "special": {
      const cls = aliasedClass(callee.name);
      if (cls !== null && !cls.known?.startsWith("builtins.")) return construct(cls.type, args, expected, depth);
      return callee.name === "NamedTuple" || callee.name === "TypedDict" ? returning(UNKNOWN) : notCallable(callee);
    }
    case "form":
      if (callee.style === "union" || callee.style === "Literal") return notCallable(callee);
      return callee.meaning.kind === "instance"
        ? call(exactClass(callee.meaning), args, expected, depth + 1)
        : returning(UNKNOWN);
    default: {
      if (isInstanceOf(callee, "types.NotImplementedType")) return notCallable(callee);
      if (callee.kind === "instance" && callee.partial) return call(callee.partial.rest, args, expected, depth);
      const method = specialMethod(callee, "__call__");
      if (method === null) return notCallable(callee);
      const result = call(method.type, args, expected, depth + 1);
      return method.isDefinite ? result : { ...result, problems: notCallable(callee).problems };
    }
  }
}

function notCallable(callee: Type): CallResult {
  return {
    type: UNKNOWN,
    problems: [{ rule: "not-callable", at: null, message: () => `${quoted(callee)} cannot be called` }],
    checked: [],
  };
}

export function together(results: readonly CallResult[]): CallResult {
  if (results.length === 1) return results[0];
  return {
    type: union(results.map(({ type }) => type)),
    problems: results.flatMap(({ problems }) => problems),
    checked: results.find(({ checked }) => checked.length > 0)?.checked ?? [],
  };
}

/** It is enough that one part takes the arguments. For a class, a subclass's constructor replaces a bound's. */
function callIntersection(
  callee: Type,
  parts: readonly Type[],
  args: readonly Argument[],
  expected: Type | null,
  depth: number,
): CallResult {
  const isOpen = (part: Type) => part.kind === "subclass" && part.of.kind === "typevar";
  const narrower = parts.filter((part) => (part.kind === "subclass" || part.kind === "class") && !isOpen(part));
  if (narrower.length > 0 && parts.some(isOpen)) {
    const result = call(narrower[0], args, expected, depth);
    const variables = parts.flatMap((part) => (part.kind === "subclass" && isOpen(part) ? [part.of] : []));
    const isInstance = isAssignable(result.type, toInstance(narrower[0]) ?? UNKNOWN);
    return isInstance ? { ...result, type: intersect([...variables, result.type]) } : result;
  }
  const results = parts.map((each) => call(each, args, expected, depth));
  const fitting = results.filter(({ problems }) => problems.length === 0);
  if (fitting.length > 0) return { ...fitting[0], type: intersect(fitting.map(({ type }) => type)) };
  return results.find(({ problems }) => problems[0].rule !== "not-callable") ?? notCallable(callee);
}

/** Calls a special method as the interpreter does. Null if the value has none. */
export function callSpecial(
  value: Type,
  name: string,
  args: readonly Argument[],
  expected: Type | null = null,
): (CallResult & { isDefinite: boolean }) | null {
  const method = specialMethod(value, name);
  if (method === null) return null;
  const { type, problems, checked } = call(method.type, args, expected);
  return { type, problems, checked, isDefinite: method.isDefinite };
}

/** Reports what is wrong inside the arguments, as they were finally inferred. */
export function commitArguments({ checked }: CallResult, args: readonly Argument[]): void {
  const contexts = new Map(checked.map(({ argument, context }) => [argument, context]));
  for (const argument of args) commitArgument(argument, contexts.get(argument) ?? null);
}

export function reportProblems({ problems }: CallResult, site: Node): void {
  for (const { rule, at, message } of problems) report(rule, at ?? site, message());
}
