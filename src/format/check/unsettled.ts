// Finds the changed lines that another pass might change again.
import { hasComments } from "../../syntax/comments.js";
import { Token } from "../../syntax/tokens.js";
import type { Context } from "../context.js";
import { isPlain } from "../doc/doc.js";
import { hasLineBreak } from "../trivia.js";
import type { ChangedLine } from "./same-lines.js";
import { Change } from "./same-tokens.js";

/**
 * A comment; the start of an f-string, whose nested quotes depend on those that it had; a `with`, which loses its
 * parentheses one pair at a time; or a docstring, which gets its quotes only after it has been joined.
 */
const DELICATE = /#|\b(?:[ft]|[rR][ft])["']|^(?:async )?with\b|^\w*["']/;

export function mayBeUnsettled(cx: Context, line: ChangedLine, text: string): boolean {
  return !isOnlyRespaced(cx, line) && !isOnePlainLine(cx, line, text);
}

/** Layout reads white space only around comments and strings, so without those the same tokens get the same again. */
function isOnlyRespaced({ parsed, text }: Context, { change, first, after }: ChangedLine): boolean {
  if (change !== Change.Spacing) return false;
  const { kinds, starts, ends } = parsed.tokens;
  for (let at = first; at < after; at++) {
    const kind: Token = kinds[at];
    if (kind === Token.InterpolatedStart) return false;
    if (kind === Token.String && (kinds[at + 1] === Token.String || hasLineBreak(text, starts[at], ends[at])))
      return false;
  }
  return !hasComments(parsed, { start: starts[first], end: ends[after - 1] });
}

/** Code that fits on its line has only one layout. */
function isOnePlainLine({ options }: Context, { fresh: { start, end }, depth }: ChangedLine, text: string): boolean {
  if (depth * options.indentWidth + end - start > options.lineLength) return false;
  const code = text.slice(start, end);
  return isPlain(code) && !DELICATE.test(code);
}
