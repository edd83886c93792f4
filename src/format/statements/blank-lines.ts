// How many blank lines stand before and between statements.
import { Kind } from "../../syntax/kind.js";
import type { ClassDef, FunctionDef, Node, Statement, Suite } from "../../syntax/tree.js";
import { isDefinition, lastInBody } from "../bodies.js";
import { lineBreaks } from "../comments/print.js";
import { isOwnLine } from "../comments/store.js";
import { type Context, Level } from "../context.js";
import { blankLine, type Doc, hardLine } from "../doc/doc.js";
import { linesAfter, linesAfterLine, linesBefore } from "../trivia.js";
import { docstringIn } from "./suite.js";
import { isSuppressed } from "./suppression.js";

export function beforeFirstStatement(cx: Context, body: Suite): Doc {
  const first = body[0];
  switch (first.parent?.kind) {
    case Kind.ClassDef:
      return "";
    case Kind.FunctionDef:
      return linesAbove(cx, first) > 1 && docstringIn(cx, first) === null && !isSuppressed(cx, body, 0)
        ? blankLine
        : "";
    default:
      return isDefinition(first) && !cx.comments.hasLeading(first) && !cx.isStub ? blankLine : "";
  }
}

export function betweenStatements(cx: Context, preceding: Statement, following: Statement): Doc {
  if (isDefinition(following) || endsInDefinition(cx, preceding)) {
    if (cx.isStub) return needsBlankLineInStub(cx, preceding, following) ? blankLine : hardLine;
    return areAdjacentOverloads(cx, preceding, following) ? hardLine : lineBreaks(cx, 3);
  }
  if (lastInBody(preceding) !== null) return lineBreaks(cx, linesAbove(cx, following));
  const endsImports = isImport(preceding) && (!isImport(following) || cx.comments.hasLeading(following));
  if (preceding.parent?.kind !== Kind.FunctionDef && docstringIn(cx, preceding) !== null) return blankLine;
  const end = cx.comments.hasTrailing(preceding) ? cx.comments.trailing(preceding).at(-1)?.end : undefined;
  const count = linesAfter(cx.text, end ?? preceding.end);
  return lineBreaks(cx, endsImports ? Math.max(count, 2) : count);
}

function linesAbove(cx: Context, node: Statement): number {
  return linesBefore(cx.text, (cx.comments.leading(node).at(0) ?? node).start);
}

function isImport({ kind }: Statement): boolean {
  return kind === Kind.Import || kind === Kind.ImportFrom;
}

/** Whether the node, or the last statement at some depth in it, passes the test with no comment below it. */
function endsIn(cx: Context, node: Node | null, test: (node: Node) => boolean): boolean {
  for (let at = node; at !== null && !cx.comments.hasTrailingOwnLine(at); at = lastInBody(at)) {
    if (test(at)) return true;
  }
  return false;
}

function endsInDefinition(cx: Context, node: Statement): boolean {
  return endsIn(cx, node, isDefinition);
}

/** Whether the body is `...` alone, which can stay on the line of its header. */
export function isEllipsisBody(cx: Context, body: Suite): boolean {
  const only = body[0];
  if (body.length > 1 || only.kind !== Kind.ExprStatement || only.value.kind !== Kind.Ellipsis) return false;
  return !cx.comments.needParentheses(only);
}

function isEmptyFunction(cx: Context, node: Node): boolean {
  return node.kind === Kind.FunctionDef && isEllipsisBody(cx, node.body);
}

function isPlainEmptyClass(cx: Context, node: Node): boolean {
  return node.kind === Kind.ClassDef && node.decorators.length === 0 && isEllipsisBody(cx, node.body);
}

function areAdjacentOverloads(cx: Context, preceding: Statement, following: Statement): boolean {
  return (
    following.kind === Kind.FunctionDef &&
    isEmptyFunction(cx, preceding) &&
    linesAfterLine(cx.text, preceding.end) < 2 &&
    !cx.comments.hasTrailingOwnLine(preceding)
  );
}

function needsBlankLineInStub(cx: Context, preceding: Statement, following: Statement): boolean {
  if (endsClassInStub(cx, preceding, following)) return true;
  const isCommented = cx.comments.hasTrailing(preceding) || cx.comments.hasLeading(following);
  if (!isCommented && belongTogether(cx, preceding, following)) return false;
  return cx.level === Level.Module || linesAfterLine(cx.text, preceding.end) > 1;
}

function belongTogether(cx: Context, preceding: Statement, following: Statement): boolean {
  if (following.kind === Kind.FunctionDef) return isEmptyFunction(cx, preceding);
  return preceding.kind === Kind.ClassDef && isEllipsisBody(cx, preceding.body) && isPlainEmptyClass(cx, following);
}

/** Even in a stub, a blank line follows a class. A null `following` stands for the next branch of a statement. */
export function endsClassInStub(cx: Context, preceding: Node, following: Statement | null): boolean {
  if (!cx.isStub) return false;
  if (cx.comments.hasTrailingOwnLine(preceding) && following === null) return false;
  if (preceding.kind !== Kind.ClassDef) return endsIn(cx, lastInBody(preceding), (node) => node.kind === Kind.ClassDef);
  if (!isEllipsisBody(cx, preceding.body)) return !cx.comments.hasTrailingOwnLine(preceding);
  return (
    following === null ||
    preceding.decorators.length > 0 ||
    (isDefinition(following) && !isPlainEmptyClass(cx, following))
  );
}

/** Comments that a blank line parts from the definition below them are given the full distance. */
export function aboveDefinition(cx: Context, node: FunctionDef | ClassDef): Doc {
  const comment = cx.comments.leading(node).findLast(isOwnLine);
  const present = comment === undefined ? 0 : linesAfter(cx.text, comment.end) - 1;
  return present === 0 ? "" : blankLines(distance(cx) - present);
}

export function belowDefinition(cx: Context, node: FunctionDef | ClassDef): Doc {
  const comment = cx.comments.trailing(node).find(isOwnLine);
  if (comment === undefined) return "";
  const wanted = Math.max(distance(cx), node.kind === Kind.ClassDef ? 1 : 0);
  return blankLines(wanted - Math.max(linesBefore(cx.text, comment.start) - 1, 0));
}

function distance({ level, isStub }: Context): number {
  return (level === Level.Module ? 2 : 1) - (isStub ? 1 : 0);
}

function blankLines(count: number): Doc {
  return Array.from({ length: Math.max(count, 0) }, () => blankLine);
}
