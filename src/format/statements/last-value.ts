// The value at the end of an assignment or a `return`. It breaks before the target does, and if it cannot break, a
// comment after it moves into its parentheses with it.
import { Kind } from "../../syntax/kind.js";
import type { Expression, Statement } from "../../syntax/tree.js";
import { trailingComments, withComments } from "../comments/print.js";
import { isEndOfLine, splitWhile } from "../comments/store.js";
import { type Context, Level } from "../context.js";
import { bestFitting, bestFittingAllLines, brokenGroup, type Doc, GroupId, ifBroken, softBlock } from "../doc/doc.js";
import { willBreak, withoutSoftLines } from "../doc/transform.js";
import { parenthesesIfBroken, parenthesesToFit } from "../expressions/brackets.js";
import { isLink } from "../expressions/chain.js";
import { bare, parenthesized } from "../expressions/expression.js";
import { lambda } from "../expressions/lambda.js";
import { Need, parenthesesNeed } from "../expressions/needs-parentheses.js";
import { optionallyParenthesized, Parenthesize } from "../expressions/optional-parentheses.js";
import { literal, separateParts } from "../strings/concatenation.js";
import { joined, joinedStyle } from "../strings/joining.js";
import { hasBrokenField, isMultiline, isStringLike } from "../strings/shape.js";

/** The two ways to write a string that can be one line or several. */
interface StringLayouts {
  readonly flat: Doc;
  readonly broken: Doc;
}

export function lastValue(cx: Context, value: Expression, node: Statement): Doc {
  if (cx.comments.needParentheses(value)) return parenthesized(cx, value);
  const layouts = stringLayouts(cx, value);
  if (layouts === null && !isUnbreakable(cx, value)) return ordinaryValue(cx, value);
  const comments = takeComments(cx, value, node);
  if (layouts !== null) {
    const flat = [layouts.flat, comments];
    return bestFittingAllLines([flat, onOwnLines(flat), [layouts.broken, comments]]);
  }
  if (comments === "") return parenthesesToFit(cx, () => bare(cx, value));
  const id = new GroupId();
  return [parenthesesToFit(cx, () => [bare(cx, value), ifBroken(comments)], id), ifBroken("", comments, id)];
}

/** For a target that can break too: it does only if the value fits in no other way. */
export function valueAfterTarget(cx: Context, target: Doc, operator: string, value: Expression, node: Statement): Doc {
  if (cx.comments.needParentheses(value)) return [target, operator, parenthesized(cx, value)];
  const layouts = stringLayouts(cx, value);
  const isChain = isLink(value) && parenthesesNeed(cx, value) === Need.ToFit;
  if (layouts === null && !isChain && !isUnbreakable(cx, value)) return [target, operator, ordinaryValue(cx, value)];
  const comments = isChain ? "" : takeComments(cx, value, node);
  cx.nesting++;
  const flat = [layouts?.flat ?? bare(cx, value), comments];
  cx.nesting--;
  const flatTarget = [target, operator];
  const brokenTarget = [brokenGroup(target), operator];
  if (layouts !== null) {
    const values = [flat, onOwnLines(flat), [layouts.broken, comments]];
    const targets = willBreak(target) ? [brokenTarget] : [flatTarget, brokenTarget];
    return bestFittingAllLines(targets.flatMap((left) => values.map((right) => [left, right])));
  }
  if (willBreak(target)) return [flatTarget, flat];
  const values = isChain ? [flat, brokenGroup(flat), onOwnLines(flat)] : [flat, onOwnLines(flat)];
  return bestFitting([...values.map((right) => [flatTarget, right]), [brokenTarget, flat]]);
}

function ordinaryValue(cx: Context, value: Expression): Doc {
  if (value.kind !== Kind.Lambda) return optionallyParenthesized(cx, value, Parenthesize.IfBroken);
  return parenthesesIfBroken(cx, () => withComments(cx, value, () => lambda(cx, value, true)));
}

function onOwnLines(content: Doc, id: GroupId | null = null): Doc {
  return ["(", brokenGroup(softBlock(content), id), ")"];
}

function isUnbreakable(cx: Context, value: Expression): boolean {
  const { kind } = value;
  if (kind === Kind.Name || kind === Kind.None || kind === Kind.NumberLiteral || kind === Kind.BooleanLiteral)
    return true;
  return isStringLike(value) && parenthesesNeed(cx, value) === Need.ToFit;
}

/** The comments at the end of the line, which the value and the statement then no longer print. */
function takeComments(cx: Context, value: Expression, node: Statement): Doc {
  if (!cx.comments.hasTrailing(value) && !cx.comments.hasTrailing(node)) return "";
  const [beside] = splitWhile(cx.comments.trailing(node), isEndOfLine);
  return trailingComments(cx, [...cx.comments.trailing(value), ...beside]);
}

function stringLayouts(cx: Context, value: Expression): StringLayouts | null {
  if (!isStringLike(value)) return null;
  if (value.parts.length === 1) {
    if (!hasBrokenField(cx, value.parts[0]) || isMultiline(cx, value)) return null;
    const broken = literal(cx, value.parts[0]);
    const flat = withoutSoftLines(broken);
    return willBreak(flat) ? null : { flat, broken };
  }
  const style = joinedStyle(cx, value);
  if (style === null) return null;
  const flat = withoutSoftLines(joined(cx, value, style));
  if (value.kind !== Kind.Str && value.kind !== Kind.Bytes && willBreak(flat)) return null;
  const id = new GroupId();
  return {
    flat,
    broken: onOwnLines(
      cx.at(Level.Optional, id, () => separateParts(cx, value)),
      id,
    ),
  };
}
