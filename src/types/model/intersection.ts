import { constraintsOf, limitsOf } from "../annotations/type-variables.js";
import { enumMembers } from "../classes/enums.js";
import { isSubtype } from "../relations/assignable.js";
import { areDisjoint } from "../relations/disjoint.js";
import { sameType } from "./keys.js";
import { objectType } from "./known.js";
import { FALSE, isInstanceOf, isObject, membersOf, NEVER, PENDING, TRUE, type Type, textLiteral } from "./type.js";
import { mapUnion, union } from "./union.js";

/** Further exclusions are dropped, which only widens the type, so that a long `elif` chain stays cheap. */
const MAX_NEGATIVES = 32;

export function intersect(types: readonly Type[]): Type {
  return types.length === 0 ? objectType() : types.reduce(both);
}

export function negate(type: Type): Type {
  return subtract(objectType(), type);
}

/** The values of `type` that are not in `excluded`. */
export function subtract(type: Type, excluded: Type): Type {
  if (type === PENDING || excluded === PENDING) return PENDING;
  return membersOf(excluded).reduce((rest, member) => {
    if (member.kind !== "intersection") return mapUnion(rest, (each) => addNegative(each, member));
    return union([
      ...member.positive.map((each) => subtract(rest, each)),
      ...member.negative.map((each) => both(rest, each)),
    ]);
  }, type);
}

/** The values of a `bool` or of an enum, each as a type. */
export function valuesOf(type: Type): readonly Type[] | null {
  if (type.kind !== "instance") return null;
  if (isInstanceOf(type, "builtins.bool")) return [TRUE, FALSE];
  const { cls } = type;
  const members = enumMembers(cls);
  return members?.isClosed
    ? members.names.map((name) => ({ kind: "enum-member", cls, name, isDeclared: false }))
    : null;
}

function both(left: Type, right: Type): Type {
  if (left === PENDING || right === PENDING) return PENDING;
  return mapUnion(left, (one) =>
    mapUnion(right, (other) => {
      if (other.kind !== "intersection") return addPositive(one, other);
      return other.negative.reduce(subtract, other.positive.reduce(both, one));
    }),
  );
}

function partsOf(type: Type): [positive: readonly Type[], negative: readonly Type[]] {
  return type.kind === "intersection" ? [type.positive, type.negative] : [isObject(type) ? [] : [type], []];
}

function assemble(positive: readonly Type[], negative: readonly Type[]): Type {
  if (negative.length === 0 && positive.length <= 1) return positive[0] ?? objectType();
  return { kind: "intersection", positive, negative };
}

function addPositive(type: Type, added: Type): Type {
  if (isObject(added)) return type;
  const [positive, negative] = partsOf(type);
  if (added.kind === "dynamic") {
    return positive.some((each) => each.kind === "dynamic") ? type : assemble([...positive, added], negative);
  }
  if (added.kind === "truthy" || added.kind === "falsy") {
    const hasFewValues = positive.some((each) => isInstanceOf(each, "builtins.bool") || each.kind === "literal-string");
    if (hasFewValues) return addNegative(type, { kind: added.kind === "truthy" ? "falsy" : "truthy" });
  }
  if (positive.some((each) => sameType(each, added) || isSubtype(each, added))) return type;
  if (positive.some((each) => areDisjoint(each, added))) return NEVER;
  const kept = positive.filter((each) => !isSubtype(added, each));
  return negative.reduce(subtract, assemble([...kept, added], []));
}

function addNegative(type: Type, excluded: Type): Type {
  if (excluded.kind === "dynamic") return addPositive(type, excluded);
  if (isObject(excluded)) return NEVER;
  const [positive, negative] = partsOf(type);
  if (positive.some((each) => isSubtype(each, excluded))) return NEVER;
  if (positive.some((each) => areDisjoint(each, excluded))) return type;
  if (negative.length >= MAX_NEGATIVES || negative.some((each) => isSubtype(excluded, each))) return type;
  for (const [at, each] of positive.entries()) {
    const rest = remainder(each, excluded);
    if (rest !== null) return negative.reduce(subtract, intersect(positive.with(at, rest)));
  }
  const isNonEmptyString = excluded.kind === "falsy" && positive.some((each) => each.kind === "literal-string");
  const all = [...negative.filter((each) => !isSubtype(each, excluded)), isNonEmptyString ? textLiteral("") : excluded];
  if (positive.some((each) => isExhausted(each, all))) return NEVER;
  const [only] = positive;
  const left =
    positive.length === 1 && only.kind === "typevar"
      ? constraintsOf(only.info).filter((each) => !all.some((out) => isSubtype(each, out)))
      : [];
  return left.length === 1 && all.every((out) => areDisjoint(left[0], out))
    ? assemble([only, left[0]], [])
    : assemble(positive, all);
}

/** What is left of a type with few values, if the exclusion picks out some of them. */
function remainder(type: Type, excluded: Type): Type | null {
  if (type.kind === "literal-string" && excluded.kind === "truthy") return textLiteral("");
  const isPicky = ["literal", "enum-member", "truthy", "falsy"].includes(excluded.kind);
  const values = isPicky ? valuesOf(type) : null;
  const kept = values?.filter((value) => !isSubtype(value, excluded));
  return kept === undefined || kept.length === values?.length ? null : union(kept);
}

function isExhausted(type: Type, negative: readonly Type[]): boolean {
  if (type.kind !== "typevar") return false;
  const choices = limitsOf(type.info).flatMap(membersOf);
  return choices.length > 0 && choices.every((choice) => negative.some((each) => isSubtype(choice, each)));
}
