// Respells the text of a literal for its new quotes.
import type { Quote } from "../../syntax/tree.js";
import { withLineFeeds } from "../trivia.js";

export interface Style {
  /** Normalised. */
  readonly prefix: string;
  readonly quote: Quote;
}

const NEEDS_CARE = /[\\"'\r]/;
const TEXT_PIECE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[^{}]*\}|[\\"'])|["']/g;
const BYTES_PIECE = /\\(?:x[\da-fA-F]{2}|[\\"'])|["']/g;

/** Without `u`, with `r` first, and in lower case except for `R`, which some editors highlight differently. */
export function normalizedPrefix(prefix: string): string {
  if (prefix === "" || prefix === "f") return prefix;
  return (/r/i.exec(prefix)?.[0] ?? "") + prefix.toLowerCase().replace(/[ru]/g, "");
}

export function respell(written: string, { prefix, quote }: Style): string {
  if (!NEEDS_CARE.test(written)) return written;
  const text = withLineFeeds(written);
  if (prefix[0] === "r" || prefix[0] === "R" || (quote.length === 3 && !text.includes("\\"))) return text;
  return text.replace(prefix === "b" ? BYTES_PIECE : TEXT_PIECE, (piece) => {
    if (piece.length > 2)
      return piece.slice(0, 2) + (piece[1] === "N" ? piece.slice(2).toUpperCase() : piece.slice(2).toLowerCase());
    const last = piece[piece.length - 1];
    if (quote.length === 3 || last === "\\") return piece;
    return last === quote ? `\\${last}` : last;
  });
}

/** Makes the text of a plain literal mean the same in an f-string. */
export function withDoubledBraces(text: string): string {
  return text.replace(/\\N\{[^{}]*\}|\\\\|[{}]/g, (piece) => (piece.length === 1 ? piece + piece : piece));
}
