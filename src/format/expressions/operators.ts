// Unary operators, `:=` and conditional expressions.
import { Kind } from "../../syntax/kind.js";
import type { Expression, IfExp, NamedExpr, UnaryOp } from "../../syntax/tree.js";
import { danglingComments, leadingComments, trailingComments, withComments } from "../comments/print.js";
import type { Context } from "../context.js";
import { type Doc, group, hardLine } from "../doc/doc.js";
import { groupInBrackets, lineInBrackets, mayBreakLine } from "./brackets.js";
import { expression, parenthesized } from "./expression.js";

export function unary(cx: Context, node: UnaryOp): Doc {
  const { op, operand } = node;
  const isPower = operand.kind === Kind.BinOp && operand.op === "**";
  return [
    op,
    trailingComments(cx, cx.comments.dangling(node)),
    hasCommentAbove(cx, operand) ? hardLine : op === "not" ? " " : "",
    isPower ? parenthesized(cx, operand) : expression(cx, operand),
  ];
}

/** Whether a comment stands on a line between an operator and its operand. */
export function hasCommentAbove({ comments, parsed }: Context, operand: Expression): boolean {
  return comments.hasLeading(operand) && comments.leading(operand)[0].start < parsed.tokens.withParens(operand).start;
}

export function namedExpression(cx: Context, node: NamedExpr): Doc {
  const dangling = cx.comments.dangling(node);
  return [
    group([expression(cx, node.target), lineInBrackets(cx)]),
    ":=",
    dangling.length === 0 ? " " : [danglingComments(cx, dangling), hardLine],
    expression(cx, node.value),
  ];
}

export function conditional(cx: Context, node: IfExp): Doc {
  return groupInBrackets(cx, branches(cx, node));
}

/** A conditional in the `else` of another shares its group, so that the whole chain breaks together. */
function branches(cx: Context, { body, test, orelse }: IfExp): Doc {
  // Outside brackets, comments must stay in the parentheses that they came in.
  const above = (node: Expression): Doc => (mayBreakLine(cx) ? leadingComments(cx, cx.comments.leading(node)) : "");
  return [
    expression(cx, body),
    lineInBrackets(cx),
    above(test),
    "if ",
    expression(cx, test),
    lineInBrackets(cx),
    above(orelse),
    "else ",
    orelse.kind === Kind.IfExp && orelse.parens === 0
      ? withComments(cx, orelse, branches)
      : groupInBrackets(cx, expression(cx, orelse)),
  ];
}
