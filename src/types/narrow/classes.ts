/** Narrowing by class: `isinstance`, `issubclass`, `type(x) is`, `callable` and `TypeIs`. */
import { aliasedClass } from "../annotations/special-forms.js";
import { unknownFor, upperBound } from "../annotations/type-variables.js";
import { signaturesOfValue } from "../calls/callable.js";
import { Solver } from "../calls/solver.js";
import type { ClassInfo } from "../classes/class-info.js";
import { isFinal } from "../classes/enums.js";
import { instanceWith, ownInstance, unknownInstance, variablesOf } from "../classes/generics.js";
import { derivesFrom, isProtocol, isTypedDict } from "../classes/mro.js";
import { instanceFallback, subclassOf, toInstance } from "../members/meta.js";
import { intersect, subtract } from "../model/intersection.js";
import { knownClass, objectType } from "../model/known.js";
import { callable, gradualSignature } from "../model/signature.js";
import { hasDynamic } from "../model/transform.js";
import { elementsOf } from "../model/tuples.js";
import { isInstanceOf, isNone, isSpecial, membersOf, NEVER, PENDING, type Type, UNKNOWN } from "../model/type.js";
import { filterUnion, mapUnion, union } from "../model/union.js";
import { isAssignable, relates } from "../relations/assignable.js";

/** One class that `isinstance` tests for. A failed test rules it out only if it is exactly that class. */
interface Tested {
  readonly type: Type;
  readonly isExact: boolean;
}

/** Null if the second argument of `isinstance` is not understood. */
function testedClasses(info: Type): Tested[] | null {
  const all = (values: readonly Type[], isExact = true): Tested[] | null => {
    const parts = values.map(testedClasses);
    return parts.every((each) => each !== null)
      ? parts.flat().map((each) => ({ type: each.type, isExact: each.isExact && isExact }))
      : null;
  };
  const exactly = (cls: ClassInfo | null) => cls && [{ type: unknownInstance(cls), isExact: true }];
  switch (info.kind) {
    case "class":
      return info.instance === null && info.cls.origin !== "NewType" && !isTypedDict(info.cls)
        ? exactly(info.cls)
        : null;
    case "subclass":
    case "dynamic":
      return [{ type: toInstance(info) ?? UNKNOWN, isExact: false }];
    case "union":
      return all(info.members, false);
    case "intersection":
      return info.positive.map(testedClasses).find((each) => each !== null) ?? null;
    case "typevar":
      return all([upperBound(info)], false);
    case "special":
      return isSpecial(info, "Callable")
        ? [{ type: callable([gradualSignature()]), isExact: true }]
        : exactly(aliasedClass(info.name));
    case "form": {
      const operands =
        info.operands ?? membersOf(info.meaning).map((each) => (each.kind === "instance" ? each.cls.type : null));
      return info.style === "union" && operands.every((each) => each !== null) ? all(operands) : null;
    }
    case "instance":
      return info.tuple !== null
        ? all(elementsOf(info.tuple), info.tuple.rest === null)
        : isNone(info)
          ? exactly(info.cls)
          : null;
    default:
      return null;
  }
}

/** Whether every value of a type, which is no union, passes a test for a class, whatever its type arguments. */
function passes(type: Type, tested: Type): boolean {
  if (type.kind === "intersection") return type.positive.some((each) => passes(each, tested));
  if (type.kind === "typevar") return membersOf(upperBound(type)).every((each) => passes(each, tested));
  if (type.kind === "dynamic" || tested.kind === "dynamic") return false;
  if (tested.kind === "callable") return signaturesOfValue(type) !== null;
  const instance = instanceFallback(type);
  if (tested.kind !== "instance" || instance.kind !== "instance") return relates(type, tested, "certain");
  const cls = isTypedDict(instance.cls) ? (knownClass("builtins.dict") ?? instance.cls) : instance.cls;
  if (derivesFrom(cls, tested.cls)) return !hasKnownArguments(tested) || isAssignable(type, tested);
  return isProtocol(tested.cls) && isAssignable(type, tested);
}

function hasKnownArguments(type: Type): boolean {
  return type.kind === "instance" && type.args.some((each) => !hasDynamic(each));
}

/** `Sequence[int]` that is a `list` is a `list[int]`. */
function withArgumentsOf(type: Type, tested: Type): Type {
  const parts =
    type.kind === "intersection" ? type.positive : type.kind === "typevar" ? membersOf(upperBound(type)) : [type];
  const base = parts.find(
    (each) =>
      each.kind === "instance" &&
      tested.kind === "instance" &&
      each.args.length > 0 &&
      derivesFrom(tested.cls, each.cls),
  );
  if (
    tested.kind !== "instance" ||
    base?.kind !== "instance" ||
    base.args.length === 0 ||
    hasKnownArguments(tested) ||
    !derivesFrom(tested.cls, base.cls)
  )
    return tested;
  const solver = new Solver(variablesOf(tested.cls));
  solver.collect(ownInstance(tested.cls), base, "contravariant");
  return tested.args.length === 0
    ? tested
    : instanceWith(
        tested.cls,
        solver.variables.map((each, at) => solver.candidate(at) ?? unknownFor(each)),
      );
}

export function narrowToType(type: Type, target: Type, holds: boolean): Type {
  if (!holds)
    return membersOf(target).reduce(
      (rest, each) =>
        subtract(
          filterUnion(rest, (member) => !passes(member, each)),
          each,
        ),
      type,
    );
  return mapUnion(type, (member) => {
    if (membersOf(target).some((each) => passes(member, each))) return member;
    return mapUnion(target, (each) => {
      const narrower = withArgumentsOf(member, each);
      const isSubclass =
        member.kind === "instance" &&
        narrower.kind === "instance" &&
        narrower !== each &&
        isAssignable(narrower, member);
      return isSubclass ? narrower : intersect([member, narrower]);
    });
  });
}

export function narrowByIsInstance(type: Type, info: Type, holds: boolean): Type {
  if (info === PENDING) return NEVER;
  const tested = testedClasses(info);
  if (tested === null) return type;
  const types = tested.filter(({ isExact }) => holds || isExact).map((each) => each.type);
  return holds
    ? narrowToType(type, union(types), true)
    : types.reduce((rest, each) => narrowToType(rest, each, false), type);
}

export function narrowByIsSubclass(type: Type, info: Type, holds: boolean): Type {
  const tested = testedClasses(info)?.filter(({ isExact }) => holds || isExact);
  if (tested === undefined) return type;
  const derives = (member: Type) =>
    tested.some((each) => !isInstanceOf(member, "builtins.type") && passes(toInstance(member) ?? UNKNOWN, each.type));
  const classes = union(tested.map((each) => (each.type.kind === "callable" ? objectType() : subclassOf(each.type))));
  return holds
    ? mapUnion(type, (member) => (derives(member) ? member : intersect([member, classes])))
    : subtract(
        filterUnion(type, (member) => !derives(member)),
        classes,
      );
}

/** A value whose class is not `C` may still be an instance of a subclass of it. */
export function narrowByClassOf(type: Type, other: Type, holds: boolean): Type {
  if (other.kind === "subclass" && holds) return narrowToType(type, other.of, true);
  if (other.kind !== "class" || other.instance !== null || (!holds && !isFinal(other.cls))) return type;
  const isPossible = (member: Type) => {
    const instance = instanceFallback(member);
    return (
      !holds ||
      instance.kind !== "instance" ||
      instance.cls.origin === "NewType" ||
      isTypedDict(instance.cls) ||
      instance.cls.is(other.cls) ||
      !derivesFrom(instance.cls, other.cls)
    );
  };
  return narrowToType(filterUnion(type, isPossible), unknownInstance(other.cls), holds);
}

export function narrowToCallable(type: Type, holds: boolean): Type {
  return narrowToType(type, callable([gradualSignature(objectType())]), holds);
}
