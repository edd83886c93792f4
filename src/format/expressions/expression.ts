import { Kind } from "../../syntax/kind.js";
import { Token } from "../../syntax/tokens.js";
import type { Expression } from "../../syntax/tree.js";
import { leadingComments, trailingComments, withComments } from "../comments/print.js";
import { NO_COMMENTS, splitAt } from "../comments/store.js";
import { type Context, Level } from "../context.js";
import type { Doc } from "../doc/doc.js";
import { stringExpression } from "../strings/concatenation.js";
import { tidyItems } from "../tidy/items.js";
import { binary } from "./binary.js";
import { bracketed } from "./brackets.js";
import { chain } from "./chain.js";
import { dictionary, listOrSet, tuple } from "./collections.js";
import { comprehension } from "./comprehension.js";
import { lambda } from "./lambda.js";
import { normalizedNumber } from "./number.js";
import { conditional, namedExpression, unary } from "./operators.js";
import { optionallyParenthesized, Parenthesize } from "./optional-parentheses.js";
import { slice } from "./slice.js";

/** An expression, with one pair of parentheses if it had any. */
export function expression(cx: Context, node: Expression): Doc {
  return node.parens > 0 ? parenthesized(cx, node) : bare(cx, node);
}

/** An expression in a list that breaks at each comma or at none. */
export function listItem(cx: Context, node: Expression): Doc {
  return (node.kind === Kind.Name ? null : tidyItems(cx, node, node)) ?? expression(cx, node);
}

/** An expression without the parentheses that it had. */
export function bare(cx: Context, node: Expression): Doc {
  if (cx.level >= Level.Bare) return withComments(cx, node, content);
  const { level } = cx;
  cx.level = Level.Bare;
  const doc = withComments(cx, node, content);
  cx.level = level;
  return doc;
}

/** An expression in parentheses. Comments stay on the side of them where they were. */
export function parenthesized(cx: Context, node: Expression): Doc {
  const { comments } = cx;
  if (!comments.hasAround(node)) return bracketed(cx, "()", NO_COMMENTS, () => content(cx, node));
  const [start, end] = outermostParentheses(cx, node);
  const [before, leading] = splitAt(comments.leading(node), start);
  const [trailing, after] = splitAt(comments.trailing(node), end);
  const opening = leading.length > 0 && !leading[0].isOwnLine ? leading.slice(0, 1) : NO_COMMENTS;
  return [
    leadingComments(cx, before),
    bracketed(cx, "()", opening, () => [
      leadingComments(cx, leading),
      content(cx, node),
      trailingComments(cx, trailing),
    ]),
    trailingComments(cx, after),
  ];
}

/** The span of all the parentheses directly around a node, whatever they belong to; without any, the whole text. */
function outermostParentheses({ parsed: { tokens }, text }: Context, node: Expression): [number, number] {
  let before = tokens.indexBefore(node.start);
  let after = tokens.indexAfter(node.end);
  const span: [number, number] = [0, text.length];
  for (; tokens.kinds[before] === Token.LeftParen && tokens.kinds[after] === Token.RightParen; before--, after++) {
    span[0] = tokens.starts[before];
    span[1] = tokens.ends[after];
  }
  return span;
}

function content(cx: Context, node: Expression): Doc {
  switch (node.kind) {
    case Kind.Name:
      return cx.name(node);
    case Kind.Attribute:
    case Kind.Call:
    case Kind.Subscript:
      return chain(cx, node);
    case Kind.Str:
    case Kind.Bytes:
    case Kind.FString:
    case Kind.TString:
      return stringExpression(cx, node);
    case Kind.NumberLiteral:
      return normalizedNumber(cx.text.slice(node.start, node.end));
    case Kind.BooleanLiteral:
      return node.value ? "True" : "False";
    case Kind.None:
      return "None";
    case Kind.Ellipsis:
      return "...";
    case Kind.BinOp:
    case Kind.BoolOp:
    case Kind.Compare:
      return binary(cx, node);
    case Kind.UnaryOp:
      return unary(cx, node);
    case Kind.NamedExpr:
      return namedExpression(cx, node);
    case Kind.IfExp:
      return conditional(cx, node);
    case Kind.Lambda:
      return lambda(cx, node);
    case Kind.Tuple:
      return tuple(cx, node);
    case Kind.List:
    case Kind.SetDisplay:
      return listOrSet(cx, node);
    case Kind.Dict:
      return dictionary(cx, node);
    case Kind.ListComp:
    case Kind.SetComp:
    case Kind.DictComp:
    case Kind.GeneratorExp:
      return comprehension(cx, node);
    case Kind.Slice:
      return slice(cx, node);
    case Kind.Starred:
      return ["*", expression(cx, node.value)];
    case Kind.Await:
      return ["await ", optionallyParenthesized(cx, node.value, Parenthesize.IfBroken)];
    case Kind.Yield:
      return node.value === null ? "yield" : ["yield ", optionallyParenthesized(cx, node.value, Parenthesize.Keep)];
    case Kind.YieldFrom:
      return ["yield from ", optionallyParenthesized(cx, node.value, Parenthesize.Keep)];
    case Kind.MagicExpression:
      return cx.verbatim(node);
  }
}
