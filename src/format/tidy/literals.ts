// Recognises numbers, strings and comments that are spelt as they should be.
import { Token, type Tokens } from "../../syntax/tokens.js";
import { normalizedNumber } from "../expressions/number.js";
import type { FormatOptions } from "../options.js";

const SPACE = 32;
const DOUBLE_QUOTE = 34;
const SINGLE_QUOTE = 39;
const BACKSLASH = 92;
const TILDE = 126;
const ZERO = 48;
const NINE = 57;
/** What follows the backslash in the escapes that are never respelt. */
const PLAIN_ESCAPE = /(?![xuUN'"])[ -~]/;
const COMMENT = /#(?:[ !:#'|][ -~]*[!-~])?(?=\n)/y;

export function isTidyNumber(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) continue;
    const written = text.slice(start, end);
    return normalizedNumber(written) === written;
  }
  return true;
}

/** Where the comment at `start` ends, or -1 if it is not tidy. */
export function tidyCommentEnd(text: string, start: number): number {
  COMMENT.lastIndex = start;
  return COMMENT.test(text) ? COMMENT.lastIndex : -1;
}

/** The last token of the f-string that starts at the token `first`, or -1 if a field holds more than a dotted name. */
export function endOfSimpleFString({ kinds, starts, ends }: Tokens, first: number): number {
  for (let at = first + 1; starts[at] === ends[at - 1]; at++) {
    switch (kinds[at]) {
      case Token.InterpolatedEnd:
        return at;
      case Token.InterpolatedText:
      case Token.LeftBrace:
      case Token.RightBrace:
      case Token.Name:
      case Token.Dot:
      case Token.Exclamation:
        break;
      default:
        if (kinds[at] !== Token.Colon || kinds[at + 1] !== Token.InterpolatedText) return -1;
    }
  }
  return -1;
}

/** Reads the strings of a text in order, and gives the preferred quotes to those that need nothing else. */
export class Requoter {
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

  /** The text from the start up to `end`, with its new quotes. It is as long as it was. */
  result(end: number): string {
    return this.head + this.text.slice(this.copied, end);
  }

  /** Whether the string is tidy in the result. */
  read(start: number, end: number): boolean {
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
