// The short proof for a statement of which at most the quotes have changed.
import type { Range } from "../source/range.js";
import type { Parsed } from "../syntax/parsed.js";
import { Token } from "../syntax/tokens.js";

const DOUBLE_QUOTE = 34;
const SINGLE_QUOTE = 39;

/**
 * Whether two ranges have the same tokens and the same text, but for the quotes at the ends of one-line strings. The
 * value of a string does not depend on those, unless it stands in an f-string's field, which may print its own text.
 */
export function isSameButForQuotes(before: Parsed, old: Range, after: Parsed, fresh: Range): boolean {
  const { start, end } = old;
  const shift = fresh.start - start;
  if (fresh.end !== end + shift) return false;
  const oldText = before.source.text;
  const newText = after.source.text;
  if (oldText.slice(start, end) === newText.slice(start + shift, end + shift)) return true;

  const { kinds, starts, ends } = before.tokens;
  const { kinds: newKinds, ends: newEnds } = after.tokens;
  let token = before.tokens.indexAfter(start);
  const tokenShift = after.tokens.indexAfter(start + shift) - token;
  let openFStrings = 0;
  for (let at = start; at < end; token++) {
    const kind: Token = kinds[token];
    const tokenEnd = ends[token];
    if (kind !== newKinds[token + tokenShift] || tokenEnd + shift !== newEnds[token + tokenShift]) return false;
    if (kind === Token.InterpolatedStart) openFStrings++;
    else if (kind === Token.InterpolatedEnd) openFStrings--;
    for (; at < tokenEnd; at++) {
      if (oldText.charCodeAt(at) === newText.charCodeAt(at + shift)) continue;
      if (kind !== Token.String || openFStrings > 0) return false;
      const from = starts[token];
      if (
        !isLoneQuote(oldText, at, from, tokenEnd) ||
        !isLoneQuote(newText, at + shift, from + shift, tokenEnd + shift)
      )
        return false;
    }
  }
  return true;
}

/** Whether `at` opens or closes the string from `start` to `end`, and that is not in triple quotes. */
function isLoneQuote(text: string, at: number, start: number, end: number): boolean {
  let opening = start;
  while (!isQuote(text.charCodeAt(opening))) opening++;
  const isTriple = end - opening > 2 && text.charCodeAt(opening + 1) === text.charCodeAt(opening);
  return !isTriple && (at === opening || at === end - 1);
}

function isQuote(code: number): boolean {
  return code === DOUBLE_QUOTE || code === SINGLE_QUOTE;
}
