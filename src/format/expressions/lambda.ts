import { Kind } from "../../syntax/kind.js";
import type { Expression, Lambda, ParameterList } from "../../syntax/tree.js";
import { danglingComments, leadingComments, trailingComments, withComments } from "../comments/print.js";
import { type Comment, isEndOfLine, splitAt, splitWhile } from "../comments/store.js";
import type { Context } from "../context.js";
import { bestFitting, block, breakParent, brokenGroup, type Doc, fitsBroken, hardLine } from "../doc/doc.js";
import { willBreak, withoutSoftLines } from "../doc/transform.js";
import { parenthesesIfBroken } from "./brackets.js";
import { bare, expression, parenthesized } from "./expression.js";
import { Need, parenthesesNeed } from "./needs-parentheses.js";
import { Filling, ownBrackets } from "./own-brackets.js";
import { lambdaParameters } from "./parameters.js";

/** An assigned lambda would rather break its body than be put in parentheses itself. */
export function lambda(cx: Context, node: Lambda, isAssigned = false): Doc {
  const { parameters } = node;
  const [beforeParameters, beforeBody] = splitAt(cx.comments.dangling(node), parameters?.start ?? 0);
  const header = parameters === null ? "" : signature(cx, parameters, beforeParameters);
  cx.nesting++;
  const body = beforeBody.length > 0 ? commentedBody(cx, node.body, beforeBody) : plainBody(cx, node.body);
  cx.nesting--;
  return ["lambda", header, beforeBody.length > 0 ? ":" : ": ", isAssigned ? fitsBroken(body, null) : body];
}

function signature(cx: Context, parameters: ParameterList, before: readonly Comment[]): Doc {
  const { comments } = cx;
  const space = before.length > 0 ? danglingComments(cx, before) : comments.hasLeading(parameters) ? hardLine : " ";
  const list = withComments(cx, parameters, lambdaParameters);
  return [space, comments.has(parameters) || comments.areInside(parameters) ? list : withoutSoftLines(list)];
}

function commentedBody(cx: Context, body: Expression, comments: readonly Comment[]): Doc {
  const [beside, below] = splitWhile(comments, isEndOfLine);
  if (body.parens > 0 && cx.comments.hasLeading(body)) {
    return [trailingComments(cx, comments), below.length > 0 ? hardLine : " ", parenthesized(cx, body)];
  }
  return [" (", trailingComments(cx, beside), block([leadingComments(cx, below), bare(cx, body)]), ")"];
}

function plainBody(cx: Context, body: Expression): Doc {
  const need = parenthesesNeed(cx, body);
  if (need === Need.Always || cx.comments.needParentheses(body)) return parenthesized(cx, body);
  const isCallLike = body.kind === Kind.Call || body.kind === Kind.Subscript;
  if (isCallLike && need !== Need.IfBroken) {
    // The text before the bracket may itself be too long, and only then do parentheses help.
    const doc = bare(cx, body);
    return [willBreak(doc) ? breakParent : "", bestFitting([doc, brokenGroup(doc), ["(", block(doc), ")"]])];
  }
  if (!isCallLike && ownBrackets(cx, body) !== Filling.None) return expression(cx, body);
  return parenthesesIfBroken(cx, () => bare(cx, body));
}
