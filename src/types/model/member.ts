import type { Type } from "./type.js";

/** The words that may wrap an annotation, as bits. */
export enum Qualifier {
  None = 0,
  ClassVar = 1,
  Final = 2,
  InitVar = 4,
  Required = 8,
  NotRequired = 16,
  ReadOnly = 32,
  TypeAlias = 64,
}

/** What looking up a name or an attribute finds. */
export interface Member {
  readonly type: Type;
  /** False if it is missing on some paths. */
  readonly isDefinite: boolean;
  /** Its type comes from an annotation, a `def` or a `class`. */
  readonly isDeclared: boolean;
  readonly qualifiers: Qualifier;
}

export function found(type: Type, isDefinite = true): Member {
  return { type, isDefinite, isDeclared: true, qualifiers: Qualifier.None };
}

export function withType(member: Member, type: Type): Member {
  const { isDefinite, isDeclared, qualifiers } = member;
  return type === member.type ? member : { type, isDefinite, isDeclared, qualifiers };
}
