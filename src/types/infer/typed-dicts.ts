/** Building and indexing typed dictionaries. */

import { Kind } from "../../syntax/kind.js";
import type { Attribute, Call, Dict, Expression, Node } from "../../syntax/tree.js";
import { type Argument, nodeOf, typeOfArgument } from "../calls/arguments.js";
import { extraItems, type Field, listedPairs, typedDictKeys } from "../classes/fields.js";
import { isTypedDictInstance, mroOf } from "../classes/mro.js";
import { report } from "../engine/notes.js";
import type { Scope } from "../flow/scope.js";
import { quoted } from "../model/display.js";
import { strType } from "../model/known.js";
import { Qualifier } from "../model/member.js";
import { hasDynamic } from "../model/transform.js";
import { type InstanceType, membersOf, stringOf, type Type, UNKNOWN } from "../model/type.js";
import { union } from "../model/union.js";
import { isAssignable } from "../relations/assignable.js";
import type { TypeRule } from "../rule-names.js";
import { infer, peek } from "./expressions.js";
import { mappingItems } from "./iteration.js";

/** Checks the entries that go into one typed dictionary. */
class Builder {
  isValid = true;
  private isOpen = false;
  private readonly given = new Set<string>();
  private readonly keys: ReadonlyMap<string, Field>;

  constructor(
    private readonly record: InstanceType,
    private readonly scope: Scope,
  ) {
    this.keys = typedDictKeys(record);
  }

  display({ keys, values }: Dict): void {
    for (const [at, key] of keys.entries()) {
      if (key === null) {
        this.spread(values[at]);
        continue;
      }
      const type = infer(key, this.scope);
      const name = stringOf(type);
      if (name !== null) {
        this.entry(name, key, values[at]);
        continue;
      }
      infer(values[at], this.scope);
      if (!isAssignable(type, strType()))
        this.fail("unknown-typed-dict-constructor-key", key, `a key cannot be ${quoted(type)}`);
      this.isOpen ||= type.kind === "dynamic" || membersOf(type).every((each) => stringOf(each) !== null);
    }
  }

  call({ arguments: { args, keywords } }: Call): void {
    if (args.length > 1) this.fail("too-many-positional-arguments", args[1], "at most 1 positional argument is taken");
    for (const node of args) this.spread(node);
    for (const keyword of keywords) {
      if (keyword.name === null) this.spread(keyword.value);
      else this.entry(keyword.name.id, keyword, keyword.value);
    }
  }

  finish(node: Node): boolean {
    for (const { name, default: shown } of this.isOpen ? [] : this.keys.values()) {
      if (shown === null && !this.given.has(name))
        this.fail("missing-typed-dict-key", node, `${quoted(this.record)} needs the key \`${name}\``);
    }
    return this.isValid;
  }

  private entry(name: string, key: Node, value: Expression): void {
    const expected = this.keys.get(name)?.type ?? extraItems(this.record.cls);
    this.check(name, key, value, infer(value, this.scope, expected), expected);
  }

  private check(name: string, key: Node, value: Node, type: Type, expected: Type | null): void {
    this.given.add(name);
    if (expected === null)
      this.fail("unknown-typed-dict-constructor-key", key, `${quoted(this.record)} has no key \`${name}\``);
    else if (isAssignable(type, expected)) return;
    else if (isExplained(value, expected)) this.isValid = false;
    else
      this.fail("invalid-argument-type", value, `the key \`${name}\` must be ${quoted(expected)}, not ${quoted(type)}`);
  }

  private spread(node: Expression): void {
    if (node.kind === Kind.Dict) {
      this.display(node);
      return;
    }
    const type = infer(node, this.scope);
    if (!isTypedDictInstance(type)) {
      const isForeign =
        type.kind === "literal" || (type.kind === "instance" && !hasDynamic(type) && !mroOf(type.cls).includes(null));
      if (node.parent?.kind === Kind.Arguments && isForeign)
        this.fail("invalid-argument-type", node, `${quoted(this.record)} cannot be made from ${quoted(type)}`);
      if (node.parent?.kind !== Kind.Arguments) mappingItems(type, node);
      this.isOpen = true;
      return;
    }
    for (const { name, type: value } of typedDictKeys(type).values())
      this.check(name, node, node, value, this.keys.get(name)?.type ?? UNKNOWN);
  }

  private fail(rule: TypeRule, node: Node, message: string): void {
    this.isValid = false;
    report(rule, node, message);
  }
}

/** Whether a value that does not fit has already been faulted key by key. */
export function isExplained(value: Node | null, expected: Type): boolean {
  const [only, other] = membersOf(expected).filter(
    (each) => each.kind === "instance" && each.cls.known !== "types.NoneType",
  );
  return value?.kind === Kind.Dict && only !== undefined && other === undefined && isTypedDictInstance(only);
}

/** Whether a display, or the arguments of a call, make a valid value of the type. What does not is reported. */
export function typedDictDisplay(node: Dict | Call, record: InstanceType, scope: Scope): boolean {
  const builder = new Builder(record, scope);
  if (node.kind === Kind.Dict) builder.display(node);
  else builder.call(node);
  return builder.finish(node);
}

/** The entries that a subscript may mean. Null if the key is wrong, which is reported, or unknown. */
export function keyedFields(record: InstanceType, key: Type, node: Node): Field[] | null {
  const keys = typedDictKeys(record);
  const extra = extraItems(record.cls);
  const fields = membersOf(key).map((each) => {
    const name = stringOf(each);
    const field = name === null ? undefined : keys.get(name);
    if (field !== undefined || each.kind === "dynamic") return field;
    if (extra !== null)
      return { name: name ?? "", type: extra, qualifiers: Qualifier.None, default: "...", node: null };
    if (name !== null || !isAssignable(each, strType()))
      report("invalid-typed-dict-key", node, `${quoted(record)} has no key ${quoted(each)}`);
    else
      report(
        "non-literal-typed-dict-key",
        node,
        `a key of ${quoted(record)} must be a literal string, not ${quoted(each)}`,
      );
    return undefined;
  });
  return fields.every((each) => each !== undefined) ? fields : null;
}

export function typedDictItem(record: InstanceType, key: Type, node: Node): Type {
  return union(keyedFields(record, key, node)?.map(({ type }) => type) ?? [UNKNOWN]);
}

/** The entries of a display that is merged into a typed dictionary must suit its keys. */
function checkPatch(record: InstanceType, patch: Expression | null, scope: Scope): void {
  for (const [name, value] of listedPairs(patch?.kind === Kind.Dict ? patch : undefined, scope) ?? []) {
    const field = typedDictKeys(record).get(name);
    if (field === undefined) continue;
    if (field.qualifiers & Qualifier.ReadOnly)
      report("invalid-argument-type", value, `the key \`${name}\` is read-only`);
    else if (!isAssignable(peek(value, scope, field.type), field.type))
      report("invalid-argument-type", value, `the key \`${name}\` must be ${quoted(field.type)}`);
  }
}

/** `pop` and `setdefault` need a key that they may use. False if a wrong one has been reported. */
export function checkKeyedMethod({ value, attr }: Attribute, [first]: readonly Argument[], scope: Scope): boolean {
  const updated = attr.id === "update" && first !== undefined ? peek(value, scope) : UNKNOWN;
  if (isTypedDictInstance(updated)) checkPatch(updated, nodeOf(first), scope);
  const record = attr.id === "pop" || attr.id === "setdefault" ? peek(value, scope) : UNKNOWN;
  const key = isTypedDictInstance(record) && first?.at ? typeOfArgument(first) : UNKNOWN;
  if (!isTypedDictInstance(record) || !first?.at || stringOf(key) === null) return true;
  const [field] = keyedFields(record, key, first.at) ?? [];
  const isFixed =
    field !== undefined &&
    ((attr.id === "pop" && field.default === null) || (field.qualifiers & Qualifier.ReadOnly) !== 0);
  if (isFixed) report("invalid-argument-type", first.at, `\`${attr.id}\` cannot be used on the key \`${field.name}\``);
  return field !== undefined && !isFixed && typedDictKeys(record).has(field.name);
}
