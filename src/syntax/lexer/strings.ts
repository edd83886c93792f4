import { Token } from "../tokens.js";
import { afterCharacter, Char, isLineBreak, LOWER_CASE } from "./characters.js";
import { Frame, type Lexer, StringFlag } from "./state.js";

const { Raw, Bytes, Format, Template } = StringFlag;
const PREFIXES = new Map<string, number>([
  ["u", 0],
  ["r", Raw],
  ["b", Bytes],
  ["f", Format],
  ["t", Template],
  ["br", Raw | Bytes],
  ["rb", Raw | Bytes],
  ["fr", Raw | Format],
  ["rf", Raw | Format],
  ["tr", Raw | Template],
  ["rt", Raw | Template],
]);

/** The flags that a name just before a quote stands for, if it is a string prefix. */
export function prefixFlags(name: string): number | undefined {
  return PREFIXES.get(name.toLowerCase());
}

export function scanUnprefixedString(lexer: Lexer, start: number): number {
  return scanString(lexer, start, start, 0);
}

export function scanString(lexer: Lexer, start: number, quoteAt: number, prefix: number): number {
  const { bytes, length } = lexer;
  const quote = bytes[quoteAt];
  const isTriple = bytes[quoteAt + 1] === quote && bytes[quoteAt + 2] === quote;
  let flags = prefix | (isTriple ? StringFlag.Triple : 0) | (quote === Char.DoubleQuote ? StringFlag.DoubleQuoted : 0);
  let at = quoteAt + (isTriple ? 3 : 1);
  if (flags & (StringFlag.Format | StringFlag.Template)) return startInterpolated(lexer, start, at, flags);
  for (; at < length; at++) {
    const code = bytes[at];
    if (code === quote) {
      if (!isTriple) return lexer.push(Token.String, start, at + 1, flags);
      if (bytes[at + 1] === quote && bytes[at + 2] === quote) return lexer.push(Token.String, start, at + 3, flags);
    } else if (code === Char.Backslash) {
      const next = bytes[at + 1];
      if (next === Char.X || next === Char.UpperN || (next | LOWER_CASE) === Char.U) flags |= StringFlag.CodeEscape;
      at = afterCharacter(bytes, at + 1) - 1;
    } else if (code <= Char.Return && !isTriple && isLineBreak(code)) break;
  }
  return unterminated(lexer, start, Math.min(at, length));
}

function unterminated(lexer: Lexer, start: number, end: number): number {
  // Inside a field, the likely story is that this quote was meant to end the f-string.
  for (let depth = 0; depth < lexer.depth; depth++) {
    if ((lexer.frames[depth] & Frame.Mask) !== Frame.Text) continue;
    lexer.depth = depth;
    return lexer.pushFault("Expected `}` to close the replacement field", start, end);
  }
  return lexer.pushFault("This string is never closed", start, end);
}

function startInterpolated(lexer: Lexer, start: number, bodyStart: number, flags: number): number {
  if (lexer.isFull(true)) return lexer.abandonLine("Strings are nested too deeply", start);
  lexer.open(Frame.Text | flags, start);
  return scanInterpolatedText(lexer, lexer.push(Token.InterpolatedStart, start, bodyStart, flags));
}

/** Reads the literal text of an f-string or a format spec, up to the next expression or the closing quote. */
export function scanInterpolatedText(lexer: Lexer, start: number): number {
  const { bytes } = lexer;
  const frame = lexer.frames[lexer.depth - 1];
  const isSpec = (frame & Frame.Mask) === Frame.Spec;
  let at = literalTextEnd(lexer, start, frame);
  if (at > start) lexer.push(Token.InterpolatedText, start, at, 0);
  while (!isSpec && bytes[at] === Char.RightBrace) {
    at = literalTextEnd(lexer, lexer.pushFault("A literal `}` must be written `}}` here", at, at + 1), frame);
  }
  const code = bytes[at];
  if (code === Char.LeftBrace) {
    if (lexer.isFull(false)) return lexer.abandonLine("Replacement fields are nested too deeply", at);
    lexer.open((frame & ~Frame.Mask) | Frame.Field, at);
    return lexer.push(Token.LeftBrace, at, at + 1, 0);
  }
  if (code === Char.RightBrace) return closeField(lexer, at);

  const isClosed = code === Char.Quote || code === Char.DoubleQuote;
  const end = isClosed ? at + (frame & StringFlag.Triple ? 3 : 1) : at;
  while (lexer.innermost() !== Frame.Text) lexer.depth--;
  const stringStart = lexer.frameStarts[--lexer.depth];
  if (isSpec) return lexer.pushFault("Expected `}` to close the replacement field", at, end);
  if (isClosed) return lexer.push(Token.InterpolatedEnd, at, end, 0);
  return lexer.pushFault("This string is never closed", at, at, { start: stringStart, end: at });
}

export function closeField(lexer: Lexer, at: number): number {
  lexer.depth--;
  return scanInterpolatedText(lexer, lexer.push(Token.RightBrace, at, at + 1, 0));
}

export function startFormatSpec(lexer: Lexer, colon: number): number {
  lexer.frames[lexer.depth - 1] += Frame.Spec - Frame.Field;
  return scanInterpolatedText(lexer, lexer.push(Token.Colon, colon, colon + 1, Frame.Spec));
}

function literalTextEnd(lexer: Lexer, start: number, frame: number): number {
  const { bytes, length } = lexer;
  const quote = frame & StringFlag.DoubleQuoted ? Char.DoubleQuote : Char.Quote;
  const isTriple = (frame & StringFlag.Triple) !== 0;
  let at = start;
  while (at < length) {
    const code = bytes[at];
    if (code === Char.LeftBrace || code === Char.RightBrace) {
      if (bytes[at + 1] !== code || (frame & Frame.Mask) === Frame.Spec) return at;
      at += 2;
    } else if (code === Char.Backslash) at = escapeEnd(lexer, at, frame);
    else if (code === quote && (!isTriple || (bytes[at + 1] === quote && bytes[at + 2] === quote))) return at;
    else if (!isTriple && isLineBreak(code)) return at;
    else at++;
  }
  return length;
}

const NAMED_ESCAPE = /\\N\{[^{}'"\r\n]*\}?/y;

function escapeEnd({ bytes, text }: Lexer, at: number, frame: number): number {
  const next = bytes[at + 1];
  if (next === Char.LeftBrace || next === Char.RightBrace) return at + 1;
  NAMED_ESCAPE.lastIndex = at;
  if (next === Char.UpperN && !(frame & StringFlag.Raw) && NAMED_ESCAPE.test(text)) return NAMED_ESCAPE.lastIndex;
  return afterCharacter(bytes, at + 1);
}
