export enum Char {
  Null = 0,
  Tab = 9,
  LineFeed = 10,
  FormFeed = 12,
  Return = 13,
  Space = 32,
  DoubleQuote = 34,
  Hash = 35,
  Quote = 39,
  LeftParen = 40,
  RightParen = 41,
  Dot = 46,
  Zero = 48,
  Nine = 57,
  Equal = 61,
  Greater = 62,
  Question = 63,
  UpperN = 78,
  LeftBracket = 91,
  Backslash = 92,
  RightBracket = 93,
  Underscore = 95,
  A = 97,
  J = 106,
  U = 117,
  X = 120,
  Z = 122,
  LeftBrace = 123,
  RightBrace = 125,
  /** Stands for every code unit outside ASCII. */
  Wide = 128,
}

/** Or-ing this into an ASCII letter makes it lower case. */
export const LOWER_CASE = 32;

/** 1 for the ASCII characters that may be part of a name. */
export const IS_NAME_PART: Uint8Array = new Uint8Array(256).map((_, code) =>
  /\w/.test(String.fromCharCode(code)) ? 1 : 0,
);

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isLineBreak(code: number): boolean {
  return code === Char.LineFeed || code === Char.Return;
}

/** The offset after the character at `at`, taking CRLF as one. */
export function afterCharacter(bytes: Uint8Array, at: number): number {
  return bytes[at] === Char.Return && bytes[at + 1] === Char.LineFeed ? at + 2 : at + 1;
}

/** How many null bytes follow the text, so that looking ahead needs no bounds check. */
export const PADDING = 4;

const encoder = new TextEncoder();
const WIDE = /[\x80-\uffff]+/g;

/** Writes one byte for each code unit of `text`. Bytes are faster to scan than V8's many kinds of string. */
export function narrowInto(text: string, bytes: Uint8Array): void {
  const { read, written } = encoder.encodeInto(text, bytes);
  if (read !== text.length) narrowSlowly(text, bytes);
  else if (written !== read) collapseWideRuns(text, bytes, written);
  for (let at = 0; at < PADDING; at++) bytes[text.length + at] = Char.Null;
}

/** Turns the UTF-8 in `bytes` into one byte a code unit, moving the ASCII between wide characters in bulk. */
function collapseWideRuns(text: string, bytes: Uint8Array, written: number): void {
  let from = 0;
  let to = 0;
  for (const { 0: run, index } of text.matchAll(WIDE)) {
    bytes.copyWithin(to, from, from + index - to);
    from += index - to;
    while (from < written && bytes[from] >= Char.Wide) from++;
    to = index + run.length;
    bytes.fill(Char.Wide, index, to);
  }
  bytes.copyWithin(to, from, written);
}

function narrowSlowly(text: string, bytes: Uint8Array): void {
  for (let at = 0; at < text.length; at++) bytes[at] = Math.min(text.charCodeAt(at), Char.Wide);
}
