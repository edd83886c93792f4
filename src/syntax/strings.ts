import type { Range } from "../source/range.js";
import { characterNamed } from "./unicode-names.js";

/** Which rules the text between a literal's quotes follows. */
export interface LiteralStyle {
  readonly isRaw: boolean;
  readonly isBytes?: boolean;
  /** The text is part of an f-string or a t-string, outside any format spec, so `{{` stands for `{`. */
  readonly hasDoubledBraces?: boolean;
}

export interface MalformedEscape extends Range {
  readonly message: string;
}

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};
const HEX_DIGITS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };
const BYTES_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{0,2}|[^{}])/g;
const TEXT_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{0,2}|u[\da-fA-F]{0,4}|U[\da-fA-F]{0,8}|N\{[^{}]*\}|[^{}])/g;
const TEXT_ESCAPE_OR_BRACES = new RegExp(`${TEXT_ESCAPE.source}|\\{\\{|\\}\\}`, "g");

/** The value of the text between a literal's quotes. A malformed escape stands for itself. */
export function decodeLiteral(body: string, { isRaw, isBytes = false, hasDoubledBraces }: LiteralStyle): string {
  // Python reads every line ending as a line feed, even in a raw string.
  const text = body.includes("\r") ? body.replace(/\r\n?/g, "\n") : body;
  if (isRaw || !text.includes("\\")) return hasDoubledBraces ? text.replace(/([{}])\1/g, "$1") : text;
  const pattern = isBytes ? BYTES_ESCAPE : hasDoubledBraces ? TEXT_ESCAPE_OR_BRACES : TEXT_ESCAPE;
  return text.replace(pattern, (found) => (found[0] === "\\" ? (decodeEscape(found, isBytes) ?? found) : found[0]));
}

/** The first escape that Python rejects in the body of a literal that is not raw, with offsets into `body`. */
export function findMalformedEscape(body: string, isBytes: boolean): MalformedEscape | null {
  for (const { 0: sequence, index } of body.matchAll(isBytes ? BYTES_ESCAPE : TEXT_ESCAPE)) {
    if (decodeEscape(sequence, isBytes) !== null) continue;
    return { start: index, end: index + sequence.length, message: describeMalformed(sequence) };
  }
  return null;
}

function decodeEscape(sequence: string, isBytes: boolean): string | null {
  const letter = sequence[1];
  if (letter >= "0" && letter <= "7") {
    const code = Number.parseInt(sequence.slice(1), 8);
    return String.fromCharCode(isBytes ? code & 0xff : code);
  }
  if (letter === "x" || (!isBytes && (letter === "u" || letter === "U"))) {
    const code = Number.parseInt(sequence.slice(2), 16);
    return sequence.length === 2 + HEX_DIGITS[letter] && code <= 0x10ffff ? String.fromCodePoint(code) : null;
  }
  if (letter === "N" && !isBytes) return sequence.length > 4 ? characterNamed(sequence.slice(3, -1)) : null;
  return SIMPLE_ESCAPES[letter] ?? sequence;
}

function describeMalformed(sequence: string): string {
  const letter = sequence[1];
  if (letter === "N") {
    if (sequence.length <= 4) return "`\\N` must be followed by a character's name in braces";
    return `No Unicode character is named \`${sequence.slice(3, -1).replace(/\s/g, " ")}\``;
  }
  if (sequence.length === 2 + HEX_DIGITS[letter]) return `\`${sequence}\` is beyond the last Unicode character`;
  return `\`\\${letter}\` must be followed by ${HEX_DIGITS[letter]} hexadecimal digits`;
}
