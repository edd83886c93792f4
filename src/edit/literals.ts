import type { Quote } from "../syntax/tree.js";

export type QuoteMark = '"' | "'";

export interface EscapeOptions {
  /** The value has one character, 0 to 255, for each byte. */
  readonly isBytes?: boolean;
  /** The text is for an f-string or a t-string, where braces are doubled. */
  readonly isInterpolated?: boolean;
}

const NAMED_ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const MAY_NEED_ESCAPE = /[^ -~]|["'\\{}]/gu;
const NOT_PLAIN = new RegExp(MAY_NEED_ESCAPE.source);

// Unicode classes are slow to compile, so this waits until some text needs it.
const UNPRINTABLE_SOURCE = "[\\p{C}\\p{Z}]";
let unprintable: RegExp | undefined;

/** The text that stands for `value` between these quotes, in a literal that is not raw. It has no line breaks. */
export function escapeText(value: string, quote: Quote, options: EscapeOptions = {}): string {
  if (!NOT_PLAIN.test(value)) return value;
  return value.replace(MAY_NEED_ESCAPE, (character) => {
    if (character === "{" || character === "}") return options.isInterpolated ? character + character : character;
    if (character === '"' || character === "'") return character === quote[0] ? `\\${character}` : character;
    return NAMED_ESCAPES[character] ?? (options.isBytes || !isPrintable(character) ? codeEscape(character) : character);
  });
}

function isPrintable(character: string): boolean {
  unprintable ??= new RegExp(UNPRINTABLE_SOURCE, "u");
  return !unprintable.test(character);
}

export function codeEscape(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const [letter, digits] = code <= 0xff ? ["x", 2] : code <= 0xffff ? ["u", 4] : ["U", 8];
  return `\\${letter}${code.toString(16).padStart(digits, "0")}`;
}

export function otherQuote(quote: Quote): QuoteMark {
  return quote[0] === '"' ? "'" : '"';
}

/** A literal without its prefix. It has the preferred quote, unless the other spares every escaped quote. */
export function quoteText(value: string, preferred: Quote, options: EscapeOptions = {}): string {
  const other = otherQuote(preferred);
  const mark = value.includes(preferred[0]) && !value.includes(other) ? other : otherQuote(other);
  const quote = mark.repeat(preferred.length);
  return quote + escapeText(value, mark, options) + quote;
}

/** A float as Python's `repr` spells it. */
export function floatText(value: number): string {
  if (value === Number.POSITIVE_INFINITY) return "1e309";
  const [digits, exponent] = value.toExponential().split("e");
  if (Number(exponent) >= 16 || Number(exponent) < -4)
    return `${digits}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
  return Number.isInteger(value) ? `${value}.0` : `${value}`;
}

/** An imaginary number, written out without an exponent. */
export function imaginaryText(value: number): string {
  if (value === Number.POSITIVE_INFINITY) return "1e309j";
  const [mantissa, exponent] = value.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const point = Number(exponent) + 1;
  if (point <= 0) return `0.${"0".repeat(-point)}${digits}j`;
  return point >= digits.length ? `${digits.padEnd(point, "0")}j` : `${digits.slice(0, point)}.${digits.slice(point)}j`;
}
