import type { FormatOptions } from "../options.js";

const SPACE = 32;
const DOUBLE_QUOTE = 34;
const SINGLE_QUOTE = 39;
const BACKSLASH = 92;
const TILDE = 126;
/** What follows the backslash in the escapes that are never respelt. */
const PLAIN_ESCAPE = /(?![xuUN'"])[ -~]/;

/** A copy of a text that is made in order, with new quotes or spaces where nothing else needs to change. */
export class Copy {
  private readonly preferred: string;
  private readonly isPreserving: boolean;
  /** The result up to the offset `copied`. */
  private head = "";
  private copied = 0;

  constructor(
    private readonly text: string,
    { quoteStyle }: FormatOptions,
  ) {
    this.preferred = quoteStyle === "single" ? "'" : '"';
    this.isPreserving = quoteStyle === "preserve";
  }

  startAt(offset: number): void {
    this.head = "";
    this.copied = offset;
  }

  /** The text from the start up to `end`. New quotes leave it as long as it was. */
  result(end: number): string {
    return this.head + this.text.slice(this.copied, end);
  }

  /** Makes the gap between two tokens one space or none. False if it holds a comment. */
  respace(start: number, end: number, isSpaced: boolean): boolean {
    if (this.text.slice(start, end).includes("#")) return false;
    this.head += this.text.slice(this.copied, start) + (isSpaced ? " " : "");
    this.copied = end;
    return true;
  }

  /** Whether the string is tidy in the result. */
  requote(start: number, end: number): boolean {
    const { text, preferred } = this;
    const quote = text.charCodeAt(end - 1);
    const opening = text.charCodeAt(start) === quote ? start : start + 1;
    if (opening > start && (text.charCodeAt(opening) !== quote || !"rbf".includes(text[start]))) return false;
    let hasOtherQuote = false;
    for (let at = opening + 1; at < end - 1; at++) {
      const code = text.charCodeAt(at);
      if (code === quote || code < SPACE || code > TILDE) return false;
      if (code === SINGLE_QUOTE || code === DOUBLE_QUOTE) hasOtherQuote = true;
      else if (code === BACKSLASH && !PLAIN_ESCAPE.test(text[++at])) return false;
    }
    if (hasOtherQuote || this.isPreserving || quote === preferred.charCodeAt(0)) return true;
    this.head += text.slice(this.copied, opening) + preferred + text.slice(opening + 1, end - 1) + preferred;
    this.copied = end;
    return true;
  }
}
