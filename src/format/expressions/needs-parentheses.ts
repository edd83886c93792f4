// What each kind of expression needs from the optional parentheses around it.
import { Kind } from "../../syntax/kind.js";
import type { BinOp, Compare, Expression, Node } from "../../syntax/tree.js";
import { isEndOfLine } from "../comments/store.js";
import type { Context } from "../context.js";
import { hasBrokenField, isMultiline, isStringLike } from "../strings/shape.js";
import { innerLink, isFluent, isLink, type Link } from "./chain.js";
import { hasCommentAbove } from "./operators.js";
import { bracketsOf, Filling } from "./own-brackets.js";

export enum Need {
  /** It can break inside them. */
  IfBroken,
  /** It cannot break, but may fit on a line of its own. */
  ToFit,
  Always,
  Never,
}

export function parenthesesNeed(cx: Context, node: Expression): Need {
  const { parent } = node;
  switch (node.kind) {
    case Kind.Starred:
      return Need.Never;
    case Kind.Name:
    case Kind.NumberLiteral:
    case Kind.BooleanLiteral:
    case Kind.None:
    case Kind.Ellipsis:
      return Need.ToFit;
    case Kind.Attribute:
    case Kind.Call:
    case Kind.Subscript:
      return chainNeed(cx, node);
    case Kind.Str:
    case Kind.Bytes:
    case Kind.FString:
    case Kind.TString:
      if (node.parts.length > 1) return Need.IfBroken;
      return isMultiline(cx, node) || hasBrokenField(cx, node.parts[0]) ? Need.Never : Need.ToFit;
    case Kind.BinOp:
    case Kind.Compare:
      if (parent?.kind === Kind.Await) return Need.Always;
      return isTemplateWithBrackets(cx, node) ? Need.Never : Need.IfBroken;
    case Kind.BoolOp:
    case Kind.IfExp:
    case Kind.Lambda:
      return parent?.kind === Kind.Await ? Need.Always : Need.IfBroken;
    case Kind.UnaryOp:
      if (parent?.kind === Kind.Await || hasCommentAbove(cx, node.operand)) return Need.Always;
      if (node.operand.parens > 0) return Need.Never;
      return cx.comments.has(node.operand) ? Need.Always : parenthesesNeed(cx, node.operand);
    case Kind.Await:
      return parent?.kind === Kind.Await || isAnnotation(node) ? Need.Always : operandNeed(cx, node.value);
    case Kind.Yield:
    case Kind.YieldFrom:
      return isAssignedValue(node) ? yieldedNeed(cx, node.value) : Need.Always;
    case Kind.NamedExpr:
      return takesBareWalrus(parent) ? Need.IfBroken : Need.Always;
    case Kind.Slice:
      return Need.IfBroken;
    case Kind.GeneratorExp:
      return parent?.kind === Kind.Await ? Need.Always : Need.Never;
    default:
      return Need.Never;
  }
}

function operandNeed(cx: Context, operand: Expression | null): Need {
  if (operand !== null && operand.parens > 0 && hasCommentAbove(cx, operand)) return Need.Always;
  // A generator will have the parentheses that it needs, as if it had them already.
  if (operand === null || operand.parens > 0 || operand.kind === Kind.GeneratorExp) return Need.Never;
  return parenthesesNeed(cx, operand);
}

function yieldedNeed(cx: Context, value: Expression | null): Need {
  const need = operandNeed(cx, value);
  return need === Need.ToFit ? Need.Never : need;
}

function isAnnotation(node: Expression): boolean {
  const { parent } = node;
  return parent?.kind === Kind.FunctionDef || (parent?.kind === Kind.AnnAssign && parent.annotation === node);
}

function isAssignedValue(node: Expression): boolean {
  const { parent } = node;
  const isAssignment =
    parent?.kind === Kind.Assign || parent?.kind === Kind.AnnAssign || parent?.kind === Kind.AugAssign;
  return isAssignment && parent.value === node;
}

function takesBareWalrus(parent: Node | null): boolean {
  switch (parent?.kind) {
    case Kind.If:
    case Kind.ElseClause:
    case Kind.While:
    case Kind.Match:
    case Kind.MatchCase:
    case Kind.Decorator:
      return true;
    default:
      return false;
  }
}

/** `"""...""" % (a, b)` never fits on a line, and has brackets of its own to break in. */
function isTemplateWithBrackets(cx: Context, node: BinOp | Compare): boolean {
  const { left } = node;
  if (!isStringLike(left) || left.parts.length > 1 || !isMultiline(cx, left)) return false;
  const right = node.kind === Kind.BinOp ? node.right : node.comparators[0];
  const { comments } = cx;
  return (
    bracketsOf(cx, right) !== Filling.None && !comments.hasDangling(node) && !comments.has(left) && !comments.has(right)
  );
}

function chainNeed(cx: Context, node: Link): Need {
  if (isFluent(node)) return Need.IfBroken;
  let at: Expression = node;
  while (isLink(at)) {
    if (at.kind !== Kind.Subscript && cx.comments.hasDangling(at)) return Need.Always;
    const inner = innerLink(at);
    if (inner.parens > 0) {
      return at.kind === Kind.Attribute && cx.comments.trailing(inner).some(isEndOfLine) ? Need.IfBroken : Need.Never;
    }
    at = inner;
  }
  const need = parenthesesNeed(cx, at);
  const { parent } = node;
  if (need !== Need.ToFit || node.kind !== Kind.Subscript || parent?.kind !== Kind.FunctionDef) return need;
  // In a return type, the parameters break first if there are any.
  return parent.parameters.all.length === 0 && !cx.comments.has(parent.parameters) ? Need.IfBroken : Need.Never;
}
