/** What the annotation of a function expects of its `return` and `yield`. */

import { Kind } from "../../syntax/kind.js";
import type { Yield, YieldFrom } from "../../syntax/tree.js";
import { argumentsFor } from "../classes/mro.js";
import { report } from "../engine/notes.js";
import type { Scope } from "../flow/scope.js";
import { quoted } from "../model/display.js";
import { boolType, knownInstance, noneType } from "../model/known.js";
import { elementOf } from "../model/tuples.js";
import { type Type, UNKNOWN } from "../model/type.js";
import { mapUnion, union } from "../model/union.js";
import { isAssignable } from "../relations/assignable.js";
import { infer } from "./expressions.js";
import { functionAt } from "./function-info.js";
import { iteratedShape } from "./iteration.js";
import { declaredReturn } from "./signatures.js";

function annotationAround({ node, outer }: Scope): Type | null {
  return node.kind === Kind.FunctionDef && outer !== null ? declaredReturn(functionAt(node, outer)) : null;
}

/** What is yielded, sent and returned. */
function generatorParts(type: Type): readonly (Type | undefined)[] {
  if (type.kind === "union") {
    const all = type.members.map(generatorParts);
    const column = (at: number) => all.map((parts) => parts[at] ?? noneType());
    return all.some(({ length }) => length === 0) ? [] : [union(column(0)), union(column(1)), union(column(2))];
  }
  if (type.kind === "instance" && type.cls.scope.module.name === "builtins") return [];
  const full = argumentsFor(type, "typing.Generator") ?? argumentsFor(type, "typing.AsyncGenerator");
  const plain = full ?? argumentsFor(type, "typing.Iterable") ?? argumentsFor(type, "typing.AsyncIterable");
  return full ?? (plain === null ? [] : [plain[0], noneType(), noneType()]);
}

export function expectedReturn(scope: Scope): Type | null {
  const declared = annotationAround(scope);
  if (declared === null) return null;
  if (scope.index.isGenerator) return generatorParts(declared)[2] ?? null;
  return mapUnion(declared, (each) => (each.kind === "guard" ? boolType() : each));
}

export function yieldType(node: Yield | YieldFrom, scope: Scope): Type {
  const [expected, sent] = generatorParts(annotationAround(scope) ?? UNKNOWN);
  const context = expected && (node.kind === Kind.Yield ? expected : knownInstance("typing.Iterable", expected));
  const value = node.value === null ? noneType() : infer(node.value, scope, context);
  const yielded = node.kind === Kind.Yield ? value : elementOf(iteratedShape(value, false, node.value));
  if (expected !== undefined && !isAssignable(yielded, expected)) {
    report("invalid-yield", node.value ?? node, `${quoted(expected)} must be yielded, not ${quoted(yielded)}`);
  }
  const passedTo =
    node.kind === Kind.YieldFrom
      ? (argumentsFor(value, "typing.Generator")?.[1] ?? (value.kind === "instance" ? noneType() : UNKNOWN))
      : UNKNOWN;
  if (sent !== undefined && !isAssignable(sent, passedTo)) {
    report("invalid-yield", node.value ?? node, `${quoted(value)} cannot be sent ${quoted(sent)}`);
  }
  return node.kind === Kind.Yield
    ? (sent ?? UNKNOWN)
    : mapUnion(value, (each) => argumentsFor(each, "typing.Generator")?.[2] ?? UNKNOWN);
}
