import { upperBound } from "../annotations/type-variables.js";
import { signaturesOfValue } from "../calls/callable.js";
import type { ClassInfo } from "../classes/class-info.js";
import { dataclassOptions, isDecoratedWith } from "../classes/decorations.js";
import { isFinal } from "../classes/enums.js";
import { typedDictKeys } from "../classes/fields.js";
import { unknownInstance } from "../classes/generics.js";
import { slotNames } from "../classes/implicit-attributes.js";
import { ancestryOf, derivesFrom, isProtocol, isTypedDict, metaclassOf, mroOf, upcast } from "../classes/mro.js";
import { varianceAt } from "../classes/variance.js";
import { memo } from "../engine/memo.js";
import { isCautious } from "../engine/program.js";
import { memberOf } from "../members/lookup.js";
import { instanceFallback, runtimeInstance } from "../members/meta.js";
import { sameType } from "../model/keys.js";
import { knownInstance } from "../model/known.js";
import { hasDynamic, variablesIn } from "../model/transform.js";
import { shapeOf, withLength } from "../model/tuples.js";
import { type InstanceType, isObject, type TupleShape, type Type } from "../model/type.js";
import { isAssignable, isSubtype } from "./assignable.js";
import { truthOf } from "./truthiness.js";

/** The kinds of type whose values all have one known class. */
const EXACT = new Set<Type["kind"]>([
  "literal",
  "literal-string",
  "enum-member",
  "class",
  "function",
  "method",
  "module",
  "special",
  "form",
  "typevar-object",
  "alias-object",
  "property",
  "super",
]);

export function hasExactClass(type: Type): boolean {
  return EXACT.has(type.kind);
}

/** Whether no value can have both types. */
export function areDisjoint(a: Type, b: Type): boolean {
  if (a.kind === "never" || b.kind === "never") return true;
  if (a.kind === "dynamic" || b.kind === "dynamic" || a === b) return false;
  return compound(a, b) ?? compound(b, a) ?? structural(a, b) ?? structural(b, a) ?? nominal(a, b);
}

function compound(a: Type, b: Type): boolean | null {
  if (a.kind === "union") return a.members.every((each) => areDisjoint(each, b));
  if (b.kind === "union") return null;
  if (a.kind === "intersection") {
    const isExcluded = (one: Type, other: Type) =>
      one.kind === "intersection" && one.negative.some((each) => sameType(other, each) || isSubtype(other, each));
    return isExcluded(a, b) || isExcluded(b, a) || a.positive.some((each) => areDisjoint(each, b));
  }
  return a.kind === "typevar" && b.kind !== "intersection" ? areDisjoint(upperBound(a), b) : null;
}

function isClosed(type: Type): boolean {
  return hasExactClass(type) || (type.kind === "instance" && isFinal(runtimeInstance(type).cls));
}

function structural(a: Type, b: Type): boolean | null {
  if (a.kind === "truthy" || a.kind === "falsy") return truthOf(b) === (a.kind === "falsy");
  if (b.kind === "truthy" || b.kind === "falsy") return null;
  if (a.kind === "has-attribute")
    return (
      isClosed(b) && b.kind !== "function" && b.kind !== "class" && b.kind !== "module" && memberOf(b, a.name) === null
    );
  if (a.kind === "callable") return isClosed(b) && signaturesOfValue(b) === null;
  return a.kind === "instance" && isProtocol(a.cls) ? isClosed(b) && !isAssignable(b, unknownInstance(a.cls)) : null;
}

function nominal(a: Type, b: Type): boolean {
  if (isObject(a) || isObject(b)) return false;
  if (hasExactClass(a) && hasExactClass(b)) return !isAssignable(a, b) && !isAssignable(b, a);
  if (a.kind === "subclass" && b.kind === "subclass") return areDisjoint(a.of, b.of);
  if (hasExactClass(b)) return nominal(b, a);
  if (a.kind === "class" && b.kind === "subclass") {
    const bound = b.of.kind === "typevar" ? upperBound(b.of) : b.of;
    return !isAssignable(a.instance ?? unknownInstance(a.cls), bound);
  }
  const [one, other] = [atRunTime(a), atRunTime(b)];
  if (one.kind !== "instance" || other.kind !== "instance") return false;
  if (hasExactClass(a)) {
    const isLoose = a.kind === "form" || a.kind === "special" || (a.kind === "class" && a.instance !== null);
    return (
      b.kind === "subclass" || (!isLoose && !derivesFrom(one.cls, other.cls) && !ancestryOf(one.cls).hasUnknownBase)
    );
  }
  if (a.kind === "instance" && b.kind === "instance" && isTypedDict(a.cls) && isTypedDict(b.cls))
    return keysConflict(a, b);
  return instancesAreDisjoint(one, other);
}

function atRunTime(type: Type): Type {
  const instance = instanceFallback(type);
  if (instance.kind !== "instance") return instance;
  return isTypedDict(instance.cls) ? knownInstance("builtins.dict") : runtimeInstance(instance);
}

function keysConflict(a: InstanceType, b: InstanceType): boolean {
  const theirs = typedDictKeys(b);
  return [...typedDictKeys(a).values()].some(({ name, type, default: shown }) => {
    const other = theirs.get(name);
    return (
      other !== undefined &&
      (shown === null || other.default === null) &&
      !hasTypedDict(type) &&
      areDisjoint(type, other.type)
    );
  });
}

function hasTypedDict(type: Type): boolean {
  return type.kind === "union"
    ? type.members.some(hasTypedDict)
    : type.kind === "instance" && (isTypedDict(type.cls) || type.tuple !== null);
}

function instancesAreDisjoint(a: InstanceType, b: InstanceType): boolean {
  const [left, right] = [shapeOf(a), shapeOf(b)];
  if (left !== null && right !== null && (a.tuple !== null || b.tuple !== null)) return shapesAreDisjoint(left, right);
  const [raised, other] = derivesFrom(a.cls, b.cls) ? [upcast(a, b.cls), b] : [upcast(b, a.cls), a];
  if (raised === null) return classesAreDisjoint(a.cls, b.cls);
  if (isCautious()) return false;
  return raised.args.some((arg, at) => {
    const pair = [arg, other.args[at]];
    const isFixed =
      varianceAt(other.cls, at) === "invariant" && !pair.some(hasDynamic) && variablesIn(pair).length === 0;
    return isFixed && !(isAssignable(pair[0], pair[1]) && isAssignable(pair[1], pair[0]));
  });
}

function shapesAreDisjoint(a: TupleShape, b: TupleShape): boolean {
  if (a.rest !== null && b.rest !== null)
    return a.prefix.some((each, at) => at < b.prefix.length && areDisjoint(each, b.prefix[at]));
  const { length } = (a.rest === null ? a : b).prefix;
  const [left, right] = [withLength(a, length), withLength(b, length)];
  return left === null || right === null || left.some((each, at) => areDisjoint(each, right[at]));
}

/** Whether no class can derive from both. */
export function classesAreDisjoint(a: ClassInfo, b: ClassInfo): boolean {
  if (derivesFrom(a, b) || derivesFrom(b, a)) return false;
  if ([a, b].some((cls) => isFinal(cls) && !ancestryOf(cls).hasUnknownBase)) return true;
  const unrelated = (x: ClassInfo | null, y: ClassInfo | null) =>
    x !== null && y !== null && !derivesFrom(x, y) && !derivesFrom(y, x);
  if (unrelated(layoutBase(a), layoutBase(b))) return true;
  const [one, other] = [metaclassOf(a), metaclassOf(b)];
  return (
    one.kind === "instance" &&
    other.kind === "instance" &&
    unrelated(one.cls, other.cls) &&
    (isFinal(one.cls) || isFinal(other.cls))
  );
}

/** The nearest base that fixes how instances are laid out in memory. */
export function layoutBase(cls: ClassInfo): ClassInfo | null {
  const fixesLayout = (base: ClassInfo | null) =>
    base !== null &&
    (isDecoratedWith(base, "typing.disjoint_base") ||
      (slotNames(base)?.some((name) => name !== "__weakref__" && name !== "__dict__") ??
        dataclassOptions(base)?.get("slots")));
  return memo(cls.cell<ClassInfo | null>("layout"), { initial: null }, () => mroOf(cls).find(fixesLayout) ?? null);
}
