import type { Kind } from "../kind.js";
import type { GroupableBase, Identifier } from "./base.js";
import type { Arguments, Comprehension, InterpolatedPart, ParameterList, StringPart } from "./pieces.js";

export type BinaryOperator = "+" | "-" | "*" | "@" | "/" | "%" | "**" | "<<" | ">>" | "|" | "^" | "&" | "//";
export type UnaryOperator = "not" | "~" | "+" | "-";
export type CompareOperator = "==" | "!=" | "<" | "<=" | ">" | ">=" | "is" | "is not" | "in" | "not in";
export type ExpressionContext = "load" | "store" | "del";

/** `a and b and c` is one node with three values. */
export interface BoolOp extends GroupableBase {
  readonly kind: Kind.BoolOp;
  readonly op: "and" | "or";
  readonly values: readonly Expression[];
}

export interface NamedExpr extends GroupableBase {
  readonly kind: Kind.NamedExpr;
  readonly target: Expression;
  readonly value: Expression;
}

export interface BinOp extends GroupableBase {
  readonly kind: Kind.BinOp;
  readonly left: Expression;
  readonly op: BinaryOperator;
  readonly right: Expression;
}

export interface UnaryOp extends GroupableBase {
  readonly kind: Kind.UnaryOp;
  readonly op: UnaryOperator;
  readonly operand: Expression;
}

export interface Lambda extends GroupableBase {
  readonly kind: Kind.Lambda;
  readonly parameters: ParameterList | null;
  readonly body: Expression;
}

export interface IfExp extends GroupableBase {
  readonly kind: Kind.IfExp;
  readonly body: Expression;
  readonly test: Expression;
  readonly orelse: Expression;
}

/** A null key stands for `**value`. */
export interface Dict extends GroupableBase {
  readonly kind: Kind.Dict;
  readonly keys: readonly (Expression | null)[];
  readonly values: readonly Expression[];
}

export interface SetDisplay extends GroupableBase {
  readonly kind: Kind.SetDisplay;
  readonly elts: readonly Expression[];
}

export interface ListComp extends GroupableBase {
  readonly kind: Kind.ListComp;
  readonly elt: Expression;
  readonly generators: readonly Comprehension[];
}

export interface SetComp extends GroupableBase {
  readonly kind: Kind.SetComp;
  readonly elt: Expression;
  readonly generators: readonly Comprehension[];
}

/** A null key stands for `{**value for ...}`. */
export interface DictComp extends GroupableBase {
  readonly kind: Kind.DictComp;
  readonly key: Expression | null;
  readonly value: Expression;
  readonly generators: readonly Comprehension[];
}

/** Its own brackets are in its range; as a call's only argument it may have none. */
export interface GeneratorExp extends GroupableBase {
  readonly kind: Kind.GeneratorExp;
  readonly elt: Expression;
  readonly generators: readonly Comprehension[];
  readonly isParenthesized: boolean;
}

export interface Await extends GroupableBase {
  readonly kind: Kind.Await;
  readonly value: Expression;
}

export interface Yield extends GroupableBase {
  readonly kind: Kind.Yield;
  readonly value: Expression | null;
}

export interface YieldFrom extends GroupableBase {
  readonly kind: Kind.YieldFrom;
  readonly value: Expression;
}

export interface Compare extends GroupableBase {
  readonly kind: Kind.Compare;
  readonly left: Expression;
  readonly ops: readonly CompareOperator[];
  readonly comparators: readonly Expression[];
}

export interface Call extends GroupableBase {
  readonly kind: Kind.Call;
  readonly func: Expression;
  readonly arguments: Arguments;
}

/** Adjacent literals of which at least one is an f-string. */
export interface FString extends GroupableBase {
  readonly kind: Kind.FString;
  readonly parts: readonly (StringPart | InterpolatedPart)[];
}

export interface TString extends GroupableBase {
  readonly kind: Kind.TString;
  readonly parts: readonly InterpolatedPart[];
}

/** Adjacent plain literals. `value` is decoded on first use. */
export interface Str extends GroupableBase {
  readonly kind: Kind.Str;
  readonly parts: readonly StringPart[];
  readonly value: string;
}

/** `value` has one character, 0 to 255, for each byte. */
export interface Bytes extends GroupableBase {
  readonly kind: Kind.Bytes;
  readonly parts: readonly StringPart[];
  readonly value: string;
}

/** `value` is a bigint only for an integer that a number cannot hold; for `complex` it is the imaginary part. */
export interface NumberLiteral extends GroupableBase {
  readonly kind: Kind.NumberLiteral;
  readonly type: "int" | "float" | "complex";
  readonly value: number | bigint;
}

export interface BooleanLiteral extends GroupableBase {
  readonly kind: Kind.BooleanLiteral;
  readonly value: boolean;
}

export interface None extends GroupableBase {
  readonly kind: Kind.None;
}

export interface Ellipsis extends GroupableBase {
  readonly kind: Kind.Ellipsis;
}

export interface Attribute extends GroupableBase {
  readonly kind: Kind.Attribute;
  readonly value: Expression;
  readonly attr: Identifier;
  readonly ctx: ExpressionContext;
}

export interface Subscript extends GroupableBase {
  readonly kind: Kind.Subscript;
  readonly value: Expression;
  readonly slice: Expression;
  readonly ctx: ExpressionContext;
}

export interface Starred extends GroupableBase {
  readonly kind: Kind.Starred;
  readonly value: Expression;
  readonly ctx: ExpressionContext;
}

/** `id` is NFKC-normalised. It is empty where the parser recovered from a missing expression. */
export interface Name extends GroupableBase {
  readonly kind: Kind.Name;
  readonly id: string;
  readonly ctx: ExpressionContext;
}

export interface List extends GroupableBase {
  readonly kind: Kind.List;
  readonly elts: readonly Expression[];
  readonly ctx: ExpressionContext;
}

/** Its own brackets, if it has them, are in its range and not counted in `parens`. */
export interface Tuple extends GroupableBase {
  readonly kind: Kind.Tuple;
  readonly elts: readonly Expression[];
  readonly ctx: ExpressionContext;
  readonly isParenthesized: boolean;
}

export interface Slice extends GroupableBase {
  readonly kind: Kind.Slice;
  readonly lower: Expression | null;
  readonly upper: Expression | null;
  readonly step: Expression | null;
}

/** The right side of `x = !ls` or `x = %time f()`. Only in notebooks. */
export interface MagicExpression extends GroupableBase {
  readonly kind: Kind.MagicExpression;
}

export type Expression =
  | BoolOp
  | NamedExpr
  | BinOp
  | UnaryOp
  | Lambda
  | IfExp
  | Dict
  | SetDisplay
  | ListComp
  | SetComp
  | DictComp
  | GeneratorExp
  | Await
  | Yield
  | YieldFrom
  | Compare
  | Call
  | FString
  | TString
  | Str
  | Bytes
  | NumberLiteral
  | BooleanLiteral
  | None
  | Ellipsis
  | Attribute
  | Subscript
  | Starred
  | Name
  | List
  | Tuple
  | Slice
  | MagicExpression;
