/** Inheritance. Which classes a class derives from is kept apart from their type arguments, which may name it. */

import { Kind } from "../../syntax/kind.js";
import { withoutSubscript } from "../../syntax/navigation.js";
import type { Expression } from "../../syntax/tree.js";
import { aliasedClass } from "../annotations/special-forms.js";
import { withoutFreeVariables } from "../annotations/type-variables.js";
import { isPure, memo, type Recovery } from "../engine/memo.js";
import { peek } from "../infer/expressions.js";
import { instanceFallback, toInstance } from "../members/meta.js";
import { knownClass, knownInstance } from "../model/known.js";
import { substituteInstance } from "../model/transform.js";
import { fixedTuple, shapeOf } from "../model/tuples.js";
import { ANY, type InstanceType, isInstanceOf, isSpecial, type Type, UNKNOWN } from "../model/type.js";
import type { ClassInfo } from "./class-info.js";
import { keywordOf, namedTupleFields } from "./fields.js";
import { defaultInstance, specialisation } from "./generics.js";

export interface Bases {
  /** Null stands for a base that cannot be worked out. */
  readonly classes: readonly (ClassInfo | null)[];
  /** The value of each. Subscripts are left to be evaluated later. */
  readonly values: readonly (Expression | Type)[];
  readonly markers: ReadonlySet<string>;
}

export interface Ancestry {
  /** The method resolution order, starting with the class itself. */
  readonly order: readonly (ClassInfo | null)[];
  readonly hasUnknownBase: boolean;
  readonly isTypedDict: boolean;
  readonly problem: "cyclic" | "inconsistent" | null;
}

const TYPED_DICT = "_typeshed._type_checker_internals.TypedDictFallback";
const PROTOCOL_META = "typing._ProtocolMeta";
const BASES: Recovery<Bases> = { initial: { classes: [null], values: [UNKNOWN], markers: new Set() } };
const CYCLIC: Ancestry = { order: [null], hasUnknownBase: true, isTypedDict: false, problem: "cyclic" };
const ANCESTRY: Recovery<Ancestry> = { initial: CYCLIC };
const BASE_INSTANCE: Recovery<InstanceType | null> = { initial: null };

function baseValues(cls: ClassInfo): readonly (Expression | Type)[] {
  const { node, scope } = cls;
  const args = node.arguments?.args ?? [];
  const unpack = (value: Expression) => {
    const shape = shapeOf(peek(value, cls.header));
    return shape?.rest === null ? shape.prefix : [UNKNOWN];
  };
  if (cls.origin === "statement")
    return args.flatMap((arg): readonly (Expression | Type)[] =>
      arg.kind === Kind.Starred ? unpack(arg.value) : [arg],
    );
  if (cls.origin === "NewType") return args.slice(1, 2);
  if (cls.origin === "type" || cls.origin === "new_class") {
    const bases = givenBases(cls);
    return bases === null ? [] : unpack(bases);
  }
  if (cls.origin === "Enum" && node.kind === Kind.Call) return [peek(node.func, scope)];
  return [{ kind: "special", name: cls.origin === "TypedDict" ? "TypedDict" : "NamedTuple" }];
}

/** The tuple of bases in a call that makes a class. */
export function givenBases({ node }: ClassInfo): Expression | null {
  return node.arguments?.args[1] ?? keywordOf(node, "bases");
}

function isNode(value: Expression | Type): value is Expression {
  return typeof value.kind === "number";
}

export function basesOf(cls: ClassInfo): Bases {
  return memo(cls.cell("bases"), BASES, () => {
    const bases = {
      classes: [] as (ClassInfo | null)[],
      values: [] as (Expression | Type)[],
      markers: new Set<string>(),
    };
    for (const value of baseValues(cls)) {
      let head = isNode(value) ? peek(withoutSubscript(value), cls.header) : value;
      const isPlain = head.kind === "class" || (head.kind === "special" && head.name !== "Annotated");
      if (!isPlain && isNode(value)) head = peek(value, cls.header);
      const marker = head.kind === "special" ? head.name : head.kind === "form" ? head.style : "";
      bases.markers.add((head.kind === "subclass" ? head.of : head) === ANY ? "Any" : marker);
      if (marker === "Generic" || marker === "Protocol") continue;
      bases.classes.push(classOfBase(head));
      bases.values.push(value);
    }
    return bases;
  });
}

export function classOfBase(value: Type): ClassInfo | null {
  if (value.kind === "class") return value.cls;
  if (value.kind === "form") {
    if (value.style === "type") return knownClass("builtins.type");
    return value.style === "Annotated" && value.meaning.kind === "instance" ? value.meaning.cls : null;
  }
  if (isSpecial(value, "NamedTuple")) return knownClass("builtins.tuple");
  if (isSpecial(value, "TypedDict")) return knownClass(TYPED_DICT);
  return value.kind === "special" ? aliasedClass(value.name) : null;
}

export function ancestryOf(cls: ClassInfo): Ancestry {
  if (isPure(cls.ancestry)) return cls.ancestry.value;
  return memo(cls.ancestry, ANCESTRY, () => {
    const object = cls.known === "builtins.object" ? [] : [knownClass("builtins.object")];
    const { classes } = basesOf(cls);
    if (classes.length === 0)
      return { order: [cls, ...object], hasUnknownBase: false, isTypedDict: false, problem: null };
    const inherited = classes.map((base) => base && ancestryOf(base));
    const orders = inherited.map((each) => each?.order ?? [null, ...object]);
    if (inherited.some((each) => each?.problem === "cyclic")) return { ...CYCLIC, order: [cls, null, ...object] };
    const hasUnknownBase = orders.some((order) => order.includes(null));
    const isTypedDict = orders.some((order) => order.some((each) => each?.known === TYPED_DICT));
    const merged = orders.length === 1 ? orders[0] : linearise([...orders, classes]);
    if (merged !== null) return { order: [cls, ...merged], hasUnknownBase, isTypedDict, problem: null };
    // Typeshed gives classes bases that they lack at run time, so there may be an order that it hides.
    const everything = [...new Set(orders.flat())].filter((each) => each !== object[0]);
    const order =
      hasUnknownBase || cls.scope.module.isStdlib ? [cls, ...everything, ...object] : [cls, null, ...object];
    return {
      order,
      hasUnknownBase: order.includes(null),
      isTypedDict,
      problem: hasUnknownBase ? null : "inconsistent",
    };
  });
}

/** The C3 merge. */
function linearise<T>(orders: readonly (readonly T[])[]): T[] | null {
  const merged: T[] = [];
  let rest = orders.filter(({ length }) => length > 0);
  while (rest.length > 0) {
    const next = rest.find(([head]) => rest.every((order) => order.indexOf(head, 1) < 0));
    if (next === undefined) return null;
    merged.push(next[0]);
    rest = rest.map((order) => (order[0] === next[0] ? order.slice(1) : order)).filter(({ length }) => length > 0);
  }
  return merged;
}

export function mroOf(cls: ClassInfo): readonly (ClassInfo | null)[] {
  return ancestryOf(cls).order;
}

export function derivesFrom(cls: ClassInfo, base: ClassInfo): boolean {
  if (cls === base) return true;
  for (const each of mroOf(cls)) if (each?.is(base)) return true;
  return false;
}

export function derivesFromKnown(cls: ClassInfo, qualifiedName: string): boolean {
  return mroOf(cls).some((each) => each?.known === qualifiedName);
}

export function isProtocol(cls: ClassInfo): boolean {
  return basesOf(cls).markers.has("Protocol");
}

export function isNamedTuple(cls: ClassInfo): boolean {
  return basesOf(cls).markers.has("NamedTuple");
}

export function isTypedDict(cls: ClassInfo): boolean {
  return ancestryOf(cls).isTypedDict;
}

export function isTypedDictInstance(type: Type): type is InstanceType & { readonly tuple: null } {
  return type.kind === "instance" && isTypedDict(type.cls);
}

/** One of the direct bases, in terms of the class's own type variables. */
export function baseInstance(cls: ClassInfo, at: number): InstanceType | null {
  return memo(cls.cell(`base ${at}`), BASE_INSTANCE, () => {
    const { classes, values } = basesOf(cls);
    const [base, written] = [classes[at], values[at]];
    if (!base) return null;
    const value = isNode(written) ? peek(written, cls.header) : written;
    const given = value.kind === "class" ? value.instance : value.kind === "form" ? value.meaning : null;
    const type = isSpecial(value, "NamedTuple")
      ? fixedTuple(namedTupleFields(cls).map((field) => field.type))
      : given && withoutFreeVariables(given);
    return type?.kind === "instance" ? type : defaultInstance(base);
  });
}

/** The same value as an instance of one of its bases, with that base's type arguments. */
export function upcast(type: InstanceType, target: ClassInfo): InstanceType | null {
  const { cls } = type;
  if (cls.is(target)) return type;
  if (!derivesFrom(cls, target)) return null;
  const plain = defaultInstance(target);
  if (plain.args.length === 0) return plain;
  const inOwnTerms = memo(cls.cell<InstanceType | null>(target), BASE_INSTANCE, () => {
    const at = basesOf(cls).classes.findIndex((base) => base !== null && derivesFrom(base, target));
    const base = at < 0 ? null : baseInstance(cls, at);
    return base && upcast(base, target);
  });
  if (inOwnTerms === null) return plain;
  return type.args.length === 0 ? inOwnTerms : substituteInstance(inOwnTerms, specialisation(type));
}

/** The type arguments that a value has for a class of the standard library, if it derives from it. */
export function argumentsFor(type: Type, qualifiedName: string): readonly Type[] | null {
  const [target, instance] = [knownClass(qualifiedName), instanceFallback(type)];
  return target !== null && instance.kind === "instance" ? (upcast(instance, target)?.args ?? null) : null;
}

/** An instance of its metaclass. */
export function metaclassOf(cls: ClassInfo): Type {
  return memo(cls.cell<Type>("metaclass"), { initial: UNKNOWN }, () =>
    metaclassCandidates(cls).reduce((best, next) => {
      if (best.kind !== "instance") return next.kind === "instance" && next.cls.known !== "builtins.type" ? next : best;
      if (next.kind !== "instance") return best.cls.known === "builtins.type" ? next : best;
      return derivesFrom(next.cls, best.cls) ? next : best;
    }, knownInstance("builtins.type")),
  );
}

export function metaclassCandidates(cls: ClassInfo): Type[] {
  const keyword = cls.statement?.arguments?.keywords.find(({ name }) => name?.id === "metaclass");
  const { classes } = basesOf(cls);
  const all = [
    ...classes.flatMap((base) => (base === null ? [] : [metaclassOf(base)])),
    ...(isProtocol(cls) ? [knownInstance(PROTOCOL_META)] : []),
  ];
  const ordinary = all.filter((each) => !isInstanceOf(each, PROTOCOL_META));
  // Typeshed derives `str` and `list` from protocols, which gives them no metaclass at run time.
  const { isStdlib, name } = cls.scope.module;
  const isAbstract = ordinary.length < all.length && (!isStdlib || isProtocol(cls) || name === "typing");
  const explicit = keyword ? [toInstance(peek(keyword.value, cls.header)) ?? UNKNOWN] : [];
  return [...explicit, ...ordinary, ...(isAbstract ? [knownInstance(PROTOCOL_META)] : [])];
}
