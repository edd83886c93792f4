import { identifierEnd, KEYWORDS } from "../identifiers.js";
import { Token } from "../tokens.js";
import { Char, IS_NAME_PART } from "./characters.js";
import { abandonBrackets, rereadUnbalanced, scanBackslash, scanComment, scanLineBreak, startLine } from "./lines.js";
import { scanHelpSuffix, scanMagic, startsMagic } from "./magics.js";
import { extendHash, NAME_DIGITS } from "./names.js";
import { scanNumber } from "./numbers.js";
import { scanClosing, scanColon, scanDot, scanOpening, scanOperator } from "./punctuation.js";
import { Lexer, Mode } from "./state.js";
import { prefixFlags, scanString, scanUnprefixedString } from "./strings.js";

/** Reads what starts at an offset, and returns the offset to go on from. */
type Scanner = (lexer: Lexer, start: number) => number;

export const NULL_BYTE = "Python source cannot contain a null byte";

const KEYWORD_COUNT = KEYWORDS.length;
const USUAL_CAPACITY = 1 << 20;

/** By first character. Many small functions reach optimised code sooner than one large `switch`. */
const SCANNERS: Scanner[] = Array.from(IS_NAME_PART, (isNamePart) => (isNamePart ? scanName : scanStray));
for (const [characters, scanner] of [
  ["0123456789", scanNumber],
  ["'\"", scanUnprefixedString],
  ["([{", scanOpening],
  [")]}", scanClosing],
  [",;!=+-*/%@|&^~<>", scanOperator],
  [".", scanDot],
  [":", scanColon],
  ["#", scanComment],
  ["\r\n", scanLineBreak],
  ["\\", scanBackslash],
  [" \t\f", skipSpace],
  ["\x80", scanWideName],
] as const) {
  for (const character of characters) SCANNERS[character.charCodeAt(0)] = scanner;
}

let shared: Lexer | undefined;

/** Splits `text` into tokens. The result is valid only until the next call. */
export function lex(text: string, mode: Mode): Lexer {
  shared ??= new Lexer(USUAL_CAPACITY);
  const lexer = text.length <= shared.capacity ? shared : new Lexer(text.length);
  lexer.reset(text, mode);
  const { length } = text;
  scanToEnd(lexer, mode === Mode.Bracketed ? 0 : startLine(lexer, 0));
  if (lexer.depth > 0) scanToEnd(lexer, rereadUnbalanced(lexer, length));
  if (lexer.depth > 0) abandonBrackets(lexer, length);
  if (lexer.count > lexer.lineToken) lexer.push(Token.Newline, length, length, 0);
  for (; lexer.level > 0; lexer.level--) lexer.push(Token.Dedent, length, length, 0);
  lexer.push(Token.EndOfFile, length, length, 0);
  return lexer;
}

function scanToEnd(lexer: Lexer, from: number): void {
  const { bytes, length } = lexer;
  let at = from;
  while (at < length) {
    const code = bytes[at];
    if (code === Char.Space) at++;
    else at = code >= Char.A && code <= Char.Z ? scanName(lexer, at) : SCANNERS[code](lexer, at);
  }
}

function skipSpace(_lexer: Lexer, start: number): number {
  return start + 1;
}

function scanName(lexer: Lexer, start: number): number {
  const { bytes } = lexer;
  let end = start;
  let hash = 0;
  for (let digit = NAME_DIGITS[bytes[end]]; digit !== 0; digit = NAME_DIGITS[bytes[++end]])
    hash = extendHash(hash, digit);
  const code = bytes[end];
  if (code === Char.Wide) return scanWideName(lexer, start);
  if (code === Char.Quote || code === Char.DoubleQuote) {
    const flags = prefixFlags(lexer.text.slice(start, end));
    if (flags !== undefined) return scanString(lexer, start, end, flags);
  }
  const number = lexer.table.intern(lexer.text, bytes, start, end, hash);
  return lexer.push(number < KEYWORD_COUNT ? Token.False + number : Token.Name, start, end, number);
}

function scanWideName(lexer: Lexer, start: number): number {
  const end = identifierEnd(lexer.text, start);
  if (end === start) return scanStray(lexer, start);
  const spelling = lexer.text.slice(start, end);
  const keyword = KEYWORDS.indexOf(spelling);
  if (keyword >= 0) return lexer.push(Token.False + keyword, start, end, keyword);
  return lexer.push(Token.Name, start, end, lexer.table.numberOf(spelling.normalize("NFKC")));
}

function scanStray(lexer: Lexer, start: number): number {
  if (lexer.bytes[start] === Char.Question) {
    const end = startsMagic(lexer, start) ? scanMagic(lexer, start) : scanHelpSuffix(lexer, start);
    if (end >= 0) return end;
  }
  const codePoint = lexer.text.codePointAt(start) ?? 0;
  const character = String.fromCodePoint(codePoint);
  const number = `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = /[!-_a-~]/.test(character) ? `\`${character}\`` : number;
  const message = codePoint === 0 ? NULL_BYTE : `The character ${shown} is not valid outside strings and comments`;
  return lexer.pushFault(message, start, start + character.length);
}
