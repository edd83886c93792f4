/** Searching the MRO, before any descriptor is applied. */
import type { ClassInfo } from "../classes/class-info.js";
import { specialisation } from "../classes/generics.js";
import { declaredInMethod, implicitAttribute, slotNames } from "../classes/implicit-attributes.js";
import { basesOf, mroOf, upcast } from "../classes/mro.js";
import { isAnnotated, ownMember, writtenMember } from "../classes/own-members.js";
import { found, type Member, withType } from "../model/member.js";
import { substitute } from "../model/transform.js";
import { ANY, type InstanceType, UNKNOWN } from "../model/type.js";
import { union } from "../model/union.js";

export interface Search {
  /** Start after this class, as `super()` does. */
  readonly after?: ClassInfo;
  /** Pass over what `object` and `type` define. */
  readonly skipsRoots?: boolean;
}

export function seenFrom(type: InstanceType, base: ClassInfo, member: Member): Member {
  const instance = upcast(type, base);
  return instance?.args.length ? withType(member, substitute(member.type, specialisation(instance))) : member;
}

export function eitherOf(first: Member | null, second: Member | null): Member | null {
  if (first === null || second === null) return first ?? second;
  return {
    type: union([first.type, second.type]),
    isDefinite: first.isDefinite || second.isDefinite,
    isDeclared: first.isDeclared && second.isDeclared,
    qualifiers: first.qualifiers | second.qualifiers,
  };
}

export function classMember(type: InstanceType, name: string, { after, skipsRoots }: Search = {}): Member | null {
  const order = mroOf(type.cls);
  let result: Member | null = null;
  for (let at = after === undefined ? 0 : order.findIndex((each) => each?.is(after)) + 1; at < order.length; at++) {
    const base = order[at];
    if (base === null)
      return eitherOf(result, found(order.some((each) => each && basesOf(each).markers.has("Any")) ? ANY : UNKNOWN));
    if (skipsRoots && (base.known === "builtins.object" || base.known === "builtins.type")) continue;
    const own = ownMember(base, name);
    if (own === null) continue;
    const governing =
      own.isDeclared || own.qualifiers || name.startsWith("__")
        ? null
        : annotationAmong(type, order.slice(at + 1), name);
    result = eitherOf(result, governing ?? seenFrom(type, base, own));
    if (own.isDefinite) break;
  }
  return result;
}

function annotationAmong(type: InstanceType, bases: readonly (ClassInfo | null)[], name: string): Member | null {
  for (const base of bases) {
    const member = base && writtenMember(base, name);
    if (base && member?.isDeclared) return isAnnotated(base, name) ? seenFrom(type, base, member) : null;
  }
  return null;
}

/** The annotation that governs an attribute. Finding it infers no assigned value, so it can be their context. */
export function declaredAttribute(type: InstanceType, name: string): Member | null {
  for (const base of mroOf(type.cls)) {
    if (base === null) return null;
    const member = isAnnotated(base, name) ? writtenMember(base, name) : declaredInMethod(base, name, false);
    if (member?.isDeclared) return seenFrom(type, base, member);
  }
  return null;
}

/** What methods store on instances, unless an annotation in a class body speaks for it. */
export function instanceAttribute(type: InstanceType, name: string): Member | null {
  const order = mroOf(type.cls).filter((base): base is ClassInfo => base !== null);
  if (order.every((base) => base.scope.module.isStub)) return null;
  for (const base of order) {
    if (isAnnotated(base, name) && writtenMember(base, name)?.isDeclared) return null;
    const declared = declaredInMethod(base, name, false);
    if (declared?.isDeclared) return seenFrom(type, base, declared);
  }
  const stored = order.reduce<Member | null>((result, base) => {
    const own = implicitAttribute(base, name, false);
    return eitherOf(result, own && seenFrom(type, base, own));
  }, null);
  return (
    stored ??
    (order.some((base) => !base.scope.module.isStub && slotNames(base)?.includes(name))
      ? { ...found(UNKNOWN), isDeclared: false }
      : null)
  );
}
