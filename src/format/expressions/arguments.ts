import { Kind } from "../../syntax/kind.js";
import type { Arguments, Expression, Keyword } from "../../syntax/tree.js";
import { withComments } from "../comments/print.js";
import type { Context } from "../context.js";
import { type Doc, group } from "../doc/doc.js";
import { isMultiline, isStringLike } from "../strings/shape.js";
import { tidyItems } from "../tidy/items.js";
import { hasLineBreak } from "../trivia.js";
import { bracketed, commaSeparated, emptyBrackets, hasMagicComma, hugged } from "./brackets.js";
import { bare, expression, listItem } from "./expression.js";

export function argumentList(cx: Context, node: Arguments): Doc {
  const dangling = cx.comments.dangling(node);
  const items = inSourceOrder(node);
  if (items.length === 0) return emptyBrackets(cx, "()", dangling);
  const build = (): Doc => contents(cx, node, items);
  const isHugged = items.length === 1 && dangling.length === 0 && isHuggedString(cx, node, items[0]);
  return isHugged ? hugged(cx, "()", build) : bracketed(cx, "()", dangling, build);
}

function contents(cx: Context, node: Arguments, items: readonly (Expression | Keyword)[]): Doc {
  const last = items[items.length - 1];
  const tidy = hasMagicComma(cx, last.end, node.end) ? null : tidyItems(cx, items[0], last);
  return tidy ?? group(commaSeparated(cx, items, node.end, items.length === 1 ? soleArgument : argument));
}

function inSourceOrder({ args, keywords }: Arguments): readonly (Expression | Keyword)[] {
  if (keywords.length === 0) return args;
  if (args.length === 0) return keywords;
  const items = (args as readonly (Expression | Keyword)[]).concat(keywords);
  return args[args.length - 1].start < keywords[0].start ? items : items.sort((a, b) => a.start - b.start);
}

function argument(cx: Context, node: Expression | Keyword): Doc {
  if (node.kind !== Kind.Keyword) return listItem(cx, node);
  return tidyItems(cx, node, node) ?? withComments(cx, node, keyword);
}

function soleArgument(cx: Context, node: Expression | Keyword): Doc {
  return node.kind === Kind.GeneratorExp ? bare(cx, node) : argument(cx, node);
}

function keyword(cx: Context, { name, value }: Keyword): Doc {
  return name === null ? ["**", expression(cx, value)] : [cx.name(name), "=", expression(cx, value)];
}

/** A lone multi-line string that starts on the line of the parenthesis stays there. */
function isHuggedString(cx: Context, node: Arguments, item: Expression | Keyword): boolean {
  const only = item.kind === Kind.Keyword && item.name === null && !cx.comments.has(item) ? item.value : item;
  if (!isStringLike(only) || only.parts.length > 1) return false;
  return (
    only.parts[0].quote.length === 3 &&
    isMultiline(cx, only) &&
    !hasLineBreak(cx.text, node.start, only.start) &&
    !cx.comments.hasAround(only) &&
    !hasMagicComma(cx, only.end, node.end)
  );
}
