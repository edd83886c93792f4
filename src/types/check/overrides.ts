/** Whether the members of a class can stand in for those of its bases. */

import { Kind } from "../../syntax/kind.js";
import type { Node } from "../../syntax/tree.js";
import { signaturesOfValue } from "../calls/callable.js";
import type { ClassInfo } from "../classes/class-info.js";
import { dataclassOptions } from "../classes/decorations.js";
import { enumMembers } from "../classes/enums.js";
import { ownInstance } from "../classes/generics.js";
import { ancestryOf, isNamedTuple, isTypedDict, mroOf } from "../classes/mro.js";
import { isAnnotated, ownMember, writtenMember } from "../classes/own-members.js";
import { report } from "../engine/notes.js";
import { definitionsAt } from "../flow/reaching.js";
import { peek } from "../infer/expressions.js";
import { functionAt } from "../infer/function-info.js";
import { seenFrom } from "../members/class-members.js";
import { isDataDescriptor, readThrough } from "../members/descriptors.js";
import { quoted } from "../model/display.js";
import { type Member, Qualifier } from "../model/member.js";
import type { Signature } from "../model/signature.js";
import { substitute } from "../model/transform.js";
import type { InstanceType, Type } from "../model/type.js";
import { isAssignable } from "../relations/assignable.js";
import { signaturesFit } from "../relations/signatures.js";
import { mismatch } from "./assignments.js";

const EXEMPT = new Set([
  "__init__",
  "__new__",
  "__post_init__",
  "__init_subclass__",
  "__slots__",
  "__match_args__",
  "__class__",
]);

export function checkOverrides(cls: ClassInfo): void {
  const { body } = cls;
  if (body === null) return;
  const self = ownInstance(cls);
  for (const place of body.index.places.values()) {
    const name = place.key;
    const own = place.owner === null && !/^__.*(?<!__)$/.test(name) ? writtenMember(cls, name) : null;
    const node = (definitionsAt(place.states.current).definitions.at(-1) ?? place.declarations?.bindings.at(-1))?.node;
    if (own === null || node === undefined) continue;
    const lookUp = isTypedDict(cls) ? writtenMember : ownMember;
    const base = mroOf(cls)
      .slice(1)
      .find((each) => each !== null && lookUp(each, name) !== null);
    const isMarked =
      node.kind === Kind.FunctionDef && functionAt(node, body).family.some((each) => each.has("override"));
    if (isMarked && !base && !ancestryOf(cls).hasUnknownBase)
      report("invalid-explicit-override", node, `\`${name}\` is marked \`@override\`, but no base has it`);
    const inherited = base && lookUp(base, name);
    if (inherited) checkOverride({ self, name, node, own, base, inherited: seenFrom(self, base, inherited) });
  }
}

interface Override {
  readonly self: InstanceType;
  readonly name: string;
  readonly node: Node;
  readonly own: Member;
  readonly base: ClassInfo;
  readonly inherited: Member;
}

function checkOverride({ self, name, node, own, base, inherited }: Override): void {
  const where = `\`${base.name}.${name}\``;
  const last = base.body?.index.places.get(name)?.bindings.at(-1);
  const isFinalMethod =
    last?.node.kind === Kind.FunctionDef && functionAt(last.node, last.scope).family.some((each) => each.has("final"));
  if (isFinalMethod) report("override-of-final-method", node, `${where} is final`);
  else if (inherited.qualifiers & Qualifier.Final) report("override-of-final-variable", node, `${where} is final`);
  const isMarked = own.type.kind === "function" && own.type.info.has("override");
  if (EXEMPT.has(name) && !isMarked) return;
  const read = (type: Type) =>
    readThrough(
      substitute(type, ({ info }) => (info.flavour === "Self" && type.kind !== "function" ? self : undefined)),
      { instance: self, owner: null },
    );
  if (own.type.kind === "function" && inherited.type.kind === "function") {
    const [mine, theirs] = [own, inherited].map(
      ({ type }) => signaturesOfValue(read(type))?.filter(({ rejectsSelf }) => !rejectsSelf) ?? [],
    );
    if (mine.length > 0 && !signaturesFit(mine, theirs.map(byPosition), "assignable")) {
      report("incompatible-method-override", node, `\`${name}\` cannot be called in every way that ${where} can`);
    } else if (
      mine.length > 0 &&
      !name.startsWith("__") &&
      isTyped(mine) &&
      !signaturesFit(mine, theirs, "assignable")
    ) {
      report("lost-keyword-for-regular-parameter", node, `\`${name}\` does not take every keyword that ${where} does`);
    }
  } else if (own.type.kind === "property" && (inherited.type.kind === "property" || isAnnotated(base, name))) {
    const isWritable =
      inherited.type.kind === "property"
        ? inherited.type.setter !== null
        : !(inherited.qualifiers & Qualifier.Final) && !base.scope.module.isStub;
    if (!isAssignable(read(own.type), read(inherited.type)) || (isWritable && own.type.setter === null)) {
      report(
        "incompatible-property-override",
        node,
        `the property \`${name}\` cannot be used in every way that ${where} can`,
      );
    }
  } else if (inherited.type.kind === "property" && isAnnotated(self.cls, name) && own.isDeclared) {
    if (!isAssignable(read(own.type), read(inherited.type)))
      report(
        "incompatible-property-override",
        node,
        `\`${name}\` must be ${quoted(read(inherited.type))}, as ${where} is`,
      );
  } else if (own.type.kind === "function" && isAnnotated(base, name) && inherited.isDeclared) {
    if (!isAssignable(read(own.type), read(inherited.type)))
      report("incompatible-attribute-override", node, `the method \`${name}\` is not what ${where} is declared to be`);
  } else if (isAnnotated(self.cls, name) && isAnnotated(base, name) && own.isDeclared && inherited.isDeclared) {
    const [mine, theirs] = [read(own.type), read(inherited.type)];
    const isFixed =
      inherited.qualifiers & (Qualifier.ReadOnly | Qualifier.Final) ||
      isNamedTuple(base) ||
      dataclassOptions(base)?.get("frozen");
    const isKindKept =
      Boolean(own.qualifiers & Qualifier.ClassVar) === Boolean(inherited.qualifiers & Qualifier.ClassVar) ||
      base.scope.module.isStub;
    const rule =
      !isAssignable(mine, theirs) || !isKindKept
        ? "incompatible-attribute-override"
        : isFixed || isAssignable(theirs, mine)
          ? null
          : "incompatible-mutable-override";
    if (rule !== null)
      report(
        isTypedDict(self.cls) ? "invalid-typed-dict-field" : rule,
        node,
        `\`${name}\` must be declared as ${where} is, as ${quoted(theirs)}`,
      );
  } else if (
    !own.isDeclared &&
    isAnnotated(base, name) &&
    inherited.isDeclared &&
    node.parent?.kind === Kind.Assign &&
    self.cls.body !== null
  ) {
    const { value } = node.parent;
    if (enumMembers(self.cls) === null && !isDataDescriptor(inherited.type))
      mismatch(value, value, peek(value, self.cls.body, read(inherited.type)), read(inherited.type), `\`${name}\``);
  }
}

/** Untyped code renames parameters freely. */
function isTyped(signatures: readonly Signature[]): boolean {
  return signatures.some(({ parameters }) => parameters.some((each) => each.isAnnotated));
}

function byPosition(signature: Signature): Signature {
  return {
    ...signature,
    parameters: signature.parameters.map((each) =>
      each.category === "regular" ? { ...each, category: "positional-only" } : each,
    ),
  };
}
