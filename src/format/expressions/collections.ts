import { Kind } from "../../syntax/kind.js";
import type { Dict, Expression, List, SetDisplay, Tuple } from "../../syntax/tree.js";
import { danglingComments, leadingComments, withComments } from "../comments/print.js";
import { between, type Comment, splitAt } from "../comments/store.js";
import type { Context } from "../context.js";
import { type Doc, group, join } from "../doc/doc.js";
import { tidyItems } from "../tidy/items.js";
import {
  bracketed,
  commaSeparated,
  emptyBrackets,
  hasCommaBetween,
  parenthesesAsLastResort,
  parenthesesIfBroken,
} from "./brackets.js";
import { expression, listItem } from "./expression.js";

/** What a tuple does about parentheses in different places. */
export enum TupleStyle {
  /** Keeps them, and adds them if it breaks. */
  Usual,
  /** Likewise, but a pair first tries to break inside its elements. */
  Returned,
  /** It is inside other brackets, so it never adds them. */
  Enclosed,
  /** Has them only if it breaks. */
  Stripped,
  /** Keeps them, and without them does not break. */
  Unbroken,
}

/** A tuple with its comments, and without any parentheses besides its own. */
export function styledTuple(cx: Context, node: Tuple, style: TupleStyle): Doc {
  return withComments(cx, node, () => tuple(cx, node, style));
}

export function tuple(cx: Context, node: Tuple, style = TupleStyle.Usual): Doc {
  const { elts, isParenthesized } = node;
  const dangling = cx.comments.dangling(node);
  if (elts.length === 0) return emptyBrackets(cx, "()", dangling);
  if (elts.length === 1) {
    if (style === TupleStyle.Enclosed && !isParenthesized) {
      return [expression(cx, elts[0]), hasCommaBetween(cx.text, elts[0].end, node.end) ? "," : ""];
    }
    return bracketed(cx, "()", dangling, () => [expression(cx, elts[0]), ","]);
  }
  const build = (): Doc => commaSeparated(cx, elts, node.end, listItem);
  if (isParenthesized && (style !== TupleStyle.Stripped || dangling.length > 0))
    return bracketed(cx, "()", dangling, build);
  if (style === TupleStyle.Unbroken)
    return join(
      ", ",
      elts.map((element) => expression(cx, element)),
    );
  if (style === TupleStyle.Enclosed) return group(build());
  const breaksInsideFirst = style === TupleStyle.Stripped || (style === TupleStyle.Returned && elts.length === 2);
  return (breaksInsideFirst ? parenthesesAsLastResort : parenthesesIfBroken)(cx, build);
}

export function listOrSet(cx: Context, node: List | SetDisplay): Doc {
  const brackets = node.kind === Kind.List ? "[]" : "{}";
  const dangling = cx.comments.dangling(node);
  if (node.elts.length === 0) return emptyBrackets(cx, brackets, dangling);
  return bracketed(cx, brackets, dangling, () => commaSeparated(cx, node.elts, node.end, listItem));
}

export function dictionary(cx: Context, node: Dict): Doc {
  const { keys, values } = node;
  const dangling = cx.comments.dangling(node);
  if (values.length === 0) return emptyBrackets(cx, "{}", dangling);
  let position = 0;
  const entry = (_: Context, value: Expression): Doc => {
    const key = keys[position++];
    if (key === null) return unpacked(cx, value);
    const tidy = tidyItems(cx, key, value);
    if (tidy !== null) return tidy;
    return group([expression(cx, key), afterKey(cx, between(dangling, key.end, value.start)), expression(cx, value)]);
  };
  const [opening] = splitAt(dangling, (keys[0] ?? values[0]).start);
  return bracketed(cx, "{}", opening, () => commaSeparated(cx, values, node.end, entry));
}

export function afterKey(cx: Context, comments: readonly Comment[]): Doc {
  return comments.length === 0 ? ": " : [":", danglingComments(cx, comments)];
}

function unpacked(cx: Context, value: Expression): Doc {
  return [leadingComments(cx, cx.comments.leading(value)), group(["**", expression(cx, value)])];
}
