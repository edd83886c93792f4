import { Kind } from "../../syntax/kind.js";
import { Token } from "../../syntax/tokens.js";
import type { Expression, With, WithItem } from "../../syntax/tree.js";
import { withComments } from "../comments/print.js";
import { type Comment, splitAt } from "../comments/store.js";
import type { Context } from "../context.js";
import { type Doc, join } from "../doc/doc.js";
import {
  bracketed,
  commaSeparated,
  hasMagicComma,
  parenthesesAsLastResort,
  parenthesesIfBroken,
} from "../expressions/brackets.js";
import { bare, expression, parenthesized } from "../expressions/expression.js";
import { optionallyParenthesized, Parenthesize } from "../expressions/optional-parentheses.js";
import { prefersOwnBrackets } from "../expressions/own-brackets.js";
import { separatorAfter } from "../trivia.js";
import { clause, colonBefore } from "./clause.js";

export function withStatement(cx: Context, node: With): Doc {
  const [, afterColon] = splitAt(cx.comments.dangling(node), node.items[0].start);
  return clause(cx, () => withHeader(cx, node), afterColon, node.body);
}

export function withHeader(cx: Context, node: With): Doc {
  const [opening] = splitAt(cx.comments.dangling(node), node.items[0].start);
  return [node.isAsync ? "async with " : "with ", items(cx, node, opening)];
}

function items(cx: Context, node: With, opening: readonly Comment[]): Doc {
  const { items: all } = node;
  const [first] = all;
  const isSingle = all.length === 1;
  const end = cx.parsed.tokens.starts[colonBefore(cx, node.body[0])];
  const list = (): Doc => commaSeparated(cx, all, end, (_, each) => listedItem(cx, each, isSingle));
  if (opening.length > 0) return bracketed(cx, "()", opening, list);
  if (hasMagicComma(cx, all[all.length - 1].end, end)) return parenthesesIfBroken(cx, list);
  if (isSingle && cx.comments.hasAround(first)) return bracketed(cx, "()", opening, list);
  // With one pair of parentheses, a tuple would become a list of items.
  const isTuple =
    first.value.kind === Kind.Tuple &&
    first.value.elts.length > 0 &&
    first.value.elts.every(({ kind }) => kind !== Kind.Starred);
  if (isSingle && isTuple && first.target === null && isEnclosed(cx, node)) return parenthesized(cx, first.value);
  // Parentheses around several items, or around one with `as`, need Python 3.9.
  const mayEnclose = cx.options.targetVersion >= 9 || (!isSingle && isEnclosed(cx, node));
  if (isSingle && (first.value.parens > 0 || first.target === null || !mayEnclose))
    return looseItem(cx, first, Parenthesize.IfBroken);
  if (!mayEnclose) {
    return join(
      ", ",
      all.map((each) => looseItem(cx, each, each.value.parens > 0 ? Parenthesize.IfBroken : Parenthesize.IfRequired)),
    );
  }
  if (isSingle && prefersOwnBrackets(cx, first.value))
    return parenthesesAsLastResort(cx, () => listedItem(cx, first, true));
  return parenthesesIfBroken(cx, list);
}

function isEnclosed({ parsed: { tokens } }: Context, node: With): boolean {
  return tokens.kinds[tokens.indexBefore(node.items[0].start)] === Token.LeftParen;
}

/** An item in the statement's own parentheses. */
function listedItem(cx: Context, node: WithItem, isSingle: boolean): Doc {
  const { value } = node;
  return item(cx, node, () => {
    if (value.parens > 0 && (node.target !== null || !isSingle))
      return optionallyParenthesized(cx, value, Parenthesize.IfTooLongNested);
    // With a comma after it, a bare `a := b` or `yield` would turn the list into a tuple.
    const hasComma = cx.text[separatorAfter(cx.text, value.end)] === ",";
    return hasComma && needsOwnParentheses(value) ? parenthesized(cx, value) : bare(cx, value);
  });
}

function needsOwnParentheses({ kind }: Expression): boolean {
  return kind === Kind.NamedExpr || kind === Kind.Yield || kind === Kind.YieldFrom;
}

function looseItem(cx: Context, node: WithItem, when: Parenthesize): Doc {
  return item(cx, node, () => optionallyParenthesized(cx, node.value, when));
}

function item(cx: Context, node: WithItem, value: () => Doc): Doc {
  const { target } = node;
  if (target === null) return withComments(cx, node, value);
  const afterAs = cx.comments.dangling(node);
  return withComments(cx, node, () => [
    value(),
    " as ",
    afterAs.length === 0 ? expression(cx, target) : bracketed(cx, "()", afterAs, () => bare(cx, target)),
  ]);
}
