// Chains of attributes, calls and subscripts. They are laid out in a loop, as they can be very long.
import { Kind } from "../../syntax/kind.js";
import type { Attribute, Call, Expression, Subscript } from "../../syntax/tree.js";
import { danglingComments, leadingComments, trailingComments, withComments } from "../comments/print.js";
import { splitAt } from "../comments/store.js";
import type { Context } from "../context.js";
import { type Doc, group, hardLine, softLine } from "../doc/doc.js";
import { findBetween, separatorAfter } from "../trivia.js";
import { argumentList } from "./arguments.js";
import { bracketed } from "./brackets.js";
import { styledTuple, TupleStyle } from "./collections.js";
import { bare, expression, parenthesized } from "./expression.js";

export type Link = Attribute | Call | Subscript;

export function isLink(node: Expression): node is Link {
  const { kind } = node;
  return kind === Kind.Attribute || kind === Kind.Call || kind === Kind.Subscript;
}

export function innerLink(node: Link): Expression {
  return node.kind === Kind.Call ? node.func : node.value;
}

function endsInBracket(node: Expression): boolean {
  return node.parens > 0 || node.kind === Kind.Call || node.kind === Kind.Subscript;
}

/** Whether at least two dots follow a closing bracket, so that the chain reads best with one call a line. */
export function isFluent(node: Link): boolean {
  let count = 0;
  for (let at: Expression = node; isLink(at);) {
    const inner = innerLink(at);
    if (at.kind === Kind.Attribute && endsInBracket(inner) && ++count === 2) return true;
    if (inner.parens > 0) break;
    at = inner;
  }
  return false;
}

export function chain(cx: Context, node: Link): Doc {
  const parts: Doc[] = [];
  const links = [node];
  let root = innerLink(node);
  for (; root.parens === 0 && isLink(root); root = innerLink(root)) {
    if (cx.comments.hasLeading(root)) parts.push(leadingComments(cx, cx.comments.leading(root)));
    links.push(root);
  }
  const breaksAtDots = links.length > 2 && cx.isInBrackets && isFluent(node);
  const isGrouped = root.parens > 0 || (links[links.length - 1].kind === Kind.Attribute && isDecimal(cx, root));
  parts.push(isGrouped ? parenthesized(cx, root) : bare(cx, root));
  for (let at = links.length - 1; at >= 0; at--) {
    const link = links[at];
    if (link.kind === Kind.Attribute) {
      const mayBreak = breaksAtDots && (endsInBracket(link.value) || (isGrouped && link.value === root));
      addAttribute(cx, link, mayBreak, parts);
    } else if (link.kind === Kind.Subscript) parts.push(index(cx, link));
    else {
      if (cx.comments.hasDangling(link)) parts.push(danglingComments(cx, cx.comments.dangling(link)));
      parts.push(withComments(cx, link.arguments, argumentList));
    }
    if (at > 0 && cx.comments.hasTrailing(link)) parts.push(trailingComments(cx, cx.comments.trailing(link)));
  }
  return breaksAtDots ? group(parts) : parts;
}

/** `1 .real` needs its space or parentheses. */
function isDecimal({ text }: Context, node: Expression): boolean {
  return (
    node.kind === Kind.NumberLiteral &&
    node.type !== "complex" &&
    !/^0[box]/i.test(text.slice(node.start, node.start + 2))
  );
}

function addAttribute(cx: Context, node: Attribute, mayBreak: boolean, parts: Doc[]): void {
  if (cx.comments.hasTrailing(node.value) && hasCommentAfterParentheses(cx, node)) parts.push(hardLine);
  else if (mayBreak) parts.push(softLine);
  if (cx.comments.hasDangling(node)) {
    const [beforeDot, afterDot] = splitAt(cx.comments.dangling(node), separatorAfter(cx.text, node.value.end));
    parts.push(danglingComments(cx, beforeDot), ".", danglingComments(cx, afterDot), cx.name(node.attr));
  } else parts.push(".", cx.name(node.attr));
}

function hasCommentAfterParentheses({ text, comments }: Context, { value, attr }: Attribute): boolean {
  if (value.parens === 0) return false;
  return comments
    .trailing(value)
    .some((comment) => !comment.isOwnLine && findBetween(text, ")", comment.end, attr.start) < 0);
}

function index(cx: Context, node: Subscript): Doc {
  const { slice } = node;
  return bracketed(cx, "[]", cx.comments.dangling(node), () =>
    slice.kind === Kind.Tuple ? styledTuple(cx, slice, TupleStyle.Enclosed) : expression(cx, slice),
  );
}
