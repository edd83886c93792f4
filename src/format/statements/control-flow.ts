// `if`, loops, `try` and `match`.
import { Kind } from "../../syntax/kind.js";
import type {
  ElseClause,
  ExceptHandler,
  Expression,
  For,
  If,
  Match,
  MatchCase,
  Node,
  Suite,
  Try,
  While,
} from "../../syntax/tree.js";
import { lastInBody } from "../bodies.js";
import { leadingComments, trailingComments } from "../comments/print.js";
import { between, type Comment, isOwnLine, splitAt, splitWhile } from "../comments/store.js";
import { type Context, Level } from "../context.js";
import type { Doc } from "../doc/doc.js";
import { styledTuple, TupleStyle } from "../expressions/collections.js";
import { optionallyParenthesized, Parenthesize } from "../expressions/optional-parentheses.js";
import { casePattern } from "../patterns.js";
import { betweenBranches, clause, clauseHeader, indented } from "./clause.js";

function headerValue(cx: Context, node: Expression): Doc {
  return optionallyParenthesized(cx, node, Parenthesize.IfBroken);
}

function lastOf(body: Suite): Node {
  return body[body.length - 1];
}

/** A branch that is a node of its own, and so has its own comments. */
function branch(cx: Context, previous: Node | null, node: Node & { readonly body: Suite }, header: () => Doc): Doc {
  const { comments } = cx;
  return [
    previous === null
      ? leadingComments(cx, comments.leading(node))
      : betweenBranches(cx, previous, comments.leading(node)),
    clause(cx, header, comments.dangling(node), node.body),
    trailingComments(cx, comments.trailing(node)),
  ];
}

/** An `else` or a `finally`, whose comments dangle from the whole statement. */
function keywordBranch(cx: Context, previous: Node, keyword: string, dangling: readonly Comment[], body: Suite): Doc {
  if (body.length === 0) return "";
  const [above, afterColon] = splitWhile(between(dangling, previous.end, body[0].start), isOwnLine);
  return [betweenBranches(cx, previous, above), clause(cx, () => keyword, afterColon, body)];
}

export function ifStatement(cx: Context, node: If): Doc {
  const parts = [clause(cx, () => branchHeader(cx, node), cx.comments.dangling(node), node.body)];
  let previous = node.body;
  for (const each of node.clauses) {
    parts.push(branch(cx, lastOf(previous), each, () => branchHeader(cx, each)));
    previous = each.body;
  }
  return parts;
}

export function branchHeader(cx: Context, { kind, test }: If | ElseClause): Doc {
  return test === null ? "else" : [kind === Kind.If ? "if " : "elif ", headerValue(cx, test)];
}

export function loop(cx: Context, node: For | While): Doc {
  const [afterColon, aroundElse] = splitAt(cx.comments.dangling(node), node.body[0].start);
  return [
    clause(cx, () => loopHeader(cx, node), afterColon, node.body),
    keywordBranch(cx, lastOf(node.body), "else", aroundElse, node.orelse),
  ];
}

export function loopHeader(cx: Context, node: For | While): Doc {
  if (node.kind === Kind.While) return ["while ", headerValue(cx, node.test)];
  const { isAsync, target, iter } = node;
  const isStripped = target.kind === Kind.Tuple && !cx.comments.needParentheses(target);
  const names = isStripped ? styledTuple(cx, target, TupleStyle.Stripped) : headerValue(cx, target);
  return [isAsync ? "async for " : "for ", names, " in ", headerValue(cx, iter)];
}

export function tryStatement(cx: Context, node: Try): Doc {
  const [afterColon, dangling] = splitAt(cx.comments.dangling(node), node.body[0].start);
  const parts = [clause(cx, () => "try", afterColon, node.body)];
  let previous = lastOf(node.body);
  for (const handler of node.handlers) {
    parts.push(branch(cx, previous, handler, () => exceptHeader(cx, handler)));
    previous = lastOf(handler.body);
  }
  parts.push(keywordBranch(cx, previous, "else", dangling, node.orelse));
  parts.push(keywordBranch(cx, node.orelse.at(-1) ?? previous, "finally", dangling, node.finalbody));
  return parts;
}

export function exceptHeader(cx: Context, { isStar, type, name }: ExceptHandler): Doc {
  const keyword = isStar ? "except*" : "except";
  if (type === null) return keyword;
  if (name !== null) return [keyword, " ", headerValue(cx, type), " as ", cx.name(name)];
  const mayGoBare =
    type.kind === Kind.Tuple &&
    cx.options.targetVersion >= 14 &&
    !cx.comments.hasAround(type) &&
    type.elts.every(({ kind, parens }) => kind !== Kind.Starred && (kind !== Kind.NamedExpr || parens > 0));
  return [keyword, " ", mayGoBare ? styledTuple(cx, type, TupleStyle.Stripped) : headerValue(cx, type)];
}

export function matchStatement(cx: Context, node: Match): Doc {
  const { cases } = node;
  const header = clauseHeader(cx, () => matchHeader(cx, node), cx.comments.dangling(node), cases[0]);
  const layOutCase = (each: MatchCase, at: number): Doc =>
    indented(cx, () => branch(cx, at === 0 ? null : lastInBody(cases[at - 1]), each, () => caseHeader(cx, each)));
  return [header, cx.at(Level.Block, null, () => cases.map(layOutCase))];
}

export function matchHeader(cx: Context, { subject }: Match): Doc {
  return ["match ", headerValue(cx, subject)];
}

export function caseHeader(cx: Context, { pattern, guard }: MatchCase): Doc {
  return [
    "case ",
    casePattern(cx, pattern),
    guard === null ? "" : [" if ", optionallyParenthesized(cx, guard, Parenthesize.IfTooLong)],
  ];
}
