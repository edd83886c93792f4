// Between brackets, an item that fits on a line of its own never breaks, so a tidy one needs no layout.
import { Kind } from "../../syntax/kind.js";
import type { Expression, Keyword } from "../../syntax/tree.js";
import { type Context, Level } from "../context.js";

type Item = Expression | Keyword;

/** The text from the start of `first` to the end of `last`, which have a line to themselves if their list breaks. */
export function tidyItems(cx: Context, first: Item, last: Item): string | null {
  if (cx.level !== Level.Bracketed || cx.field !== null || !standsAlone(cx, first) || !standsAlone(cx, last))
    return null;
  const { lineLength, indentWidth } = cx.options;
  return cx.tidy.piece(first.start, last.end, lineLength - (cx.depth + cx.nesting) * indentWidth - ",".length);
}

/** Whether the item's range holds all that is printed with it. */
function standsAlone(cx: Context, item: Item): boolean {
  return !cx.comments.has(item) && item.kind !== Kind.Slice && (item.kind === Kind.Keyword || item.parens === 0);
}
