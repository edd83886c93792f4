import { type Edit, hasComments, type If, type Range, type RuleContext, range, type With } from "burnish/plugin";
import { colonOf } from "../../shared/blocks.js";
import { fitsLimit } from "../../shared/line-limit.js";

/** Moves a piece of a nested statement out to the indentation of the one around it. */
export function outdent({ edit }: RuleContext, piece: Range, outer: Range, inner: Range): string {
  return edit.reindent(piece, edit.indentationOf(inner), edit.indentationOf(outer));
}

/**
 * Replaces a header and the one statement in its block by a new header and that statement's block.
 * Declines if a comment stands between the headers, or if a line would be too long.
 */
export function mergeBlocks(context: RuleContext, outer: Range, inner: If | With, header: string): Edit {
  const { parsed, source, edit } = context;
  if (hasComments(parsed, range(outer.start, inner.start))) edit.decline();
  const end = source.lineEnd(inner.end);
  const text = header + outdent(context, range(colonOf(parsed, inner.body).start, end), outer, inner);
  // The header's indentation counts twice, so that the same statements are merged as by Ruff.
  if (!fitsLimit(context, outer.start, edit.indentationOf(outer) + text)) edit.decline();
  return edit.replace(range(outer.start, end), text);
}
