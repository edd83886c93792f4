import { Token } from "../tokens.js";
import { Char, isDigit } from "./characters.js";
import { rereadUnbalanced } from "./lines.js";
import { scanMagic, startsMagic } from "./magics.js";
import { scanNumber } from "./numbers.js";
import { Frame, type Lexer, Mode } from "./state.js";
import { closeField, startFormatSpec } from "./strings.js";

function byCharacter(tokens: Readonly<Record<string, Token>>): Uint8Array {
  const table = new Uint8Array(128);
  for (const [character, token] of Object.entries(tokens)) table[character.charCodeAt(0)] = token;
  return table;
}

const ALONE = byCharacter({
  "(": Token.LeftParen,
  ")": Token.RightParen,
  "[": Token.LeftBracket,
  "]": Token.RightBracket,
  "{": Token.LeftBrace,
  "}": Token.RightBrace,
  ",": Token.Comma,
  ";": Token.Semicolon,
  "!": Token.Exclamation,
  "=": Token.Equal,
  "+": Token.Plus,
  "-": Token.Minus,
  "*": Token.Star,
  "/": Token.Slash,
  "%": Token.Percent,
  "@": Token.At,
  "|": Token.Pipe,
  "&": Token.Ampersand,
  "^": Token.Caret,
  "~": Token.Tilde,
  "<": Token.Less,
  ">": Token.Greater,
});
const DOUBLED = byCharacter({
  "*": Token.DoubleStar,
  "/": Token.DoubleSlash,
  "<": Token.LeftShift,
  ">": Token.RightShift,
});
const BEFORE_EQUAL = byCharacter({
  "=": Token.EqualEqual,
  "!": Token.NotEqual,
  "<": Token.LessEqual,
  ">": Token.GreaterEqual,
});

export function scanOperator(lexer: Lexer, start: number): number {
  if (lexer.mode === Mode.Notebook && startsMagic(lexer, start)) return scanMagic(lexer, start);
  const { bytes } = lexer;
  const code = bytes[start];
  const next = bytes[start + 1];
  let kind: Token = ALONE[code];
  let end = start + 1;
  if (next === code && DOUBLED[code] !== 0) {
    kind = DOUBLED[code];
    end++;
  } else if (next === Char.Equal && BEFORE_EQUAL[code] !== 0) {
    kind = BEFORE_EQUAL[code];
    end++;
  } else if (next === Char.Greater && kind === Token.Minus) {
    kind = Token.Arrow;
    end++;
  }
  const isAugmented =
    bytes[end] === Char.Equal && kind >= Token.Plus && kind <= Token.RightShift && kind !== Token.Tilde;
  return lexer.push(isAugmented ? Token.AugmentedAssign : kind, start, isAugmented ? end + 1 : end, kind);
}

export function scanDot(lexer: Lexer, start: number): number {
  const { bytes } = lexer;
  if (isDigit(bytes[start + 1])) return scanNumber(lexer, start);
  const isEllipsis = bytes[start + 1] === Char.Dot && bytes[start + 2] === Char.Dot;
  return lexer.push(isEllipsis ? Token.Ellipsis : Token.Dot, start, start + (isEllipsis ? 3 : 1), 0);
}

export function scanColon(lexer: Lexer, start: number): number {
  if (lexer.innermost() === Frame.Field) return startFormatSpec(lexer, start);
  const isWalrus = lexer.bytes[start + 1] === Char.Equal;
  return lexer.push(isWalrus ? Token.ColonEqual : Token.Colon, start, start + (isWalrus ? 2 : 1), 0);
}

/** Opening and closing tokens alternate, in the order of their frames. */
function frameOf(bracket: Token): Frame {
  return (bracket - Token.LeftParen) >> 1;
}

export function scanOpening(lexer: Lexer, start: number): number {
  if (lexer.isFull(false)) {
    if (!lexer.isUnbalanced()) return rereadUnbalanced(lexer, start);
    return lexer.abandonLine("Brackets are nested too deeply", start);
  }
  const kind = ALONE[lexer.bytes[start]];
  lexer.open(frameOf(kind), start);
  return lexer.push(kind, start, start + 1, 0);
}

export function scanClosing(lexer: Lexer, start: number): number {
  const kind = ALONE[lexer.bytes[start]];
  if (lexer.depth === 0 || lexer.frames[lexer.depth - 1] !== frameOf(kind)) return scanOddClosing(lexer, start, kind);
  lexer.depth--;
  return lexer.push(kind, start, start + 1, 0);
}

function scanOddClosing(lexer: Lexer, start: number, kind: Token): number {
  const isInField = lexer.innermost() === Frame.Field;
  if (isInField && kind === Token.RightBrace) return closeField(lexer, start);
  const closing = lexer.text[start];
  if (lexer.depth === 0 || isInField) return lexer.pushFault(`This \`${closing}\` closes nothing`, start, start + 1);
  if (!lexer.isUnbalanced()) return rereadUnbalanced(lexer, start);
  const opening = lexer.text[lexer.frameStarts[--lexer.depth]];
  return lexer.pushFault(`This \`${closing}\` does not match the open \`${opening}\``, start, start + 1);
}
