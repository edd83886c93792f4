/** Whether a target may be given a value, or be deleted. */

import { Kind } from "../../syntax/kind.js";
import type { Attribute, Expression, Name, Node, Subscript } from "../../syntax/tree.js";
import { upperBound } from "../annotations/type-variables.js";
import { type Argument, nodeOf, typed, typeOfArgument, written } from "../calls/arguments.js";
import { call, callSpecial } from "../calls/call.js";
import { dataclassOptions } from "../classes/decorations.js";
import { definesOutsideStdlib } from "../classes/enums.js";
import { implicitAttribute } from "../classes/implicit-attributes.js";
import { isTypedDictInstance, mroOf } from "../classes/mro.js";
import { isAnnotated } from "../classes/own-members.js";
import { adopt, capture, quietly, report } from "../engine/notes.js";
import type { Scope } from "../flow/scope.js";
import { assignedType, unpacked } from "../infer/assignments.js";
import { declarationsAt, declaredForName } from "../infer/declarations.js";
import { infer } from "../infer/expressions.js";
import { signaturesOf } from "../infer/function-info.js";
import { isExplained, keyedFields } from "../infer/typed-dicts.js";
import { classMember, instanceAttribute } from "../members/class-members.js";
import { readThrough } from "../members/descriptors.js";
import { memberOf } from "../members/lookup.js";
import { instanceFallback, toInstance } from "../members/meta.js";
import { quoted } from "../model/display.js";
import { boolType } from "../model/known.js";
import { type Member, Qualifier } from "../model/member.js";
import { callable } from "../model/signature.js";
import { substitute } from "../model/transform.js";
import { type InstanceType, membersOf, type Type, textLiteral } from "../model/type.js";
import { isAssignable, isEquivalent } from "../relations/assignable.js";
import type { TypeRule } from "../rule-names.js";
import { lacksSlot } from "./generated-members.js";

/**
 * @param node The expression on the right, if it is the whole of what the target gets. It has been inferred already.
 * @param type What the target gets.
 */
export function checkAssignment(target: Expression, node: Expression | null, scope: Scope, type?: Type): void {
  if (target.kind === Kind.Tuple || target.kind === Kind.List) {
    const types = unpacked(target, scope);
    for (const [at, each] of target.elts.entries()) checkAssignment(each, null, scope, types[at]);
    return;
  }
  const given = type ?? assignedType(target, scope);
  const value = node === null ? typed(given) : written(node, scope);
  if (target.kind === Kind.Starred) checkAssignment(target.value, null, scope, given);
  else if (target.kind === Kind.Name) checkName(target, node, given, scope);
  else if (target.kind === Kind.Attribute)
    new AttributeStore(target, value, given, scope).check(infer(target.value, scope));
  else if (target.kind === Kind.Subscript)
    for (const owner of membersOf(infer(target.value, scope))) checkItem(owner, target, value, scope);
}

export function mismatch(at: Node, value: Node | null, given: Type, expected: Type, what: string): void {
  if (isAssignable(given, expected) || isExplained(value, expected)) return;
  report("invalid-assignment", at, `${what} must be ${quoted(expected)}, not ${quoted(given)}`);
}

function checkName(target: Name, node: Expression | null, given: Type, scope: Scope): void {
  if (target.id === "TYPE_CHECKING" && node !== null) checkCheckingFlag(target, node, null, scope);
  const declared = declaredForName(target.id, scope, scope.timeOf(target));
  if (declared === null) return;
  const place = scope.index.places.get(target.id);
  const isAtDeclaration = target.parent?.kind === Kind.AnnAssign;
  const isFirstValue = place?.belongsTo === null && place.bindings[0]?.node === target;
  if (declared.qualifiers & Qualifier.Final && !isAtDeclaration && !isFirstValue)
    report("invalid-assignment", target, `\`${target.id}\` is final`);
  const [first, ...others] =
    place && !isAtDeclaration ? declarationsAt(place, scope.timeOf(target)).filter(({ isDeclared }) => isDeclared) : [];
  if (others.some(({ type }) => !isEquivalent(type, first.type))) {
    report("conflicting-declarations", target, `\`${target.id}\` is declared with different types on different paths`);
  }
  if (declared.isDeclared) mismatch(node ?? target, node, given, declared.type, `\`${target.id}\``);
}

/** A flag of one's own is taken to be true, so at run time it has to be false. */
export function checkCheckingFlag(target: Name, value: Expression | null, declared: Type | null, scope: Scope): void {
  const isFalse =
    value === null ||
    (value.kind === Kind.BooleanLiteral && !value.value) ||
    (value.kind === Kind.Ellipsis && scope.module.isStub);
  if (!isFalse || (declared !== null && !isAssignable(boolType(), declared)))
    report("invalid-type-checking-constant", target, "`TYPE_CHECKING` must be a `bool`, and be set to `False`");
}

class AttributeStore {
  private readonly name: string;

  constructor(
    private readonly target: Attribute,
    private readonly value: Argument,
    private readonly given: Type,
    private readonly scope: Scope,
  ) {
    this.name = target.attr.id;
  }

  check(owner: Type, receiver: Type = owner): void {
    switch (owner.kind) {
      case "dynamic":
      case "never":
        break;
      case "typevar":
        this.check(upperBound(owner), receiver);
        break;
      case "union":
        if (owner.members.every((each) => capture(() => this.check(each)).notes === null)) break;
        this.fail(
          "invalid-assignment",
          `not every member of ${quoted(owner)} takes ${quoted(this.given)} as \`${this.name}\``,
        );
        break;
      case "intersection": {
        if (owner.negative.some((each) => each.kind === "has-attribute" && each.name === this.name)) break;
        const tried = owner.positive.map((each) => capture(() => this.check(each, receiver)).notes);
        if (tried.length > 0 && !tried.includes(null))
          this.fail("invalid-assignment", `${quoted(owner)} does not take ${quoted(this.given)} as \`${this.name}\``);
        break;
      }
      case "class":
      case "subclass":
        this.onClass(owner);
        break;
      case "module":
      case "has-attribute": {
        const member = memberOf(owner, this.name);
        if (member === null) this.missing(owner);
        else if (member.qualifiers & Qualifier.Final) this.fail("invalid-assignment", `\`${this.name}\` is final`);
        else if (member.isDeclared) this.fit(member, owner);
        break;
      }
      case "super":
        this.fail("invalid-assignment", "nothing can be assigned through `super()`");
        break;
      default: {
        const instance = instanceFallback(owner);
        if (instance.kind === "instance") this.onInstance(instance, receiver);
      }
    }
  }

  private onInstance(instance: InstanceType, receiver: Type): void {
    const { name } = this;
    const onClass = classMember(instance, name);
    const stored = instanceAttribute(instance, name);
    const isFrozen = mroOf(instance.cls).some(
      (base) => base && dataclassOptions(base)?.get("frozen") && (base === instance.cls || isAnnotated(base, name)),
    );
    const isSealed =
      definesOutsideStdlib(instance.cls, "__setattr__") &&
      callSpecial(receiver, "__setattr__", [typed(textLiteral(name)), this.value])?.type.kind === "never";
    if (isFrozen || isSealed) this.fail("invalid-assignment", `${quoted(instance)} is frozen`);
    else if (onClass !== null && onClass.qualifiers & Qualifier.ClassVar)
      this.fail("invalid-attribute-access", `\`${name}\` is a class variable, and cannot be set on an instance`);
    else if (
      ((onClass?.qualifiers ?? 0) | (stored?.qualifiers ?? 0)) & Qualifier.Final &&
      !this.isInitialising(receiver)
    )
      this.fail("invalid-assignment", `\`${name}\` is final`);
    else if (onClass !== null && this.throughDescriptor(onClass.type, receiver)) return;
    else if (onClass === null && stored === null) this.throughHook(instance, receiver);
    else if (lacksSlot(instance.cls, name) && !definesOutsideStdlib(instance.cls, "__setattr__"))
      this.fail(
        onClass === null ? "missing-attribute" : "missing-slot",
        `\`${name}\` is not among the slots of ${quoted(instance)}`,
      );
    else {
      const member = stored?.isDeclared || onClass === null ? stored : onClass;
      const isOwnStore =
        member === stored && !stored?.isDeclared && receiver.kind === "typevar" && receiver.info.flavour === "Self";
      if (member !== null && !isOwnStore) this.fit(member, receiver);
    }
  }

  private onClass(owner: Type): void {
    const self = toInstance(owner);
    const instance = self?.kind === "typevar" ? upperBound(self) : self;
    const metaclass = instanceFallback(owner);
    if (self === null || instance?.kind !== "instance" || metaclass.kind !== "instance") return;
    const { name } = this;
    const onMetaclass = classMember(metaclass, name);
    if (onMetaclass !== null && !name.startsWith("__") && this.throughDescriptor(onMetaclass.type, owner)) return;
    const member = classMember(instance, name) ?? onMetaclass ?? instanceAttribute(metaclass, name);
    const isOnInstances = () => mroOf(instance.cls).some((base) => base && implicitAttribute(base, name, false));
    if (member !== null && member.qualifiers & Qualifier.Final) this.fail("invalid-assignment", `\`${name}\` is final`);
    else if (member !== null) this.fit(member, self);
    else if (isOnInstances())
      this.fail("invalid-attribute-access", `\`${name}\` belongs to instances, and cannot be set on the class`);
    else this.throughHook(metaclass, owner);
  }

  /** False if the attribute is no descriptor with a setter. */
  private throughDescriptor(attribute: Type, receiver: Type): boolean {
    const isHandled = membersOf(attribute).map((each) => {
      const args = [typed(receiver), this.value];
      const result =
        each.kind === "property"
          ? each.setter && call(each.setter, args, null)
          : each.kind === "instance"
            ? callSpecial(each, "__set__", args)
            : null;
      if (result === null && each.kind === "property")
        this.fail("invalid-assignment", `the property \`${this.name}\` has no setter`);
      else if (result?.problems.length)
        this.fail("invalid-assignment", `the setter of \`${this.name}\` does not take ${quoted(this.given)}`);
      return result !== null || each.kind === "property";
    });
    return isHandled.includes(true);
  }

  private throughHook(instance: InstanceType, receiver: Type): void {
    const hook = classMember(instance, "__setattr__", { skipsRoots: true });
    const result =
      hook &&
      call(
        readThrough(hook.type, { instance: receiver, owner: null }),
        [typed(textLiteral(this.name)), this.value],
        null,
      );
    if (result === null) this.missing(receiver);
    else if (result.problems.length > 0 || result.type.kind === "never")
      this.fail("invalid-assignment", `\`__setattr__\` of ${quoted(receiver)} does not allow this`);
  }

  private fit({ type }: Member, self: Type): void {
    const expected = substitute(type, ({ info }) =>
      info.flavour === "Self" && type.kind !== "function" ? self : undefined,
    );
    if (isAssignable(this.given, expected.kind === "function" ? callable(signaturesOf(expected)) : expected)) return;
    mismatch(
      this.target,
      nodeOf(this.value),
      typeOfArgument(this.value, expected),
      expected,
      `the attribute \`${this.name}\``,
    );
  }

  private isInitialising(receiver: Type): boolean {
    const { node } = this.scope;
    return receiver.kind !== "instance" && node.kind === Kind.FunctionDef && /^__(post_)?init__$/.test(node.name.id);
  }

  private missing(owner: Type): void {
    this.fail("missing-attribute", `${quoted(owner)} has no attribute \`${this.name}\``);
  }

  private fail(rule: TypeRule, message: string): void {
    report(rule, this.target, message);
  }
}

function checkItem(owner: Type, target: Subscript, value: Argument, scope: Scope): void {
  const key = infer(target.slice, scope);
  if (owner.kind === "intersection" && owner.positive.length > 0) {
    const tried = owner.positive.map((each) => capture(() => checkItem(each, target, value, scope)).notes);
    if (!tried.includes(null)) adopt(tried[0]);
  } else if (isTypedDictInstance(owner)) {
    const node = nodeOf(value);
    for (const { name, type, qualifiers } of keyedFields(owner, key, target.slice) ?? []) {
      if (qualifiers & Qualifier.ReadOnly)
        report("invalid-assignment", target.slice, `the key \`${name}\` is read-only`);
      else mismatch(node ?? target, node, typeOfArgument(value, type), type, `the key \`${name}\``);
    }
  } else {
    const result = callSpecial(owner, "__setitem__", [written(target.slice, scope), value]);
    if (result === null) report("invalid-assignment", target, `${quoted(owner)} does not support item assignment`);
    else if (result.problems[0]?.rule === "not-callable") report("not-callable", target, result.problems[0].message());
    else if (result.problems.length > 0)
      report(
        "invalid-assignment",
        target,
        `${quoted(owner)} does not take ${quoted(typeOfArgument(value))} at a key of ${quoted(key)}`,
      );
    else if (!result.isDefinite)
      report("possibly-missing-implicit-call", target, `\`__setitem__\` of ${quoted(owner)} may not be defined`);
  }
}

export function checkDeletion(target: Expression, scope: Scope): void {
  if (target.kind === Kind.Tuple || target.kind === Kind.List)
    for (const each of target.elts) checkDeletion(each, scope);
  else if (target.kind === Kind.Attribute) {
    infer(target, scope);
    const owner = infer(target.value, scope);
    const attribute = owner.kind === "instance" ? classMember(owner, target.attr.id)?.type : null;
    if (attribute?.kind === "property" && attribute.deleter === null)
      report("invalid-assignment", target, `the property \`${target.attr.id}\` has no deleter`);
    if (
      owner.kind === "instance" &&
      definesOutsideStdlib(owner.cls, "__delattr__") &&
      callSpecial(owner, "__delattr__", [typed(textLiteral(target.attr.id))])?.problems.length
    )
      report("invalid-assignment", target, `\`__delattr__\` of ${quoted(owner)} does not allow this`);
    const instance = toInstance(owner) ?? owner;
    if (instance.kind !== "instance") return;
    if (owner.kind === "instance" && dataclassOptions(owner.cls)?.get("frozen"))
      report("invalid-assignment", target, `${quoted(owner)} is frozen`);
    else if ((classMember(instance, target.attr.id)?.qualifiers ?? 0) & Qualifier.Final)
      report("invalid-assignment", target, `\`${target.attr.id}\` is final`);
  } else if (target.kind !== Kind.Subscript) infer(target, scope);
  else for (const owner of membersOf(infer(target.value, scope))) checkItemDeletion(owner, target, scope);
}

function checkItemDeletion(owner: Type, target: Subscript, scope: Scope): void {
  const key = infer(target.slice, scope);
  if (isTypedDictInstance(owner)) {
    const fields = quietly(() => keyedFields(owner, key, target.slice));
    const isAllowed =
      key.kind === "dynamic" ||
      fields?.every((each) => each.default !== null && !(each.qualifiers & Qualifier.ReadOnly));
    if (!isAllowed)
      report("invalid-argument-type", target.slice, `the key ${quoted(key)} cannot be deleted from ${quoted(owner)}`);
    return;
  }
  const result = callSpecial(owner, "__delitem__", [typed(key)]);
  if (result === null) report("not-subscriptable", target, `${quoted(owner)} does not support item deletion`);
  else if (result.problems.length > 0)
    report("invalid-argument-type", target, `an item of ${quoted(owner)} cannot be deleted by ${quoted(key)}`);
}
