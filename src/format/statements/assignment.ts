// The four kinds of assignment, and their targets.
import { Kind } from "../../syntax/kind.js";
import type { AnnAssign, Assign, AugAssign, Expression, Statement, TypeAlias } from "../../syntax/tree.js";
import type { Context } from "../context.js";
import type { Doc } from "../doc/doc.js";
import { parenthesesIfBroken } from "../expressions/brackets.js";
import { bare, expression, parenthesized } from "../expressions/expression.js";
import { Need, parenthesesNeed } from "../expressions/needs-parentheses.js";
import { breakable } from "../expressions/optional-parentheses.js";
import { bracketsOf, Filling, ownBrackets } from "../expressions/own-brackets.js";
import { typeParameters } from "../expressions/parameters.js";
import { lastValue, valueAfterTarget } from "./last-value.js";

export function assignment(cx: Context, node: Assign): Doc {
  const { targets, value } = node;
  if (targets.length === 1) return singleAssignment(cx, targets[0], " = ", value, node);
  return [
    expression(cx, targets[0]),
    " = ",
    targets.slice(1, -1).map((target) => [middleTarget(cx, target), " = "]),
    valueAfterTarget(cx, lastTarget(cx, targets[targets.length - 1]), " = ", value, node),
  ];
}

export function augmentedAssignment(cx: Context, node: AugAssign): Doc {
  return singleAssignment(cx, node.target, ` ${node.op}= `, node.value, node);
}

function singleAssignment(cx: Context, target: Expression, operator: string, value: Expression, node: Statement): Doc {
  if (target.parens === 0 && hasOwnBrackets(cx, target))
    return valueAfterTarget(cx, lastTarget(cx, target), operator, value, node);
  return [expression(cx, target), operator, lastValue(cx, value, node)];
}

export function annotatedAssignment(cx: Context, node: AnnAssign): Doc {
  const { annotation, value } = node;
  const target = [expression(cx, node.target), ": "];
  const isGrouped = parenthesesNeed(cx, annotation) === Need.Always;
  if (value === null) return [target, isGrouped ? parenthesized(cx, annotation) : lastValue(cx, annotation, node)];
  if (!isGrouped && canBreak(annotation))
    return [target, valueAfterTarget(cx, lastTarget(cx, annotation), " = ", value, node)];
  const type = isGrouped || cx.comments.hasAround(annotation) ? parenthesized(cx, annotation) : bare(cx, annotation);
  return [target, type, " = ", lastValue(cx, value, node)];
}

export function typeAlias(cx: Context, node: TypeAlias): Doc {
  const { typeParams, value } = node;
  const name = ["type ", expression(cx, node.name)];
  const isNoType = [Kind.NamedExpr, Kind.Await, Kind.Yield, Kind.YieldFrom].includes(value.kind);
  if (isNoType) return [name, typeParameters(cx, typeParams), " = ", expression(cx, value)];
  if (typeParams === null) return [name, " = ", lastValue(cx, value, node)];
  return [name, valueAfterTarget(cx, typeParameters(cx, typeParams), " = ", value, node)];
}

function middleTarget(cx: Context, node: Expression): Doc {
  if (cx.comments.hasAround(node)) return expression(cx, node);
  return staysBare(cx, node) ? bare(cx, node) : parenthesesIfBroken(cx, () => bare(cx, node));
}

function lastTarget(cx: Context, node: Expression): Doc {
  if (cx.comments.hasAround(node)) return expression(cx, node);
  return staysBare(cx, node) ? bare(cx, node) : breakable(cx, node);
}

/** `(*a) = b` does not even parse. */
function staysBare(cx: Context, node: Expression): boolean {
  return node.kind === Kind.Starred || breaksInside(cx, node);
}

function hasOwnBrackets(cx: Context, node: Expression): boolean {
  return node.kind === Kind.Tuple || ownBrackets(cx, node) !== Filling.None;
}

/** Whether a target has brackets at its end or somewhere before its attributes, and so needs no parentheses. */
function breaksInside(cx: Context, node: Expression): boolean {
  for (let at = node; at.kind === Kind.Attribute; at = at.value) {
    if (bracketsOf(cx, at.value) !== Filling.None) return true;
  }
  return hasOwnBrackets(cx, node);
}

function canBreak(root: Expression): boolean {
  for (let node = root; ;) {
    if (node.kind === Kind.UnaryOp) node = node.operand;
    else if (node.kind === Kind.Lambda || node.kind === Kind.Starred || node.kind === Kind.Attribute) {
      node = node.kind === Kind.Lambda ? node.body : node.value;
      if (node.parens > 0) return true;
    } else return hasPlaceToBreak(node);
  }
}

function hasPlaceToBreak(node: Expression): boolean {
  switch (node.kind) {
    case Kind.Name:
    case Kind.NumberLiteral:
    case Kind.BooleanLiteral:
    case Kind.None:
    case Kind.Ellipsis:
      return false;
    case Kind.Tuple:
    case Kind.List:
      return node.elts.length > 0;
    case Kind.Dict:
      return node.values.length > 0;
    case Kind.Call:
      return node.arguments.args.length + node.arguments.keywords.length > 0 || node.func.parens > 0;
    case Kind.Str:
    case Kind.Bytes:
    case Kind.FString:
    case Kind.TString:
      return node.parts.length > 1;
    default:
      return true;
  }
}
