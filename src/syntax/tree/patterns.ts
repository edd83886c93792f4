import type { Kind } from "../kind.js";
import type { GroupableBase, Identifier } from "./base.js";
import type { Expression } from "./expressions.js";
import type { PatternArguments } from "./pieces.js";

export interface MatchValue extends GroupableBase {
  readonly kind: Kind.MatchValue;
  readonly value: Expression;
}

export interface MatchSingleton extends GroupableBase {
  readonly kind: Kind.MatchSingleton;
  readonly value: boolean | null;
}

/** Its own brackets, if it has them, are in its range. */
export interface MatchSequence extends GroupableBase {
  readonly kind: Kind.MatchSequence;
  readonly patterns: readonly Pattern[];
}

export interface MatchMapping extends GroupableBase {
  readonly kind: Kind.MatchMapping;
  readonly keys: readonly Expression[];
  readonly patterns: readonly Pattern[];
  readonly rest: Identifier | null;
}

export interface MatchClass extends GroupableBase {
  readonly kind: Kind.MatchClass;
  readonly cls: Expression;
  readonly arguments: PatternArguments;
}

/** A null name is `*_`. */
export interface MatchStar extends GroupableBase {
  readonly kind: Kind.MatchStar;
  readonly name: Identifier | null;
}

/** A capture has no pattern, and `_` has no name either. */
export interface MatchAs extends GroupableBase {
  readonly kind: Kind.MatchAs;
  readonly pattern: Pattern | null;
  readonly name: Identifier | null;
}

export interface MatchOr extends GroupableBase {
  readonly kind: Kind.MatchOr;
  readonly patterns: readonly Pattern[];
}

export type Pattern =
  MatchValue | MatchSingleton | MatchSequence | MatchMapping | MatchClass | MatchStar | MatchAs | MatchOr;
