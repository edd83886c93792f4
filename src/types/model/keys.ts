import type { Signature } from "./signature.js";
import type { TupleShape, Type } from "./type.js";

const numbers = new WeakMap<object, number>();
let count = 0;

/** Depends on the order of work, so it may decide equality but never order. */
function numberOf(thing: object | null): number {
  if (thing === null) return 0;
  let number = numbers.get(thing);
  if (number === undefined) {
    number = ++count;
    numbers.set(thing, number);
  }
  return number;
}

/** A text that two types share exactly when they are written alike. */
export function keyOf(type: Type): string {
  type.key ??= spell(type);
  return type.key;
}

export function sameType(a: Type, b: Type): boolean {
  return a === b || (a.kind === b.kind && keyOf(a) === keyOf(b));
}

function keys(types: readonly (Type | null)[]): string {
  return types.map((type) => (type === null ? "" : keyOf(type))).join();
}

function spell(type: Type): string {
  switch (type.kind) {
    case "dynamic":
      return type.recursion === undefined ? type.name : `alias(${numberOf(type.recursion)})`;
    case "special":
      return type.name;
    case "literal":
      return typeof type.value === "string" ? `${type.base}${type.value.length}:${type.value}` : `=${type.value}`;
    case "enum-member":
      return `${numberOf(type.cls)}.${type.name}`;
    case "instance":
      if (type.tuple !== null) return spellTuple(type.tuple);
      if (type.partial !== undefined) return `partial(${keyOf(type.partial.rest)})`;
      return `${numberOf(type.cls)}${type.args.length > 0 ? `[${keys(type.args)}]` : ""}${type.isEmpty ?? ""}`;
    case "class":
      return `class(${numberOf(type.cls)},${keys([type.instance])})`;
    case "subclass":
      return `type(${keyOf(type.of)})`;
    case "function":
      return `def(${numberOf(type.info)},${type.substitutions.map(numberOf)})`;
    case "method":
      return `method(${numberOf(type.func.info)},${keyOf(type.self)})`;
    case "callable":
      return `${type.style}(${type.signatures.map(spellSignature).join(";")})`;
    case "module":
      return `module(${type.module.name})`;
    case "union":
      return `or(${keys(type.members)})`;
    case "intersection":
      return `and(${keys(type.positive)};${keys(type.negative)})`;
    case "typevar":
      return `${numberOf(type.info)}@${numberOf(type.binder)}${type.part ?? ""}`;
    case "form":
      return `form(${type.style},${keyOf(type.meaning)})`;
    case "typevar-object":
    case "alias-object":
      return `object(${numberOf(type.info)})`;
    case "property":
      return `property(${keys([type.getter, type.setter, type.deleter])})`;
    case "super":
      return `super(${keys([type.pivot, type.owner])})`;
    case "guard":
      return `${type.form}(${keyOf(type.type)})`;
    case "has-attribute":
      return `has(${type.name})`;
    default:
      return type.kind;
  }
}

function spellTuple({ prefix, rest, suffix }: TupleShape): string {
  return `(${keys(prefix)};${keys([rest])};${keys(suffix)})`;
}

function spellSignature({ parameters, returns, isGradual }: Signature): string {
  const each = parameters.map((p) => `${p.category} ${p.name}:${keyOf(p.type)}${p.default === null ? "" : "="}`);
  return `${each}${isGradual ? "..." : ""}>${keyOf(returns)}`;
}
