/** Structural types: protocols and typed dictionaries. */

import { Kind } from "../../syntax/kind.js";
import { signaturesOfValue } from "../calls/callable.js";
import type { ClassInfo } from "../classes/class-info.js";
import { typedDictKeys } from "../classes/fields.js";
import { isProtocol, mroOf } from "../classes/mro.js";
import { writtenMember } from "../classes/own-members.js";
import { cellIn, memo, type Recovery } from "../engine/memo.js";
import { program } from "../engine/program.js";
import { classMember } from "../members/class-members.js";
import { readThrough } from "../members/descriptors.js";
import { memberOf, specialMethod } from "../members/lookup.js";
import { keyOf } from "../model/keys.js";
import { Qualifier } from "../model/member.js";
import { callable } from "../model/signature.js";
import { type InstanceType, type Type, UNKNOWN } from "../model/type.js";
import { depthOf } from "../model/widen.js";
import { type Relation, relates } from "./assignable.js";

const NOT_MEMBERS = new Set(
  `__init__ __new__ __slots__ __doc__ __module__ __qualname__ __dict__ __weakref__ __annotations__ __match_args__
  __class_getitem__ __init_subclass__ __subclasshook__ __abstractmethods__ __parameters__ __orig_bases__ _is_protocol`.split(
    /\s+/,
  ),
);
const NAMES: Recovery<readonly string[]> = { initial: [] };
/** A type fits a recursive protocol unless something shows that it does not. */
const ASSUMED: Recovery<boolean> = { initial: true, refine: (previous, next) => previous && next };
/** A protocol whose methods wrap its own type arguments would otherwise be unfolded for ever. */
const MAX_NESTING = 6;

export function protocolMembers(cls: ClassInfo): readonly string[] {
  return memo(cls.cell("protocol"), NAMES, () => {
    const names = mroOf(cls).flatMap((base) => {
      const keys = base !== null && isProtocol(base) ? [...(base.body?.index.places.keys() ?? [])] : [];
      return keys.filter(
        (name) =>
          base !== null && !NOT_MEMBERS.has(name) && /^[^.[]+$/.test(name) && writtenMember(base, name) !== null,
      );
    });
    return [...new Set(names)];
  });
}

export interface MemberPair {
  readonly expected: Type;
  readonly actual: Type;
  /** It can be assigned to through the protocol. */
  readonly isMutable: boolean;
}

/** One member as the protocol describes it and as a value has it, or null if the value lacks it. */
export function memberPair(source: Type, protocol: InstanceType, name: string): MemberPair | null {
  const declared = classMember(protocol, name);
  const isMethod = declared?.type.kind === "function";
  if (name === "__call__") {
    const signatures = signaturesOfValue(source);
    const expected = memberOf(protocol, name)?.type ?? UNKNOWN;
    return signatures && { expected: asCallable(expected), actual: callable(signatures), isMutable: false };
  }
  const isSpecial = isMethod && name.startsWith("__") && source.kind !== "module";
  const actual = isSpecial ? specialMethod(source, name) : memberOf(source, name);
  if (!actual?.isDefinite || declared === null) return null;
  if (isMethod || declared.type.kind === "property") {
    const expected = readThrough(declared.type, {
      instance: hasOwnSelf(declared.type) ? UNKNOWN : isMethod ? source : protocol,
      owner: null,
    });
    const isMutable = declared.type.kind === "property" && declared.type.setter !== null && name !== "__class__";
    return { expected: isMethod ? asCallable(expected) : expected, actual: actual.type, isMutable };
  }
  const expected = memberOf(protocol, name, { receiver: source })?.type ?? UNKNOWN;
  const onClass = source.kind === "instance" ? classMember(source, name) : null;
  const stored = onClass?.type;
  const isReadOnly =
    (stored?.kind === "property" && stored.setter === null) ||
    actual.qualifiers & (Qualifier.Final | (onClass === null ? Qualifier.None : Qualifier.ClassVar));
  if (isReadOnly && declared.qualifiers === Qualifier.None && !protocol.cls.scope.module.isStub) return null;
  const isMutable =
    !(declared.qualifiers & (Qualifier.Final | Qualifier.ClassVar)) && actual.isDeclared && source.kind === "instance";
  return { expected, actual: actual.type, isMutable: isMutable && actual.type.kind !== "method" };
}

/** `def f(self: T, other: T) -> T` leaves it open how wide `T` is. */
function hasOwnSelf(member: Type): boolean {
  return member.kind === "function" && member.info.node.parameters.all[0]?.annotation?.kind === Kind.Name;
}

function asCallable(type: Type): Type {
  return type.kind === "method" || type.kind === "function" ? callable(signaturesOfValue(type) ?? []) : type;
}

/** Runs a check that may come back to the same question, which is then taken to hold. */
export function assuming(source: Type, target: Type, relation: Relation, check: () => boolean): boolean {
  if (depthOf(source) > MAX_NESTING || depthOf(target) > MAX_NESTING) return relation === "assignable";
  return memo(cellIn(program().protocolMatches, `${relation} ${keyOf(source)} ${keyOf(target)}`), ASSUMED, check);
}

export function fitsProtocol(source: Type, protocol: InstanceType, relation: Relation): boolean {
  return assuming(source, protocol, relation, () =>
    protocolMembers(protocol.cls).every((name) => {
      const pair = memberPair(source, protocol, name);
      if (pair === null) return false;
      const { actual, expected, isMutable } = pair;
      return (
        relates(actual, expected, relation === "certain" ? "assignable" : relation) &&
        (!isMutable || relates(expected, actual, "assignable"))
      );
    }),
  );
}

export function fitsTypedDict(source: InstanceType, target: InstanceType, relation: Relation): boolean {
  return assuming(source, target, relation, () => {
    const keys = typedDictKeys(source);
    return [...typedDictKeys(target).values()].every((expected) => {
      const actual = keys.get(expected.name);
      const isReadOnly = expected.qualifiers & Qualifier.ReadOnly;
      if (actual === undefined)
        return Boolean(isReadOnly) && expected.default !== null && relates(UNKNOWN, expected.type, "certain");
      if ((expected.default === null && actual.default !== null) || !relates(actual.type, expected.type, relation))
        return false;
      if (isReadOnly) return true;
      return (
        !(actual.qualifiers & Qualifier.ReadOnly) &&
        actual.default === expected.default &&
        relates(expected.type, actual.type, relation)
      );
    });
  });
}
