import { Token } from "../tokens.js";
import type { BinaryOperator, CompareOperator } from "../tree.js";

/** How tightly an operator binds. */
export enum Power {
  None,
  Or,
  And,
  Not,
  Comparison,
  BitOr,
  BitXor,
  BitAnd,
  Shift,
  Sum,
  Product,
  Unary,
  Exponent,
}

const TOKEN_COUNT = Token.Yield + 1;

/** A table that is quicker to look in than a `Map`. */
export function byToken<T>(entries: readonly (readonly [Token, T])[]): readonly (T | undefined)[] {
  const values = new Map(entries);
  return Array.from({ length: TOKEN_COUNT }, (_, token) => values.get(token));
}

/** By token, for those that can follow an operand. */
export const INFIX_POWER = new Uint8Array(TOKEN_COUNT);
export const BINARY_OPERATORS = new Array<BinaryOperator>(TOKEN_COUNT).fill("+");
export const COMPARE_OPERATORS = new Array<CompareOperator>(TOKEN_COUNT).fill("==");

INFIX_POWER[Token.Or] = Power.Or;
INFIX_POWER[Token.And] = Power.And;

for (const [token, operator, power] of [
  [Token.Pipe, "|", Power.BitOr],
  [Token.Caret, "^", Power.BitXor],
  [Token.Ampersand, "&", Power.BitAnd],
  [Token.LeftShift, "<<", Power.Shift],
  [Token.RightShift, ">>", Power.Shift],
  [Token.Plus, "+", Power.Sum],
  [Token.Minus, "-", Power.Sum],
  [Token.Star, "*", Power.Product],
  [Token.Slash, "/", Power.Product],
  [Token.DoubleSlash, "//", Power.Product],
  [Token.Percent, "%", Power.Product],
  [Token.At, "@", Power.Product],
  [Token.DoubleStar, "**", Power.Exponent],
] as const) {
  BINARY_OPERATORS[token] = operator;
  INFIX_POWER[token] = power;
}

for (const [token, operator] of [
  [Token.EqualEqual, "=="],
  [Token.NotEqual, "!="],
  [Token.Less, "<"],
  [Token.LessEqual, "<="],
  [Token.Greater, ">"],
  [Token.GreaterEqual, ">="],
  [Token.Is, "is"],
  [Token.In, "in"],
  [Token.Not, "not in"],
] as const) {
  COMPARE_OPERATORS[token] = operator;
  INFIX_POWER[token] = Power.Comparison;
}

/** 1 for an opening bracket, -1 for a closing one, and 0 for any other token. */
export function bracketStep(token: Token): number {
  if (token < Token.LeftParen || token > Token.RightBrace) return 0;
  return (token - Token.LeftParen) % 2 === 0 ? 1 : -1;
}

/** 1 for the tokens that can begin an expression, starred ones included. */
export const STARTS_EXPRESSION = new Uint8Array(TOKEN_COUNT);
for (const token of [
  ...[Token.Name, Token.Number, Token.String, Token.InterpolatedStart, Token.Ellipsis],
  ...[Token.LeftParen, Token.LeftBracket, Token.LeftBrace, Token.Plus, Token.Minus, Token.Tilde, Token.Star],
  ...[Token.False, Token.None, Token.True, Token.Await, Token.Lambda, Token.Not, Token.Yield],
]) {
  STARTS_EXPRESSION[token] = 1;
}
