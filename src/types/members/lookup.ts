/** Attribute access on every kind of type. */

import { aliasedClass } from "../annotations/special-forms.js";
import { constraintsOf, defaultOf, limitsOf, upperBound } from "../annotations/type-variables.js";
import { typed } from "../calls/arguments.js";
import { callSpecial, callWithTypes } from "../calls/call.js";
import { definesOutsideStdlib, enumMembers } from "../classes/enums.js";
import { defaultInstance } from "../classes/generics.js";
import { slotNames } from "../classes/implicit-attributes.js";
import { derivesFromKnown, mroOf } from "../classes/mro.js";
import { writtenMember } from "../classes/own-members.js";
import { pythonVersion } from "../engine/program.js";
import { intersect, subtract } from "../model/intersection.js";
import { sameType } from "../model/keys.js";
import { knownInstance, knownValue, noneType, objectType, typeType } from "../model/known.js";
import { found, type Member, Qualifier, withType } from "../model/member.js";
import { contains, substitute } from "../model/transform.js";
import { fixedTuple } from "../model/tuples.js";
import {
  ANY,
  type InstanceType,
  type IntersectionType,
  intLiteral,
  isInstanceOf,
  membersOf,
  PENDING,
  type SuperType,
  type Type,
  textLiteral,
  UNKNOWN,
} from "../model/type.js";
import { union } from "../model/union.js";
import { moduleMember } from "../modules/imports.js";
import { classMember, eitherOf, instanceAttribute } from "./class-members.js";
import { isDataDescriptor, readThrough } from "./descriptors.js";
import { classOf, instanceFallback, subclassOf, toInstance } from "./meta.js";

export interface Lookup {
  /** Do not ask `__getattr__`. */
  readonly noFallback?: boolean;
  /** Look only on the class, as the interpreter does for special methods. */
  readonly onClassOnly?: boolean;
  /** What is bound as `self`, if that is more precise than the type searched. */
  readonly receiver?: Type;
}

const SPECIAL_METHOD: Lookup = { noFallback: true, onClassOnly: true };

export function specialMethod(type: Type, name: string): Member | null {
  return memberOf(type, name, SPECIAL_METHOD);
}

/** For a union, it is not definite if some member lacks it. */
export function memberOf(type: Type, name: string, lookup: Lookup = {}): Member | null {
  const receiver = lookup.receiver ?? type;
  if (name === "__class__" && (type.kind === "dynamic" || type.kind === "typevar") && type !== PENDING)
    return found(classOf(receiver));
  switch (type.kind) {
    case "dynamic":
    case "never":
      return found(type);
    case "union": {
      const isShared = lookup.receiver?.kind === "typevar" && lookup.receiver.info.syntax.constraints === undefined;
      const narrowed = (each: Type) => (isShared ? intersect([receiver, each]) : undefined);
      const all = type.members.map((each) => memberOf(each, name, { ...lookup, receiver: narrowed(each) }));
      const present = all.filter((each) => each !== null);
      if (present.length === 0) return null;
      const qualifiers = present.reduce((bits, each) => bits | each.qualifiers, Qualifier.None);
      return {
        ...found(
          union(present.map((each) => each.type)),
          all.every((each) => each?.isDefinite),
        ),
        qualifiers,
      };
    }
    case "intersection": {
      const parts = type.positive.length === 0 ? [objectType()] : type.positive;
      const self = lookup.receiver ?? withoutTruth(type);
      const present = parts.flatMap((each) => memberOf(each, name, { ...lookup, receiver: self }) ?? []);
      if (present.length <= 1) return present[0] ?? null;
      const isCode = (each: Member) => each.type.kind === "method" || each.type.kind === "function";
      if (present.every(isCode)) return found(allOf(present.map((each) => each.type)));
      return found(
        intersect(present.map((each) => each.type)),
        present.some((each) => each.isDefinite),
      );
    }
    case "typevar":
      return memberOf(upperBound(type), name, { ...lookup, receiver });
    default:
      if (name === "__class__") return found(classOf(receiver));
      return (lookup.onClassOnly ? null : preciseMember(type, name)) ?? ordinaryMember(type, name, receiver, lookup);
  }
}

/** What is returned as `Self` need not be as true or false as the receiver was. */
function withoutTruth({ positive, negative }: IntersectionType): Type {
  const isLasting = ({ kind }: Type) => kind !== "truthy" && kind !== "falsy" && kind !== "literal";
  return negative
    .filter(isLasting)
    .reduce(subtract, intersect(positive.filter((each) => isLasting(each) || each.kind === "literal")));
}

/** A call has to suit just one of these methods. */
function allOf(methods: readonly Type[]): Type {
  const own = methods.filter(
    (each, at) => !isFromObject(each) && methods.findIndex((other) => sameType(other, each)) === at,
  );
  return own.length > 1 ? { kind: "intersection", positive: own, negative: [] } : (own[0] ?? methods[0]);
}

function isFromObject(type: Type): boolean {
  return type.kind === "method" && type.func.info.owner?.known === "builtins.object";
}

function ordinaryMember(type: Type, name: string, receiver: Type, lookup: Lookup): Member | null {
  if (!lookup.onClassOnly) {
    if (type.kind === "module") return moduleMember(type, name);
    if (type.kind === "super") return superMember(type, name);
    if ((type.kind === "class" && type.cls.origin !== "NewType") || type.kind === "subclass")
      return classObjectMember(type, name, receiver, lookup);
  }
  if (type.kind === "has-attribute" && type.name === name) return found(objectType());
  if (name === "__call__" && (type.kind === "function" || type.kind === "method" || type.kind === "callable"))
    return found(type);
  if (type.kind === "subclass" && type.of.kind === "dynamic") return found(type.of);
  const instance = instanceFallback(type);
  if (instance.kind !== "instance") return found(UNKNOWN);
  const member = instanceMember(instance, name, receiver, lookup);
  if (member !== null || lookup.onClassOnly) return member;
  if (type.kind === "method") return memberOf(type.func, name);
  const aliased = type.kind === "special" ? aliasedClass(type.name) : null;
  if (aliased !== null) return memberOf(aliased.type, name);
  return type.kind === "form" && type.style !== "union" ? found(UNKNOWN) : null;
}

/** The few attributes that are known better than typeshed can say. */
function preciseMember(type: Type, name: string): Member | null {
  const precise = preciseType(type, name);
  return precise && found(precise);
}

function preciseType(type: Type, name: string): Type | null {
  switch (type.kind) {
    case "method":
      return name === "__self__" ? type.self : name === "__func__" ? type.func : null;
    case "property":
      if (name !== "fget" && name !== "fset" && name !== "fdel") return null;
      return { fget: type.getter, fset: type.setter, fdel: type.deleter }[name] ?? noneType();
    case "literal":
      return (type.base === "int" || type.base === "bool") && (name === "real" || name === "numerator")
        ? intLiteral(BigInt(type.value))
        : null;
    case "typevar-object":
      if (name === "__constraints__") return fixedTuple(constraintsOf(type.info));
      if (name === "__bound__") return type.info.syntax.bound ? limitsOf(type.info)[0] : noneType();
      if (name === "__default__") return defaultOf(type.info) ?? knownValue("typing_extensions.NoDefault");
      return name === "__name__" ? textLiteral(type.info.name) : null;
    case "alias-object":
      return name === "__name__" ? textLiteral(type.info.name) : null;
    case "enum-member":
      return enumAttribute(defaultInstance(type.cls), [type.name], name);
    case "instance":
      if (isInstanceOf(type, "sys._version_info"))
        return name === "major" ? intLiteral(3) : name === "minor" ? intLiteral(pythonVersion()) : null;
      if (type.partial !== undefined)
        return name === "func" ? type.partial.wrapped : name === "__call__" ? type.partial.rest : null;
      return enumAttribute(type, null, name);
    default:
      return null;
  }
}

function enumAttribute({ cls }: InstanceType, names: readonly string[] | null, attribute: string): Type | null {
  const members = /^(name|value|_name_|_value_)$/.test(attribute) ? enumMembers(cls) : null;
  if (members === null || (names === null && !members.isClosed) || definesOutsideStdlib(cls, attribute)) return null;
  const chosen = names ?? members.names;
  if (attribute.includes("name")) return union(chosen.map((each) => textLiteral(each)));
  const declared = writtenMember(cls, "_value_");
  if (declared?.isDeclared) return declared.type;
  if (definesOutsideStdlib(cls, "__new__") || definesOutsideStdlib(cls, "__init__")) return ANY;
  return union(chosen.map((each) => members.values.get(each) ?? UNKNOWN));
}

/** Replaces the `Self` of an attribute's annotation. That of a method is bound when it is called. */
function withSelf(member: Member, self: () => Type): Member {
  const isSelf = (type: Type) => type.kind === "typevar" && type.info.flavour === "Self";
  const { type } = member;
  if ((type.kind === "callable" && type.signatures[0]?.variables.some(isSelf)) || !contains(type, isSelf))
    return member;
  return withType(
    member,
    substitute(type, (variable) => (isSelf(variable) ? self() : undefined)),
  );
}

function instanceMember(type: InstanceType, name: string, receiver: Type, lookup: Lookup): Member | null {
  const onClass = classMember(type, name);
  const access = { instance: receiver, owner: null };
  const isStored =
    onClass === null ||
    !(onClass.qualifiers & Qualifier.InitVar) ||
    type.cls.body?.index.places.get(name)?.bindings.length !== 0;
  const read =
    onClass && isStored ? withType(onClass, readThrough(withSelf(onClass, () => receiver).type, access)) : null;
  if (lookup.onClassOnly) return read;
  const stored = onClass?.isDefinite && isDataDescriptor(onClass.type) ? null : instanceAttribute(type, name);
  const own = stored && withSelf(stored, () => receiver);
  const member = own?.isDeclared ? own : eitherOf(read, own);
  return member?.isDefinite || lookup.noFallback ? member : eitherOf(member, throughHooks(type, name, receiver));
}

function throughHooks(type: InstanceType, name: string, receiver: Type): Member | null {
  if (isInstanceOf(type, "types.ModuleType") && receiver.kind === "module") return null;
  for (const hook of ["__getattribute__", "__getattr__"]) {
    const method = classMember(type, hook, { skipsRoots: true });
    if (method === null || isBuiltinHook(method.type)) continue;
    const result = callWithTypes(readThrough(method.type, { instance: receiver, owner: null }), [textLiteral(name)]);
    if (result.problems.length === 0 || hook === "__getattr__") return found(result.type);
  }
  return null;
}

/** Whether reading an attribute falls to a `__getattr__` that does not take its name. */
export function hasBrokenHook(type: InstanceType, name: string): boolean {
  if (!definesOutsideStdlib(type.cls, "__getattr__") || memberOf(type, name, { noFallback: true }) !== null)
    return false;
  return (callSpecial(type, "__getattr__", [typed(textLiteral(name))])?.problems.length ?? 0) > 0;
}

function isBuiltinHook(type: Type): boolean {
  return type.kind === "function" && type.info.scope.module.name === "builtins";
}

function classObjectMember(type: Type, name: string, receiver: Type, lookup: Lookup): Member | null {
  const instance = toInstance(type) ?? UNKNOWN;
  if (instance.kind === "dynamic") {
    const metaclass = typeType();
    const isFixed = metaclass.kind === "instance" && classMember(metaclass, name)?.type.kind === "property";
    return found(isFixed ? intersect([memberOf(metaclass, name)?.type ?? instance, instance]) : instance);
  }
  if (instance.kind === "typevar") {
    const bound = upperBound(instance);
    const owner = bound.kind === "instance" ? { kind: "subclass" as const, of: bound } : subclassOf(bound);
    return memberOf(owner, name, { ...lookup, receiver });
  }
  if (instance.kind !== "instance") return null;
  const metaclass = instanceFallback(type);
  const onMetaclass = metaclass.kind === "instance" ? classMember(metaclass, name) : null;
  if (onMetaclass === null || !onMetaclass.isDefinite || !isDataDescriptor(onMetaclass.type)) {
    if (name === "__dict__") return memberOf(objectType(), name);
    const own = classMember(instance, name);
    if (
      own === null &&
      mroOf(instance.cls).some((base) => base && !base.scope.module.isStub && slotNames(base)?.includes(name))
    )
      return found(knownInstance("types.MemberDescriptorType"));
    const read =
      own &&
      withType(
        own,
        readThrough(withSelf(own, () => toInstance(receiver) ?? instance).type, { instance: null, owner: receiver }),
      );
    const mayBeOverruled = onMetaclass !== null && membersOf(onMetaclass.type).some(isDataDescriptor);
    if (read?.isDefinite && !mayBeOverruled) return read;
    if (read !== null)
      return eitherOf(memberOf(metaclass, name, { ...lookup, noFallback: onMetaclass !== null, receiver }), read);
  }
  const isAlias = type.kind === "class" && type.instance !== null;
  return (
    memberOf(metaclass, name, { ...lookup, receiver }) ??
    (isAlias ? memberOf(knownInstance("types.GenericAlias"), name, { noFallback: true }) : null)
  );
}

function superMember({ pivot, owner }: SuperType, name: string): Member | null {
  const after = toInstance(pivot);
  const asClass = owner.kind === "class" || owner.kind === "subclass" ? toInstance(owner) : null;
  const bounded = (type: Type) => instanceFallback(type.kind === "typevar" ? upperBound(type) : type);
  if (owner.kind === "dynamic") return found(owner);
  if (after?.kind !== "instance") return found(UNKNOWN);
  const isMetaclassCall =
    asClass !== null && derivesFromKnown(after.cls, "builtins.type") && !isMetaclass(bounded(asClass));
  const isOnClass = asClass !== null && !isMetaclassCall;
  const instance = bounded(isOnClass ? asClass : owner);
  if (instance.kind !== "instance" || !mroOf(instance.cls).some((each) => each?.is(after.cls))) return found(UNKNOWN);
  const member = classMember(instance, name, { after: after.cls });
  const access = isOnClass ? { instance: null, owner } : { instance: owner, owner: null };
  return member && withType(member, readThrough(withSelf(member, () => (isOnClass ? asClass : owner)).type, access));
}

function isMetaclass(type: Type): boolean {
  return type.kind === "instance" && derivesFromKnown(type.cls, "builtins.type");
}
