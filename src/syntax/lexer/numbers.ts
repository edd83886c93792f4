import { Token } from "../tokens.js";
import { Char, IS_NAME_PART, isDigit, LOWER_CASE } from "./characters.js";
import { type Lexer, NumberType } from "./state.js";

const DIGITS = String.raw`\d(?:_?\d)*`;
const RADIX_INTEGER = /0(?:x(?:_?[\da-f])+|o(?:_?[0-7])+|b(?:_?[01])+)/iy;
const DECIMAL = new RegExp(String.raw`(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[+-]?${DIGITS})?j?`, "iy");
/** Python lets these follow a number with no space between. */
const KEYWORD_AFTER_NUMBER = /and|else|for|i[fns]|not|or/y;

export function scanNumber(lexer: Lexer, start: number): number {
  const { bytes } = lexer;
  let end = start;
  while (isDigit(bytes[end])) end++;
  const isPlain = bytes[end] !== Char.Dot && IS_NAME_PART[bytes[end]] === 0;
  if (isPlain && (bytes[start] !== Char.Zero || end === start + 1)) {
    return lexer.push(Token.Number, start, end, NumberType.Int);
  }
  return scanElaborateNumber(lexer, start);
}

function scanElaborateNumber(lexer: Lexer, start: number): number {
  const { bytes, text } = lexer;
  const hasRadix = bytes[start] === Char.Zero && /[box]/i.test(text.charAt(start + 1));
  let end = matchEnd(hasRadix ? RADIX_INTEGER : DECIMAL, text, start);
  if (end === start || (IS_NAME_PART[bytes[end]] === 1 && matchEnd(KEYWORD_AFTER_NUMBER, text, end) === end)) {
    while (IS_NAME_PART[bytes[end]] === 1) end++;
    return lexer.pushFault("This is not a valid number", start, end);
  }
  const type = hasRadix ? NumberType.Int : decimalType(bytes, start, end);
  if (type === NumberType.Int && !hasRadix && /^0.*[1-9]/.test(text.slice(start, end))) {
    return lexer.pushFault("An integer cannot start with a zero; an octal one starts with `0o`", start, end);
  }
  return lexer.push(Token.Number, start, end, type);
}

function decimalType(bytes: Uint8Array, start: number, end: number): NumberType {
  if ((bytes[end - 1] | LOWER_CASE) === Char.J) return NumberType.Complex;
  for (let at = start; at < end; at++) {
    if (!isDigit(bytes[at]) && bytes[at] !== Char.Underscore) return NumberType.Float;
  }
  return NumberType.Int;
}

function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}
