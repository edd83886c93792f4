// Finds the changed lines that another pass might change again.
import { commentsIn } from "../../syntax/comments.js";
import { Kind } from "../../syntax/kind.js";
import { Token } from "../../syntax/tokens.js";
import { lineAt } from "../bodies.js";
import type { Context } from "../context.js";
import { isPlain } from "../doc/doc.js";
import { hasLineBreak } from "../trivia.js";
import type { ChangedLine } from "./same-lines.js";
import { Change, endOfFString, isOpening } from "./same-tokens.js";

/**
 * A comment; the start of an f-string, whose nested quotes depend on those that it had; a `with`, which loses its
 * parentheses one pair at a time; or a docstring, which gets its quotes only after it has been joined.
 */
const DELICATE = /#|\b(?:[ft]|[rR][ft])["']|^(?:async )?with\b|^\w*["']/;

export function mayBeUnsettled(cx: Context, line: ChangedLine, text: string): boolean {
  if (isOnePlainLine(cx, line, text)) return false;
  if (line.change === Change.Unknown || readsSpacing(cx, line)) return true;
  return line.change === Change.Commas && mayChooseVariants(cx, line);
}

/**
 * Inside a line, layout reads white space only in and between strings, and around comments that do not follow a comma
 * or an opening bracket. Without those, the same tokens get the same layout again.
 */
function readsSpacing({ parsed, text }: Context, { first, after }: ChangedLine): boolean {
  const { kinds, starts, ends } = parsed.tokens;
  for (let at = first; at < after; at++) {
    const kind: Token = kinds[at];
    if (kind !== Token.String && kind !== Token.InterpolatedStart) continue;
    const start = starts[at];
    if (kind === Token.InterpolatedStart) at = endOfFString(kinds, at);
    const next: Token = kinds[at + 1];
    if (next === Token.String || next === Token.InterpolatedStart || hasLineBreak(text, start, ends[at])) return true;
  }
  return commentsIn(parsed, { start: starts[first], end: ends[after - 1] }).some(({ start }) => {
    const before: Token = kinds[parsed.tokens.indexBefore(start)];
    return before !== Token.Comma && !isOpening(before);
  });
}

/**
 * A list gains its comma by breaking, which it does only if the groups around it have broken, and the comma forces just
 * those groups to break. That is all it does, unless layout picks one of several variants by whether they must break:
 * for a lambda, the items of a `with`, and a value whose target can break too.
 */
function mayChooseVariants({ parsed }: Context, { first, after, old }: ChangedLine): boolean {
  if (parsed.tokens.kinds.subarray(first, after).includes(Token.Lambda)) return true;
  const node = lineAt(parsed.module, old.start);
  switch (node.kind) {
    case Kind.Assign:
      return node.targets.length > 1 || (node.targets[0].kind !== Kind.Name && node.targets[0].kind !== Kind.Attribute);
    case Kind.AugAssign:
    case Kind.AnnAssign:
    case Kind.TypeAlias:
    case Kind.With:
    case Kind.MatchCase:
      return true;
    default:
      return false;
  }
}

/** Code that fits on its line has only one layout. */
function isOnePlainLine({ options }: Context, { fresh: { start, end }, depth }: ChangedLine, text: string): boolean {
  if (depth * options.indentWidth + end - start > options.lineLength) return false;
  const code = text.slice(start, end);
  return isPlain(code) && !DELICATE.test(code);
}
