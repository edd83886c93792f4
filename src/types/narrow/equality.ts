/** Narrowing by `is`, `==`, `in` and `len`. */

import type { CompareOperator } from "../../syntax/tree.js";
import { constraintsOf, upperBound } from "../annotations/type-variables.js";
import { definesOutsideStdlib, enumMembers, isFinal } from "../classes/enums.js";
import { typedDictKeys } from "../classes/fields.js";
import { argumentsFor, derivesFromKnown, isProtocol, isTypedDictInstance, mroOf } from "../classes/mro.js";
import { isCautious } from "../engine/program.js";
import { identityOf, isSingleton } from "../infer/comparisons.js";
import { iteratedShape } from "../infer/iteration.js";
import { instanceFallback } from "../members/meta.js";
import { intersect, subtract, valuesOf } from "../model/intersection.js";
import { noneType } from "../model/known.js";
import { elementOf, fixedTuple, shapeOf, withLength } from "../model/tuples.js";
import {
  boolLiteral,
  FALSY,
  integerOf,
  intLiteral,
  isInstanceOf,
  isNone,
  isObject,
  membersOf,
  NEVER,
  PENDING,
  stringOf,
  TRUTHY,
  type Type,
  textLiteral,
} from "../model/type.js";
import { filterUnion, mapUnion, union } from "../model/union.js";
import { areDisjoint } from "../relations/disjoint.js";

export function narrowByIdentity(type: Type, other: Type, holds: boolean): Type {
  if (other === PENDING) return NEVER;
  const identity = identityOf(other);
  if (!holds) return isSingleton(identity) ? subtract(type, identity) : type;
  return identity.kind === "dynamic" ? type : intersect([type, identity]);
}

/** A larger enum is not compared member by member. */
const MAX_CASES = 32;

/** The kinds of value that compare equal only among themselves. */
type Family = "number" | "str" | "bytes" | "container" | "identity";

function familyOf(type: Type): Family | null {
  if (type.kind === "intersection") return type.positive.map(familyOf).find((each) => each !== null) ?? null;
  const instance = instanceFallback(type);
  if (
    instance.kind !== "instance" ||
    definesOutsideStdlib(instance.cls, "__eq__") ||
    definesOutsideStdlib(instance.cls, "__ne__") ||
    mroOf(instance.cls).includes(null)
  )
    return null;
  const { cls } = instance;
  // A subclass could define `__eq__`, which a checker may overlook but a rule may not.
  if (type.kind === "instance" && isCautious() && !isFinal(cls)) return null;
  if (["int", "float", "complex"].some((name) => derivesFromKnown(cls, `builtins.${name}`))) return "number";
  if (derivesFromKnown(cls, "builtins.str")) return "str";
  if (derivesFromKnown(cls, "builtins.bytes")) return "bytes";
  const inheritsEquality = () =>
    mroOf(cls).every((base) => base?.known === "builtins.object" || !base?.body?.index.places.has("__eq__"));
  if (["tuple", "list", "dict", "set", "frozenset"].some((name) => derivesFromKnown(cls, `builtins.${name}`)))
    return "container";
  const isOpen =
    cls.known === "builtins.object" ||
    isProtocol(cls) ||
    (cls.scope.module.isStub && !isFinal(cls) && cls.known !== "builtins.type");
  return isSingleton(type) || (!isOpen && inheritsEquality()) ? "identity" : null;
}

/** That of a literal, or of a member of an enum that derives from `int` or `str`. */
function comparedValue(type: Type): bigint | string | boolean | null {
  const value =
    type.kind === "enum-member" && familyOf(type) !== "identity" ? enumMembers(type.cls)?.values.get(type.name) : type;
  return value?.kind === "literal" ? (integerOf(value) ?? value.value) : null;
}

/** The part of a type, which is no union, that can be equal to another such type. */
function equalPart(type: Type, other: Type): Type {
  const [mine, theirs] = [familyOf(type), familyOf(other)];
  if (type.kind === "typevar" && constraintsOf(type.info).length > 0) {
    const possible = constraintsOf(type.info).filter((each) => equalPart(each, other).kind !== "never");
    return possible.length > 1 ? type : intersect([type, union(possible.map((each) => equalPart(each, other)))]);
  }
  if (mine === null || theirs === null) return type;
  if (mine !== theirs) return NEVER;
  const cases = valuesOf(other);
  if (cases !== null && cases.length <= MAX_CASES && mine !== "identity")
    return union(cases.map((each) => equalPart(type, each)));
  const values = other.kind === "literal" || other.kind === "enum-member" ? valuesOf(type) : null;
  if (values !== null) return union(values.map((each) => equalPart(each, other)));
  if (mine === "identity")
    return areDisjoint(identityOf(type), identityOf(other))
      ? NEVER
      : other.kind === "class"
        ? intersect([type, other])
        : type;
  const [one, another] = [comparedValue(type), comparedValue(other)];
  if (one !== null && another !== null) return one === another ? type : NEVER;
  if (type.kind === "enum-member" && other.kind === "enum-member")
    return type.cls === other.cls && type.name !== other.name ? NEVER : type;
  if (other.kind !== "literal") return type;
  const core = type.kind === "intersection" ? type.positive[0] : type;
  const isPlain =
    core.kind === "literal-string" || isInstanceOf(core, `builtins.${other.base === "bool" ? "int" : other.base}`);
  return isPlain ? intersect([type, { ...other, isDeclared: false }]) : type;
}

/** The types all of whose values are equal to a value. */
function equalTypes(other: Type): Type[] {
  if (other.kind !== "literal") return isSingleton(other) && familyOf(other) !== null ? [other] : [];
  const number = integerOf(other);
  if (number !== 0n && number !== 1n) return [other];
  return [other, other.base === "bool" ? intLiteral(number) : boolLiteral(number === 1n)];
}

function unequalPart(type: Type, other: Type): Type {
  if (
    isObject(type.kind === "typevar" ? upperBound(type) : type) &&
    other.kind !== "literal" &&
    other.kind !== "enum-member"
  )
    return type;
  const value = comparedValue(other);
  const cases =
    value === null || familyOf(other) === null || familyOf(type) !== familyOf(other) ? [] : (valuesOf(type) ?? [type]);
  const kept = cases.filter((each) => comparedValue(each) !== value);
  return kept.length < cases.length ? union(kept) : equalTypes(other).reduce(subtract, type);
}

/** Whether two values are sure to be equal, or sure not to be. */
export function equalityOf(left: Type, right: Type): boolean | null {
  if ([left, right].some((each) => each.kind === "intersection" || familyOf(each) === null)) return null;
  return equalPart(left, right).kind === "never" ? false : unequalPart(left, right).kind === "never" || null;
}

export function narrowByEquality(type: Type, other: Type, holds: boolean): Type {
  if (other === PENDING) return NEVER;
  if (!holds) return mapUnion(type, (member) => (tupleEquality(member, other) ? NEVER : unequalPart(member, other)));
  if (other.kind === "never") return type;
  const matching = (member: Type) =>
    union(membersOf(other).map((each) => (tupleEquality(member, each) === false ? NEVER : equalPart(member, each))));
  // A dynamic member may stand for the very values that have just been ruled out.
  const ruledOut = () => (isCautious() ? NEVER : filterUnion(type, (member) => matching(member).kind === "never"));
  return mapUnion(type, (member) => (member.kind === "dynamic" ? subtract(member, ruledOut()) : matching(member)));
}

/** The same as `equalityOf`, for two tuples of known length. */
function tupleEquality(left: Type, right: Type): boolean | null {
  if (
    left.kind !== "instance" ||
    right.kind !== "instance" ||
    left.tuple?.rest !== null ||
    right.tuple?.rest !== null ||
    isCautious()
  )
    return null;
  const others = right.tuple.prefix;
  if (left.tuple.prefix.length !== others.length) return false;
  const results = left.tuple.prefix.map((each, at) => equalityOf(each, others[at]));
  return results.includes(false) ? false : results.includes(null) ? null : true;
}

export function narrowByMembership(type: Type, container: Type, holds: boolean): Type {
  const [shape, text] = [shapeOf(container), stringOf(container)];
  if (text !== null) return narrowBySubstring(type, text, holds);
  if (!holds)
    return (shape === null ? [] : [...shape.prefix, ...shape.suffix]).reduce(
      (rest, each) => narrowByEquality(rest, each, false),
      type,
    );
  const isOrdinary = (each: Type) => {
    const core = each.kind === "intersection" ? (each.positive[0] ?? each) : each;
    return (
      core.kind === "instance" &&
      core.cls.scope.module.isStdlib &&
      argumentsFor(core, "typing.Collection") !== null &&
      core.args.length > 0
    );
  };
  if (!membersOf(container).every(isOrdinary)) return type;
  const element = elementOf(iteratedShape(container, false, null));
  const mayHoldNone = membersOf(element).some((each) => isNone(each) || !areDisjoint(each, noneType()));
  return element.kind === "never"
    ? NEVER
    : narrowByEquality(mayHoldNone || isCautious() ? type : filterUnion(type, (each) => !isNone(each)), element, true);
}

function narrowBySubstring(type: Type, text: string, holds: boolean): Type {
  const possible = filterUnion(type, (member) =>
    member.kind === "literal"
      ? (member.base === "str" && text.includes(String(member.value))) === holds
      : !(holds && isNone(member)),
  );
  return holds || text.length > MAX_CASES
    ? possible
    : subtract(possible, union([...text].map((each) => textLiteral(each))));
}

/** `"key" in value`, for a union of typed dictionaries. */
export function narrowByKey(type: Type, key: Type, holds: boolean): Type {
  const name = stringOf(key);
  if (name === null || (holds && (type.kind !== "union" || isCautious()))) return type;
  const fieldOf = (member: Type) =>
    isTypedDictInstance(member) ? (typedDictKeys(member).get(name) ?? null) : undefined;
  if (!holds) return filterUnion(type, (member) => fieldOf(member)?.default !== null);
  return membersOf(type).some(fieldOf) ? filterUnion(type, (member) => fieldOf(member) !== null) : type;
}

/** With a null `other`, the length is tested for truth. */
export function narrowByLength(type: Type, op: CompareOperator, other: Type | null, holds: boolean): Type {
  const limit = other === null ? 0n : integerOf(other);
  if (limit === null || limit > 64n) return type;
  const passes = (length: number) => {
    const order = length - Number(limit);
    const outcomes: Partial<Record<CompareOperator, boolean>> = {
      "==": order === 0,
      "!=": order !== 0,
      "<": order < 0,
      "<=": order <= 0,
      ">": order > 0,
      ">=": order >= 0,
    };
    return outcomes[op] !== !holds;
  };
  return mapUnion(type, (member) => {
    const core = member.kind === "intersection" ? (member.positive[0] ?? member) : member;
    if (core.kind === "literal" && typeof core.value === "string")
      return passes([...core.value].length) ? member : NEVER;
    if (core.kind === "literal-string" && other === null) return subtract(member, holds ? FALSY : TRUTHY);
    const shape = core.kind === "instance" && !definesOutsideStdlib(core.cls, "__len__") ? shapeOf(core) : null;
    if (shape === null) return member;
    if (shape.rest === null) return passes(shape.prefix.length) ? member : NEVER;
    if (other === null) return subtract(member, holds ? FALSY : TRUTHY);
    if (op !== (holds ? "==" : "!=") || core.kind !== "instance" || core.tuple === null) return member;
    const elements = withLength(shape, Number(limit));
    return elements === null ? NEVER : fixedTuple(elements);
  });
}
