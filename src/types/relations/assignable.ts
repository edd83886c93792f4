/** Whether one type fits where another is expected. */

import { aliasedClass } from "../annotations/special-forms.js";
import { unfolded } from "../annotations/type-expressions.js";
import { constraintsOf, upperBound } from "../annotations/type-variables.js";
import { signaturesOfValue } from "../calls/callable.js";
import { enumMembers } from "../classes/enums.js";
import { unknownInstance } from "../classes/generics.js";
import { ancestryOf, isProtocol, isTypedDict, upcast } from "../classes/mro.js";
import { varianceAt } from "../classes/variance.js";
import { memberOf } from "../members/lookup.js";
import { instanceFallback, subclassOf } from "../members/meta.js";
import { valuesOf } from "../model/intersection.js";
import { sameType } from "../model/keys.js";
import { objectType } from "../model/known.js";
import { withLength } from "../model/tuples.js";
import {
  type CallableType,
  type InstanceType,
  isInstanceOf,
  isObject,
  type SubclassType,
  sameVariable,
  type TupleShape,
  type Type,
} from "../model/type.js";
import { areDisjoint } from "./disjoint.js";
import { assuming, fitsProtocol, fitsTypedDict } from "./protocols.js";
import { signaturesFit } from "./signatures.js";
import { truthOf } from "./truthiness.js";

/**
 * - `assignable`: it may fit, for some choice of what `Any` stands for.
 * - `certain`: it fits whatever the `Any` of the source stands for.
 * - `subtype`: it fits whatever any `Any` stands for.
 * - `redundant`: it adds nothing to a union. Members are not compared, so that building a union asks little.
 */
export type Relation = "assignable" | "certain" | "subtype" | "redundant";

export const isAssignable = (source: Type, target: Type): boolean => relates(source, target, "assignable");
export const isSubtype = (source: Type, target: Type): boolean => relates(source, target, "subtype");
export const isRedundant = (source: Type, target: Type): boolean => relates(source, target, "redundant");

export function isEquivalent(a: Type, b: Type): boolean {
  return sameType(a, b) || (isRedundant(a, b) && isRedundant(b, a));
}

export function relates(source: Type, target: Type, relation: Relation): boolean {
  if (source.kind === "never" || isObject(target)) return true;
  if (target.kind === "dynamic") {
    const meaning = relation === "assignable" && source.kind !== "dynamic" ? unfolded(target) : target;
    if (meaning !== target) return assuming(source, target, relation, () => relates(source, meaning, relation));
    if (relation !== "redundant") return relation !== "subtype";
    return (
      source.kind === "dynamic" ||
      (source.kind === "intersection" && source.positive.some(({ kind }) => kind === "dynamic"))
    );
  }
  if (source.kind === "dynamic") {
    return (
      relation === "assignable" ||
      (target.kind === "union" && target.members.some((each) => relates(source, each, relation)))
    );
  }
  if (source === target || (source.key !== undefined && source.key === target.key && relation !== "subtype"))
    return true;
  if (relation === "assignable" && (isAnyParameters(source) || isAnyParameters(target))) return true;
  if (source.kind === "union") return source.members.every((each) => relates(each, target, relation));
  if (target.kind === "union") {
    // Looking for the very type first spares structural comparisons with all the members before it.
    if (target.members.includes(source) || target.members.some((each) => relates(source, each, relation))) return true;
  }
  if (target.kind === "intersection") {
    const avoids = (excluded: Type) => areDisjoint(source, excluded) || (relation === "assignable" && isVague(source));
    if (
      relation === "redundant" &&
      source.kind !== "intersection" &&
      source.kind !== "literal" &&
      target.positive.length === 0
    )
      return false;
    return target.positive.every((each) => relates(source, each, relation)) && target.negative.every(avoids);
  }
  if (source.kind === "intersection") return source.positive.some((each) => relates(each, target, relation));
  if (source.kind === "typevar") {
    if (target.kind === "typevar" && sameVariable(source, target)) return true;
    return relates(upperBound(source), target, relation);
  }
  if (target.kind === "union") {
    if (source.kind === "subclass" && source.of.kind === "typevar")
      return relates(subclassOf(upperBound(source.of)), target, relation);
    const values = target.members.some(({ kind }) => kind === "enum-member" || kind === "literal")
      ? valuesOf(source)
      : null;
    return values?.every((each) => relates(each, target, relation)) ?? false;
  }
  return relatesSingly(source, target, relation);
}

/** The `...` that a `ParamSpec` may stand for. */
function isAnyParameters(type: Type): boolean {
  return (
    type.kind === "callable" &&
    type.style === "parameters" &&
    type.signatures[0].isGradual &&
    type.signatures[0].parameters.length === 2
  );
}

function isSimple({ signatures }: CallableType): boolean {
  return signatures.length === 1 && signatures[0].variables.length === 0;
}

function isVague(type: Type): boolean {
  return type.kind === "intersection" && type.positive.some(({ kind }) => kind === "dynamic");
}

function relatesSingly(source: Type, target: Type, relation: Relation): boolean {
  switch (target.kind) {
    case "instance":
      return relatesToInstance(source, target, relation);
    case "literal":
      return source.kind === "literal" && source.base === target.base && source.value === target.value;
    case "literal-string":
      return source.kind === "literal-string" || (source.kind === "literal" && source.base === "str");
    case "enum-member":
      if (source.kind === "enum-member") return source.cls.is(target.cls) && source.name === target.name;
      return source.kind === "instance" && source.cls.is(target.cls) && enumMembers(source.cls)?.names.length === 1;
    case "truthy":
    case "falsy":
      return truthOf(source) === (target.kind === "truthy");
    case "class":
      if (source.kind === "subclass") return relation === "assignable" && source.of.kind === "dynamic";
      if (source.kind !== "class" || !source.cls.is(target.cls))
        return relation === "assignable" && isInstanceOf(source, "builtins.type");
      if (source.instance === null || target.instance === null)
        return source.instance === target.instance || relation === "assignable";
      return relates(source.instance, target.instance, relation);
    case "subclass":
      return relatesToSubclass(source, target, relation);
    case "callable": {
      if (relation === "redundant") {
        return (
          sameType(source, target) ||
          (source.kind === "callable" &&
            isSimple(source) &&
            isSimple(target) &&
            source.style === target.style &&
            signaturesFit(source.signatures, target.signatures, "redundant"))
        );
      }
      const signatures = signaturesOfValue(source);
      return (
        signatures !== null && signaturesFit(signatures, target.signatures, relation, target.style === "parameters")
      );
    }
    case "function":
      return source.kind === "function" && source.info === target.info;
    case "guard":
      if (source.kind !== "guard" || source.form !== target.form) return false;
      return (
        relates(source.type, target.type, relation) &&
        (target.form === "TypeGuard" || relates(target.type, source.type, relation))
      );
    case "has-attribute":
      return relation === "redundant" ? sameType(source, target) : memberOf(source, target.name)?.isDefinite === true;
    case "typevar": {
      const constraints = constraintsOf(target.info);
      return constraints.length > 0 && constraints.every((each) => relates(source, each, relation));
    }
    default:
      return sameType(source, target);
  }
}

function relatesToSubclass(source: Type, target: SubclassType, relation: Relation): boolean {
  if (source.kind === "class") {
    if (source.cls.origin === "NewType") return relation === "assignable" && target.of.kind === "dynamic";
    const instance = source.instance ?? unknownInstance(source.cls);
    const isAnyOfIt = source.instance === null && target.of.kind === "instance" && relation !== "redundant";
    return relates(instance, target.of, isAnyOfIt && instance.args.length > 0 ? "assignable" : relation);
  }
  if (source.kind === "subclass") return relates(source.of, target.of, relation);
  if (relation !== "assignable" && relation !== "certain") return false;
  if (source.kind === "form" || source.kind === "special")
    return target.of.kind === "dynamic" || (source.kind === "form" && source.style === "type");
  if (source.kind !== "instance") return false;
  const isClass = ancestryOf(source.cls).order.some((each) => each === null || each.known === "builtins.type");
  return (
    isClass && (target.of.kind === "dynamic" || (relation === "assignable" && ancestryOf(source.cls).hasUnknownBase))
  );
}

function relatesToInstance(source: Type, target: InstanceType, relation: Relation): boolean {
  const instance = instanceFallback(source);
  if (instance.kind !== "instance") return relation === "assignable";
  if (
    source.kind === "special" &&
    isInstanceOf(target, "builtins.type") &&
    (source.name === "Callable" || aliasedClass(source.name) !== null)
  )
    return true;
  if (source.kind === "class" && source.instance !== null && isInstanceOf(target, "types.GenericAlias")) return true;
  if (
    source.kind === "subclass" &&
    source.of.kind === "dynamic" &&
    relation === "assignable" &&
    upcast(target, instance.cls)
  )
    return true;
  if (target.partial !== undefined && relation !== "assignable") return sameType(source, target);
  const base = upcast(instance, target.cls);
  if (base !== null && argumentsRelate(base, target, relation))
    return target.isEmpty === undefined || target.isEmpty === instance.isEmpty;
  if (relation === "redundant") return false;
  if (source.kind === "literal" && source.base === "str" && base !== null && target.args.length === 1) {
    const characters = [...new Set(String(source.value))];
    return characters.every((value) => relates({ ...source, value, key: undefined }, target.args[0], relation));
  }
  if (isProtocol(target.cls))
    return (
      (base === null || !instance.cls.scope.module.isStdlib) &&
      !instance.cls.is(target.cls) &&
      fitsProtocol(source, target, relation)
    );
  if (base !== null) return false;
  if (isTypedDict(target.cls)) return isTypedDict(instance.cls) && fitsTypedDict(instance, target, relation);
  return relation === "assignable" && ancestryOf(instance.cls).hasUnknownBase;
}

function argumentsRelate(source: InstanceType, target: InstanceType, relation: Relation): boolean {
  if (source.tuple !== null && target.tuple !== null) return shapesRelate(source.tuple, target.tuple, relation);
  return target.args.every((expected, at) => {
    const actual = source.args[at] ?? objectType();
    if (relation !== "subtype" && sameType(actual, expected)) return true;
    const variance = varianceAt(target.cls, at);
    if (variance === "covariant") return relates(actual, expected, relation);
    if (relation === "certain" && expected.kind === "dynamic") return true;
    if (variance === "contravariant") return relates(expected, actual, relation);
    return (
      relates(actual, expected, relation) && relates(expected, actual, relation === "certain" ? "assignable" : relation)
    );
  });
}

function shapesRelate(source: TupleShape, target: TupleShape, relation: Relation): boolean {
  const all = (actual: readonly Type[] | null, expected: readonly Type[] | null) =>
    actual !== null && expected !== null && actual.every((each, at) => relates(each, expected[at], relation));
  if (source.rest === null) return all(source.prefix, withLength(target, source.prefix.length));
  const isGradual = relation === "assignable" && source.rest.kind === "dynamic";
  if (target.rest === null) return isGradual && all(withLength(source, target.prefix.length), target.prefix);
  const least = source.prefix.length + source.suffix.length;
  const needed = target.prefix.length + target.suffix.length;
  if (least < needed && !isGradual) return false;
  return all(withLength(source, least + needed + 1), withLength(target, least + needed + 1));
}
