/** Classes whose members are made for them: by `@dataclass`, `@total_ordering`, `NamedTuple`, `Enum` or `__slots__`. */

import { Kind } from "../../syntax/kind.js";
import type { ClassDef, Decorator } from "../../syntax/tree.js";
import { callWithTypes } from "../calls/call.js";
import type { ClassInfo } from "../classes/class-info.js";
import { dataclassOptions, decoratorName } from "../classes/decorations.js";
import { definesOutsideStdlib, enumMembers } from "../classes/enums.js";
import { annotatedFields, dataclassFields } from "../classes/fields.js";
import { ownInstance } from "../classes/generics.js";
import { slotNames } from "../classes/implicit-attributes.js";
import {
  ancestryOf,
  derivesFromKnown,
  isNamedTuple,
  isProtocol,
  isTypedDict,
  metaclassOf,
  mroOf,
} from "../classes/mro.js";
import { rootOrdering, writtenMember } from "../classes/own-members.js";
import { report } from "../engine/notes.js";
import { quoted } from "../model/display.js";
import { typeType } from "../model/known.js";
import { Qualifier } from "../model/member.js";
import { isInstanceOf, UNKNOWN } from "../model/type.js";
import { isAssignable } from "../relations/assignable.js";
import type { TypeRule } from "../rule-names.js";
import { checkClassArgument } from "./special-calls.js";

const RESERVED_BY_NAMED_TUPLE =
  "__new__ __init__ __slots__ __getnewargs__ _fields _field_defaults _make _replace _asdict _source".split(" ");

export function checkGeneratedMembers(cls: ClassInfo, node: ClassDef): void {
  for (const decorator of node.decorators) {
    const name = decoratorName(decorator, cls.scope);
    if (name === "dataclasses.dataclass") checkDataclass(cls, node, decorator);
    else if (name === "functools.total_ordering" && rootOrdering(cls) === null && dataclassOptions(cls) === null)
      report("invalid-total-ordering", decorator, `\`${cls.name}\` has no comparison to build the others from`);
    else if (name === "typing.runtime_checkable") checkClassArgument(name, cls.type, decorator);
  }
  if (isNamedTuple(cls)) forbid(cls, RESERVED_BY_NAMED_TUPLE, "invalid-named-tuple", "a named tuple makes it itself");
  if (!cls.scope.module.isStub && metaclassOf(cls) === typeType() && node.decorators.length === 0)
    forbid(cls, slotNames(cls) ?? [], "invalid-assignment", "it is a slot");
  checkEnumValues(cls);
}

function forbid(cls: ClassInfo, names: readonly string[], rule: TypeRule, reason: string): void {
  for (const name of names) {
    const node = cls.body?.index.places.get(name)?.bindings.at(-1)?.node;
    const isBare = node?.parent?.kind === Kind.AnnAssign && node.parent.value === null;
    if (node !== undefined && !isBare) report(rule, node, `\`${name}\` cannot be defined here: ${reason}`);
  }
}

function checkDataclass(cls: ClassInfo, node: ClassDef, decorator: Decorator): void {
  const isOn = (name: string) => dataclassOptions(cls)?.get(name);
  if (isNamedTuple(cls) || isTypedDict(cls) || isProtocol(cls) || derivesFromKnown(cls, "enum.Enum"))
    report("invalid-dataclass", node, "this kind of class cannot be a dataclass");
  if (isOn("order") && isOn("eq") === false) report("invalid-dataclass", decorator, "`order` needs `eq`");
  if (isOn("weakref_slot") && !isOn("slots")) report("invalid-dataclass", decorator, "`weakref_slot` needs `slots`");
  if (isOn("slots") && slotNames(cls) !== null) report("invalid-dataclass", node, "the class already has `__slots__`");
  if (isOn("frozen")) forbid(cls, ["__setattr__", "__delattr__"], "invalid-dataclass-override", "the class is frozen");
  if (isOn("order"))
    forbid(cls, ["__lt__", "__le__", "__gt__", "__ge__"], "invalid-dataclass-override", "`order` makes it");
  if (annotatedFields(cls).filter(({ type }) => isInstanceOf(type, "dataclasses.KW_ONLY")).length > 1)
    report("duplicate-kw-only", node, "`KW_ONLY` can be used only once");
  checkPostInit(cls);
}

function checkPostInit(cls: ClassInfo): void {
  const hook = writtenMember(cls, "__post_init__")?.type;
  if (hook?.kind !== "function" || ancestryOf(cls).hasUnknownBase) return;
  const passed = dataclassFields(cls).filter(({ qualifiers }) => qualifiers & Qualifier.InitVar);
  const { problems } = callWithTypes(hook, [ownInstance(cls), ...passed.map(({ type }) => type)]);
  if (problems.length > 0)
    report("invalid-dataclass-post-init", hook.info.node, "`__post_init__` must take the `InitVar` fields, in order");
}

/** Each value goes to the enum's `__init__`, or else must suit its `_value_`. */
function checkEnumValues(cls: ClassInfo): void {
  const [initialiser, declared] = [writtenMember(cls, "__init__"), writtenMember(cls, "_value_")];
  if ((initialiser === null && !declared?.isDeclared) || definesOutsideStdlib(cls, "__new__")) return;
  for (const [name, value] of enumMembers(cls)?.values ?? []) {
    const shape = value.kind === "instance" ? value.tuple : null;
    const node = cls.body?.index.places.get(name)?.bindings[0]?.node;
    if (node === undefined || value.kind === "dynamic" || shape?.rest) continue;
    const fits = initialiser
      ? callWithTypes(initialiser.type, [ownInstance(cls), ...(shape?.prefix ?? [value])]).problems.length === 0
      : isAssignable(value, declared?.type ?? UNKNOWN);
    if (!fits) report("invalid-assignment", node, `a member of \`${cls.name}\` cannot be ${quoted(value)}`);
  }
}

/** Whether instances have nowhere to keep an attribute, since every class has `__slots__` and none lists it. */
export function lacksSlot(cls: ClassInfo, name: string): boolean {
  return (
    cls.known !== "builtins.object" &&
    mroOf(cls).every((base) => {
      if (base?.known === "builtins.object") return true;
      const slots =
        base === null || base.scope.module.isStub || base.statement?.decorators.length ? null : slotNames(base);
      return slots !== null && !slots.includes("__dict__") && !slots.includes(name) && !name.startsWith("__");
    })
  );
}
