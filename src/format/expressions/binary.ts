// Binary, boolean and comparison operators. The loosest ones break first, and all together.
import { Kind } from "../../syntax/kind.js";
import { Token } from "../../syntax/tokens.js";
import type { Expression } from "../../syntax/tree.js";
import { leadingComments, trailingComments, withComments } from "../comments/print.js";
import { type Comment, markPrinted, splitAt } from "../comments/store.js";
import type { Context } from "../context.js";
import { type Doc, hardLine, ifBroken, suffixBoundary } from "../doc/doc.js";
import { concatenation } from "../strings/concatenation.js";
import { isStringLike, type StringLike } from "../strings/shape.js";
import { nextToken } from "../trivia.js";
import { groupInBrackets, lineInBrackets, mayBreakLine, softLineInBrackets } from "./brackets.js";
import { bare, parenthesized } from "./expression.js";
import { flattenOperands, type Operand, type Operation } from "./operand-list.js";
import { Precedence } from "./precedence.js";

export function binary(cx: Context, node: Operation): Doc {
  const operands = flattenOperands(cx.comments, node);
  const hasStrings = node.kind !== Kind.BoolOp && operands.some((operand) => isConcatenation(operand.node));
  return groupInBrackets(cx, hasStrings ? aroundStrings(cx, operands) : run(cx, operands, 0, operands.length));
}

function isConcatenation(node: Expression): node is StringLike {
  return isStringLike(node) && node.parts.length > 1 && node.parens === 0;
}

/** The operands from `start` up to `end`, split at their loosest operators. */
function run(cx: Context, operands: readonly Operand[], start: number, end: number): Doc {
  if (end - start === 1) return single(cx, operands[start].node);
  let loosest = Precedence.None;
  for (let at = start + 1; at < end; at++) loosest = Math.max(loosest, operands[at].precedence);
  const parts: Doc[] = [];
  let from = start;
  for (let at = start + 1; at <= end; at++) {
    if (at < end && operands[at].precedence !== loosest) continue;
    if (operands[from].leading.length > 0) parts.push(leadingComments(cx, operands[from].leading));
    parts.push(at - from === 1 ? single(cx, operands[from].node) : groupInBrackets(cx, run(cx, operands, from, at)));
    if (at < end) addOperator(cx, operands[at - 1], operands[at], parts);
    from = at;
  }
  return parts;
}

function addOperator(cx: Context, left: Operand, right: Operand, parts: Doc[]): void {
  const isTight = right.operator === "**" && isSimpleBase(left.node) && isSimpleBase(right.node);
  if (left.trailing.length > 0) parts.push(trailingComments(cx, left.trailing));
  parts.push(isTight ? softLineInBrackets(cx) : lineInBrackets(cx), operator(cx, right));
  parts.push(
    breaksBefore(cx, right) ? hardLine : !isTight ? " " : cx.isInBrackets ? ifBroken(" ", "", cx.optionalGroup) : "",
  );
}

function operator(cx: Context, { operator: symbol, operatorComments }: Operand): Doc {
  return operatorComments.length === 0 ? symbol : [symbol, trailingComments(cx, operatorComments)];
}

function breaksBefore(cx: Context, operand: Operand): boolean {
  return operand.operatorComments.length > 0 || hasCommentsAbove(cx, operand);
}

function hasCommentsAbove(cx: Context, { node, leading, startsOperation }: Operand): boolean {
  if (startsOperation) return leading.length > 0;
  if (!cx.comments.hasLeading(node)) return false;
  if (node.parens === 0) return true;
  return mayBreakLine(cx) && cx.comments.leading(node).some((comment) => isBeforeParenthesis(cx, comment, node));
}

function isBeforeParenthesis({ parsed: { tokens } }: Context, comment: Comment, node: Expression): boolean {
  const next = tokens.indexAfter(comment.end);
  return !comment.isPrinted && tokens.starts[next] < node.start && tokens.kinds[next] === Token.LeftParen;
}

/** Around `**`, these go without spaces. */
function isSimpleBase(operand: Expression): boolean {
  if (operand.parens > 0) return false;
  let node = operand;
  while (node.kind === Kind.UnaryOp && node.op !== "not") node = node.operand;
  if (node.kind === Kind.NumberLiteral || node.kind === Kind.None || node.kind === Kind.BooleanLiteral) return true;
  while (node.kind === Kind.Attribute) node = node.value;
  return node.kind === Kind.Name;
}

/** With doubled parentheses, the comments between the pairs go outside the one that is left, if a line may end there. */
function single(cx: Context, node: Expression): Doc {
  if (node.parens === 0) return bare(cx, node);
  if (!cx.comments.hasAround(node) || !mayBreakLine(cx)) return parenthesized(cx, node);
  const leading = cx.comments.leading(node);
  const before = leading.slice(0, leading.findLastIndex((comment) => isBeforeParenthesis(cx, comment, node)) + 1);
  const after = splitAt(cx.comments.trailing(node), nextToken(cx.text, node.end))[1].filter(
    ({ isPrinted }) => !isPrinted,
  );
  markPrinted(after);
  const parts = [leadingComments(cx, before), parenthesized(cx, node)];
  markPrinted(after, false);
  return [parts, trailingComments(cx, after)];
}

/** Concatenated strings break before any operator does, so what stands between them is grouped on its own. */
function aroundStrings(cx: Context, operands: readonly Operand[]): Doc {
  const parts: Doc[] = [];
  let between: Doc[] = [];
  let from = 0;
  operands.forEach((operand, at) => {
    const { node } = operand;
    if (!isConcatenation(node)) return;
    if (at > from) {
      between.push(leadingComments(cx, operands[from].leading), run(cx, operands, from, at));
      between.push(trailingComments(cx, operands[at - 1].trailing), lineInBrackets(cx), operator(cx, operand));
      parts.push(groupInBrackets(cx, between), breaksBefore(cx, operand) ? hardLine : " ");
    } else if (at > 0) parts.push(groupInBrackets(cx, between));
    parts.push(leadingComments(cx, operand.leading), withComments(cx, node, concatenation));
    if (at > 0) parts.push(trailingComments(cx, operand.trailing), suffixBoundary);
    from = at + 1;
    between = from < operands.length ? operatorAfterString(cx, operands[from]) : [];
  });
  if (from < operands.length) parts.push(groupInBrackets(cx, [between, run(cx, operands, from, operands.length)]));
  return parts;
}

function operatorAfterString(cx: Context, right: Operand): Doc[] {
  const isCommented = hasCommentsAbove(cx, right);
  const breaks = (isCommented && right.node.parens === 0) || right.operatorComments.length > 0;
  return [isCommented ? " " : lineInBrackets(cx), operator(cx, right), breaks ? hardLine : " "];
}
