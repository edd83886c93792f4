import { Kind } from "../../syntax/kind.js";
import type { Expression } from "../../syntax/tree.js";
import { memo, type Recovery } from "../engine/memo.js";
import { definitionsAt } from "../flow/reaching.js";
import type { Scope } from "../flow/scope.js";
import { peek } from "../infer/expressions.js";
import { keyOf } from "../model/keys.js";
import { ANY, integerOf, intLiteral, isInstanceOf, type Type, textLiteral, UNKNOWN } from "../model/type.js";
import type { ClassInfo } from "./class-info.js";
import { decoratorName, isDecoratedWith, knownNameOf } from "./decorations.js";
import { keywordOf, listedNames, listedPairs } from "./fields.js";
import { derivesFromKnown, mroOf } from "./mro.js";

export interface EnumMembers {
  /** Without the aliases. */
  readonly names: readonly string[];
  /** The member that each name stands for. */
  readonly canonical: ReadonlyMap<string, string>;
  readonly values: ReadonlyMap<string, Type>;
  /** It has no values beside its members, as a `Flag` does. */
  readonly isClosed: boolean;
}

const MEMBERS: Recovery<EnumMembers | null> = { initial: null };

/** Null unless it is an enum with members. */
export function enumMembers(cls: ClassInfo): EnumMembers | null {
  return memo(cls.cell("enum"), MEMBERS, () => {
    if (!derivesFromKnown(cls, "enum.Enum")) return null;
    const canonical = new Map<string, string>();
    const values = new Map<string, Type>();
    const firstWith = new Map<string, string>();
    const isFlag = derivesFromKnown(cls, "enum.Flag");
    const start = cls.node.kind === Kind.Call ? keywordOf(cls.node, "start") : null;
    const first = start === null ? 1n : integerOf(peek(start, cls.scope));
    let last: Type = first === null ? UNKNOWN : intLiteral(first - 1n);
    for (const [name, node] of candidates(cls)) {
      const earlier = node?.kind === Kind.Name ? canonical.get(node.id) : undefined;
      const value: Type | null =
        node === null
          ? automatic(cls, name, last, isFlag)
          : memberValue(node, cls.body ?? cls.scope, () => automatic(cls, name, last, isFlag));
      if (value === null) continue;
      const original = earlier ?? (value.kind === "literal" ? firstWith.get(keyOf(value)) : undefined) ?? name;
      canonical.set(name, original);
      firstWith.set(keyOf(value), original);
      if (original === name) values.set(name, value);
      last = value;
    }
    return values.size === 0 ? null : { names: [...values.keys()], canonical, values, isClosed: !isFlag };
  });
}

function candidates(cls: ClassInfo): [string, Expression | null][] {
  const { node, body, scope } = cls;
  if (node.kind === Kind.Call) {
    const listed = node.arguments.args[1];
    return listedNames(listed, scope)?.map((name) => [name, null]) ?? listedPairs(listed, scope) ?? [];
  }
  const assigned = new Map<string, Expression>();
  const last = [...(body?.index.places.values() ?? [])].flatMap((place) =>
    definitionsAt(place.states.current).definitions.slice(-1),
  );
  for (const { node: target, isItem } of last.sort((a, b) => a.time - b.time)) {
    const statement = target.parent;
    const value = statement?.kind === Kind.Assign || statement?.kind === Kind.AnnAssign ? statement.value : null;
    if (target.kind === Kind.Name && value !== null && !isItem) assigned.set(target.id, value);
    const marker = target.kind === Kind.FunctionDef ? target.decorators[0] : undefined;
    if (target.kind === Kind.FunctionDef && marker && decoratorName(marker, body ?? scope) === "enum.member")
      assigned.set(target.name.id, marker.expression);
  }
  const ignored = listedNames(assigned.get("_ignore_"), body ?? scope) ?? [];
  return [...assigned].filter(([name]) => !/^__|^_.*_$/.test(name) && !ignored.includes(name));
}

/** Null if the value does not make a member. */
function memberValue(node: Expression, scope: Scope, auto: () => Type): Type | null {
  if (node.kind === Kind.Lambda) return null;
  if (node.kind === Kind.Ellipsis && scope.module.isStub) return ANY;
  const callee = node.kind === Kind.Call ? knownNameOf(peek(node.func, scope)) : null;
  if (callee === "enum.auto") return auto();
  if (callee !== null && /^(enum\.(nonmember|property)|builtins\.(staticmethod|classmethod|property))$/.test(callee))
    return null;
  const type = peek(node, scope);
  if (type.kind === "instance" && isInstanceOf(type, "enum.member")) return type.args[0];
  if (node.parent?.kind === Kind.Decorator) return UNKNOWN;
  return type.kind === "function" || type.kind === "property" ? null : type;
}

function automatic(cls: ClassInfo, name: string, last: Type, isFlag: boolean): Type {
  if (derivesFromKnown(cls, "enum.StrEnum")) return textLiteral(name.toLowerCase());
  const previous = integerOf(last);
  if (previous === null || definesOutsideStdlib(cls, "_generate_next_value_")) return UNKNOWN;
  return intLiteral(isFlag && previous > 0n ? previous * 2n : previous + 1n);
}

export function definesOutsideStdlib(cls: ClassInfo, name: string): boolean {
  return mroOf(cls).some(
    (each) => each !== null && !each.scope.module.isStdlib && each.body?.index.places.get(name)?.isOwn,
  );
}

/** No class can derive from it. */
export function isFinal(cls: ClassInfo): boolean {
  return isDecoratedWith(cls, "typing.final") || enumMembers(cls) !== null;
}
