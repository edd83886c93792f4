import type { Kind } from "../kind.js";
import type { Identifier, NodeBase } from "./base.js";
import type { Expression } from "./expressions.js";
import type { Pattern } from "./patterns.js";
import type { Suite } from "./statements.js";

export type ParameterCategory = "positional-only" | "regular" | "var-positional" | "keyword-only" | "var-keyword";
export type Quote = '"' | "'" | '"""' | "'''";

/** Starts at the `@`. */
export interface Decorator extends NodeBase {
  readonly kind: Kind.Decorator;
  readonly expression: Expression;
}

/** A function's has its brackets in its range. `all` is in source order. */
export interface ParameterList extends NodeBase {
  readonly kind: Kind.ParameterList;
  readonly all: readonly Parameter[];
}

/** Runs from the stars, if any, to the end of the default. */
export interface Parameter extends NodeBase {
  readonly kind: Kind.Parameter;
  readonly category: ParameterCategory;
  readonly name: Identifier;
  readonly annotation: Expression | null;
  readonly default: Expression | null;
}

/** Has its brackets in its range. `*x` is a `Starred` in `args`. */
export interface Arguments extends NodeBase {
  readonly kind: Kind.Arguments;
  readonly args: readonly Expression[];
  readonly keywords: readonly Keyword[];
}

/** A null name stands for `**value`. */
export interface Keyword extends NodeBase {
  readonly kind: Kind.Keyword;
  readonly name: Identifier | null;
  readonly value: Expression;
}

/** `name` may be dotted, or `*`. */
export interface Alias extends NodeBase {
  readonly kind: Kind.Alias;
  readonly name: Identifier;
  readonly asname: Identifier | null;
}

/** An `elif`, or with a null test the `else`, of an `If`. */
export interface ElseClause extends NodeBase {
  readonly kind: Kind.ElseClause;
  readonly test: Expression | null;
  readonly body: Suite;
}

export interface ExceptHandler extends NodeBase {
  readonly kind: Kind.ExceptHandler;
  readonly isStar: boolean;
  readonly type: Expression | null;
  readonly name: Identifier | null;
  readonly body: Suite;
}

export interface WithItem extends NodeBase {
  readonly kind: Kind.WithItem;
  readonly value: Expression;
  readonly target: Expression | null;
}

export interface MatchCase extends NodeBase {
  readonly kind: Kind.MatchCase;
  readonly pattern: Pattern;
  readonly guard: Expression | null;
  readonly body: Suite;
}

/** Has its brackets in its range. */
export interface PatternArguments extends NodeBase {
  readonly kind: Kind.PatternArguments;
  readonly patterns: readonly Pattern[];
  readonly keywords: readonly PatternKeyword[];
}

export interface PatternKeyword extends NodeBase {
  readonly kind: Kind.PatternKeyword;
  readonly name: Identifier;
  readonly pattern: Pattern;
}

/** One `for` with its conditions. Starts at `async` or `for`. */
export interface Comprehension extends NodeBase {
  readonly kind: Kind.Comprehension;
  readonly isAsync: boolean;
  readonly target: Expression;
  readonly iter: Expression;
  readonly ifs: readonly Expression[];
}

/** Has its brackets in its range. */
export interface TypeParams extends NodeBase {
  readonly kind: Kind.TypeParams;
  readonly params: readonly TypeParam[];
}

export interface TypeParam extends NodeBase {
  readonly kind: Kind.TypeParam;
  readonly category: "TypeVar" | "TypeVarTuple" | "ParamSpec";
  readonly name: Identifier;
  readonly bound: Expression | null;
  readonly default: Expression | null;
}

/** One plain or bytes literal. `body` is the text between its quotes, and `value` that text decoded. */
export interface StringPart extends NodeBase {
  readonly kind: Kind.StringPart;
  readonly prefix: string;
  readonly quote: Quote;
  readonly isRaw: boolean;
  readonly body: string;
  readonly value: string;
}

/** One f-string or t-string literal. */
export interface InterpolatedPart extends NodeBase {
  readonly kind: Kind.InterpolatedPart;
  readonly prefix: string;
  readonly quote: Quote;
  readonly isRaw: boolean;
  readonly elements: readonly (InterpolatedText | Interpolation)[];
}

/** Literal text in an f-string or a format spec. In `value`, escapes and doubled braces are decoded. */
export interface InterpolatedText extends NodeBase {
  readonly kind: Kind.InterpolatedText;
  readonly value: string;
}

/** A `{...}` field, braces included. `isDebug` is set by `=`. */
export interface Interpolation extends NodeBase {
  readonly kind: Kind.Interpolation;
  readonly expression: Expression;
  readonly isDebug: boolean;
  /** What an `=` field prints before its value: its own code, as it is spelt. Empty for any other field. */
  readonly debugText: string;
  readonly conversion: "r" | "s" | "a" | null;
  readonly formatSpec: FormatSpec | null;
}

/** Starts after the colon. */
export interface FormatSpec extends NodeBase {
  readonly kind: Kind.FormatSpec;
  readonly elements: readonly (InterpolatedText | Interpolation)[];
}

export type Piece =
  | Decorator
  | ParameterList
  | Parameter
  | Arguments
  | Keyword
  | Alias
  | ElseClause
  | ExceptHandler
  | WithItem
  | MatchCase
  | PatternArguments
  | PatternKeyword
  | Comprehension
  | TypeParams
  | TypeParam
  | StringPart
  | InterpolatedPart
  | InterpolatedText
  | Interpolation
  | FormatSpec;
