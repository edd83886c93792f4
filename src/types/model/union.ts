import { enumMembers } from "../classes/enums.js";
import { defaultInstance } from "../classes/generics.js";
import { isRedundant } from "../relations/assignable.js";
import { intersect } from "./intersection.js";
import { keyOf, sameType } from "./keys.js";
import { boolType, objectType } from "./known.js";
import { type IntersectionType, isObject, membersOf, NEVER, PENDING, type Type } from "./type.js";

/** Beyond this many members, only repeats and covered literals are dropped, which keeps the work linear. */
const MAX_COMPARED = 64;

export function union(types: readonly Type[]): Type {
  if (types.length === 1) return types[0];
  if (types.length === 2 && types[0] === types[1]) return types[0];
  const builder = new UnionBuilder();
  for (const type of types) for (const member of membersOf(type)) builder.add(member);
  return builder.build();
}

export function mapUnion(type: Type, change: (member: Type) => Type): Type {
  if (type.kind !== "union") return type.kind === "never" ? type : change(type);
  const changed = type.members.map(change);
  return changed.every((member, at) => member === type.members[at]) ? type : union(changed);
}

export function filterUnion(type: Type, keep: (member: Type) => boolean): Type {
  const members = membersOf(type);
  const kept = members.filter(keep);
  return kept.length === members.length ? type : ofMembers(kept);
}

function ofMembers(members: readonly Type[]): Type {
  return members.length === 0 ? NEVER : members.length === 1 ? members[0] : { kind: "union", members };
}

function isLiteral(type: Type): boolean {
  return type.kind === "literal" || type.kind === "enum-member";
}

class UnionBuilder {
  private members: Type[] = [];
  /** The members that are no literals. */
  private wide: Type[] = [];
  private readonly seen = new Set<string>();
  private isPending = false;

  add(type: Type): void {
    if (type === PENDING) this.isPending = true;
    else if (this.seen.size < this.seen.add(keyOf(type)).size) this.addNew(type);
  }

  build(): Type {
    return this.members.length === 0 && this.isPending ? PENDING : ofMembers(this.members);
  }

  private addNew(type: Type): void {
    if (isLiteral(type)) {
      this.addLiteral(type);
      return;
    }
    if (this.wide.length < MAX_COMPARED) {
      if (this.wide.some((member) => isObject(member) || isRedundant(type, member))) return;
      for (const member of this.members) {
        const joined = complete(member, type) ?? complete(type, member);
        if (joined !== null && this.replace([member], joined)) return;
      }
      const covered = this.members.filter((member) => isObject(type) || isRedundant(member, type));
      if (covered.length > 0) {
        // It takes the place of the first member that it covers.
        this.members[this.members.indexOf(covered[0])] = type;
        this.remove(covered);
        this.wide.push(type);
        return;
      }
    }
    this.members.push(type);
    this.wide.push(type);
  }

  private addLiteral(type: Type): void {
    for (const member of this.wide) {
      if (isRedundant(type, member)) return;
      const joined = complete(member, type);
      if (joined !== null && this.replace([member], joined)) return;
    }
    if (type.kind === "literal" && type.base === "bool") {
      const other = this.members.find((member) => member.kind === "literal" && member.base === "bool");
      if (other !== undefined && this.replace([other], boolType())) return;
    } else if (type.kind === "enum-member") {
      const others = this.members.filter((member) => member.kind === "enum-member" && member.cls === type.cls);
      const members = enumMembers(type.cls);
      const isWhole = members?.isClosed && others.length + 1 === members.names.length;
      if (isWhole && others.length > 0 && this.replace(others, defaultInstance(type.cls))) return;
    }
    this.members.push(type);
  }

  /** Puts a wider type in the place of some members. */
  private replace(old: readonly Type[], wider: Type): true {
    const at = this.members.indexOf(old[0]);
    const rebuilt = union([...this.members.slice(0, at), wider, ...this.members.slice(at).filter(outside(old))]);
    this.members = [...membersOf(rebuilt)];
    this.wide = this.members.filter((member) => !isLiteral(member));
    return true;
  }

  private remove(old: readonly Type[]): void {
    this.members = this.members.filter(outside(old));
    this.wide = this.wide.filter(outside(old));
  }
}

function outside(types: readonly Type[]): (type: Type) => boolean {
  const set = new Set(types);
  return (type) => !set.has(type);
}

/** `A & ~B` beside `A & B`, or beside a `B` that lies within `A`, is `A`. */
function complete(partial: Type, other: Type): Type | null {
  if (partial.kind !== "intersection") return null;
  for (const excluded of partial.negative) {
    const mentions = other.kind === "intersection" ? other.positive : [other];
    const isOpposite = other.kind === "intersection" && other.negative.some((each) => areOpposites(each, excluded));
    if (!isOpposite && !mentions.some((each) => sameType(each, excluded))) continue;
    const rest = without(partial, excluded);
    if (!isOpposite && sameType(intersect([rest, excluded]), other)) return rest;
    if (!isOpposite && other.kind === "intersection" && sameType(intersect([excluded, rest]), other)) return rest;
    const opposite = other.kind === "intersection" && other.negative.find((each) => areOpposites(each, excluded));
    if (opposite && sameType(without(other, opposite), rest)) return rest;
  }
  return null;
}

/** Nothing is both always true and always false, so every value escapes one of the two. */
function areOpposites(a: Type, b: Type): boolean {
  return (a.kind === "truthy" && b.kind === "falsy") || (a.kind === "falsy" && b.kind === "truthy");
}

function without({ positive, negative }: IntersectionType, excluded: Type): Type {
  const rest = negative.filter((each) => each !== excluded);
  if (rest.length === 0 && positive.length <= 1) return positive[0] ?? objectType();
  return { kind: "intersection", positive, negative: rest };
}
