import { Kind } from "../../syntax/kind.js";
import type { Comprehension, DictComp, Expression, GeneratorExp, ListComp, SetComp } from "../../syntax/tree.js";
import { danglingComments, leadingComments, trailingComments, withComments } from "../comments/print.js";
import { between, type Comment, isOwnLine, splitAt, splitWhile } from "../comments/store.js";
import type { Context } from "../context.js";
import { type Doc, group, line } from "../doc/doc.js";
import { bracketed } from "./brackets.js";
import { afterKey, styledTuple, TupleStyle } from "./collections.js";
import { expression } from "./expression.js";

type AnyComprehension = ListComp | SetComp | DictComp | GeneratorExp;

export function comprehension(cx: Context, node: AnyComprehension): Doc {
  const first = node.kind === Kind.DictComp ? (node.key ?? node.value) : node.elt;
  const [opening, afterColon] = splitAt(cx.comments.dangling(node), first.start);
  const build = (): Doc => [
    element(cx, node, afterColon),
    node.generators.map((each) => [line, withComments(cx, each, clauses)]),
  ];
  if (node.kind === Kind.GeneratorExp && !node.isParenthesized) return build();
  const brackets = node.kind === Kind.GeneratorExp ? "()" : node.kind === Kind.ListComp ? "[]" : "{}";
  return bracketed(cx, brackets, opening, () => group(build()));
}

function element(cx: Context, node: AnyComprehension, afterColon: readonly Comment[]): Doc {
  if (node.kind !== Kind.DictComp) return group(expression(cx, node.elt));
  if (node.key === null)
    return [
      "**",
      cx.comments.hasLeading(node.value) && node.value.parens === 0
        ? danglingComments(cx, cx.comments.leading(node.value))
        : "",
      expression(cx, node.value),
    ];
  return [group(expression(cx, node.key)), afterKey(cx, afterColon), expression(cx, node.value)];
}

function clauses(cx: Context, node: Comprehension): Doc {
  const { target, iter } = node;
  const dangling = cx.comments.dangling(node);
  const [beforeIn, afterIn] = splitWhile(between(dangling, target.end, iter.start), isOwnLine);
  const parts: Doc[] = [
    node.isAsync ? "async for" : "for",
    trailingComments(cx, between(dangling, node.start, target.start)),
    target.kind === Kind.Tuple
      ? [cx.comments.hasLeading(target) ? line : " ", styledTuple(cx, target, TupleStyle.Unbroken)]
      : operand(cx, target),
    beforeIn.length > 0 ? [line, leadingComments(cx, beforeIn), "in"] : " in",
    trailingComments(cx, afterIn),
    operand(cx, iter),
  ];
  let previous = iter;
  for (const condition of node.ifs) {
    const [beforeIf, afterIf] = splitWhile(between(dangling, previous.end, condition.start), isOwnLine);
    parts.push(line, leadingComments(cx, beforeIf), "if", trailingComments(cx, afterIf), operand(cx, condition));
    previous = condition;
  }
  return parts;
}

function operand(cx: Context, node: Expression): Doc {
  return [cx.comments.hasLeading(node) && node.parens === 0 ? line : " ", expression(cx, node)];
}
