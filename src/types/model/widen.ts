import { defaultInstance, instanceWith, unknownInstance } from "../classes/generics.js";
import { varianceAt } from "../classes/variance.js";
import type { Recovery } from "../engine/memo.js";
import { signaturesOf } from "../infer/function-info.js";
import { subclassOf } from "../members/meta.js";
import { isAssignable } from "../relations/assignable.js";
import { intersect } from "./intersection.js";
import { sameType } from "./keys.js";
import { classOfLiteral, numericTower, strType } from "./known.js";
import { callable } from "./signature.js";
import { childrenOf, contains, mapChildren } from "./transform.js";
import type { InstanceType } from "./type.js";
import { DIVERGENT, isNone, membersOf, PENDING, type Type, UNKNOWN } from "./type.js";
import { filterUnion, mapUnion, union } from "./union.js";

/** Forgets what is too precise for something that can change: `Literal[1]` becomes `int`. */
export function promote(type: Type): Type {
  switch (type.kind) {
    case "literal":
      return type.isDeclared ? type : classOfLiteral(type);
    case "enum-member":
      return type.isDeclared ? type : defaultInstance(type.cls);
    case "callable":
      if (type.style !== "function") return type;
      return callable(
        type.signatures.map((each) => ({ ...each, returns: promote(each.returns) })),
        type.style,
      );
    case "property":
      return defaultInstance(type.cls);
    case "literal-string":
      return strType();
    case "function":
      return callable(signaturesOf(type), "function");
    case "instance":
      if (type.isEmpty !== undefined) return defaultInstance(type.cls);
      return type.tuple !== null ? mapChildren(type, promote) : (numericTower(type.cls) ?? promoteArguments(type));
    case "union":
      return mapUnion(type, promote);
    case "intersection":
      return intersect(type.positive.map(promote));
    default:
      return type;
  }
}

/** Only covariant arguments can be widened without changing what the value is. */
function promoteArguments(type: InstanceType): Type {
  const widen = (arg: Type, at: number) =>
    arg.kind === "literal" && varianceAt(type.cls, at) === "covariant" ? promote(arg) : arg;
  return type.args.some((arg, at) => widen(arg, at) !== arg) && type.partial === undefined
    ? instanceWith(type.cls, type.args.map(widen))
    : type;
}

/** The same, where a lone `None` is most likely a placeholder for something else. */
export function promoteStored(type: Type): Type {
  return isNone(type) ? union([type, UNKNOWN]) : promote(type);
}

export function promoteAttribute(type: Type): Type {
  return mapUnion(promote(type), (each) =>
    each.kind === "class" && each.instance === null ? subclassOf(defaultInstance(each.cls)) : each,
  );
}

export function depthOf(type: Type): number {
  const deepest = childrenOf(type).reduce((most, child) => Math.max(most, depthOf(child)), 0);
  return type.kind === "union" || type.kind === "intersection" ? deepest : deepest + 1;
}

const MAX_SIZE = 4000;
const sizes = new WeakMap<Type, number>();

function sizeOf(type: Type): number {
  const children = childrenOf(type);
  if (children.length === 0) return 1;
  const size = sizes.get(type) ?? children.reduce((sum, child) => sum + sizeOf(child), 1);
  sizes.set(type, size);
  return size;
}

/** Each `x = (x, x)` doubles a type, so one that has grown huge keeps only its outermost classes. */
export function withinSize(type: Type): Type {
  return sizeOf(type) <= MAX_SIZE
    ? type
    : mapUnion(type, (each) =>
        each.kind === "instance" ? unknownInstance(each.cls) : each.kind === "callable" ? UNKNOWN : each,
      );
}

function isGrowing(type: Type): boolean {
  return type.kind !== "dynamic" && contains(type, (each) => each === PENDING || each === DIVERGENT);
}

function cutOff(type: Type): Type {
  return mapChildren(type, (child) => (type.kind === "intersection" ? child : DIVERGENT));
}

function withoutPending(type: Type): Type {
  return mapChildren(type, (child) => (child === PENDING ? DIVERGENT : withoutPending(child)));
}

export function withoutLiterals(type: Type): Type {
  if (type.kind === "literal" && type.base !== "bool") return classOfLiteral(type);
  return type.kind === "union" || (type.kind === "instance" && type.tuple) ? mapChildren(type, withoutLiterals) : type;
}

/** The next guess at a type that depends on itself. It widens faster with each round, so that the rounds end. */
export function converge(previous: Type, next: Type, round: number): Type {
  if (sameType(previous, next)) return previous;
  if (previous === PENDING) return withoutPending(next);
  if (round < 2 && !isGrowing(previous)) return next;
  const known = membersOf(previous);
  const limit = depthOf(previous);
  const tamed = mapUnion(withoutPending(next), (member) => {
    const same = known.find(
      (each) =>
        sameType(each, member) ||
        (isGrowing(each) && each.kind === member.kind && isAssignable(member, each) && depthOf(member) > 1),
    );
    if (same !== undefined) return same;
    if (depthOf(member) <= limit) return round < 3 ? member : withoutLiterals(member);
    if (round > 6) return UNKNOWN;
    return known.find((each) => each.kind === member.kind && isGrowing(each)) ?? cutOff(member);
  });
  const endless = membersOf(tamed).filter((each) => isGrowing(each) && !known.includes(each));
  const isCovered = (type: Type) =>
    type.kind === "instance" &&
    depthOf(type) > 1 &&
    endless.some(
      (each) => each.kind === "instance" && each.cls === type.cls && isAssignable(type, each) && !sameType(type, each),
    );
  const merged = filterUnion(union([previous, tamed]), (each) => !isCovered(each));
  return sameType(previous, merged) ? previous : merged;
}

export const TYPE_CYCLE: Recovery<Type> = { initial: PENDING, refine: converge, vague: UNKNOWN };
