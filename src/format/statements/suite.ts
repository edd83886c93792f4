// A block of statements.

import { firstEndingAfter } from "../../syntax/comments.js";
import { Kind } from "../../syntax/kind.js";
import type { Statement, Str, Suite } from "../../syntax/tree.js";
import { isDefinition } from "../bodies.js";
import { leadingComments, trailingComments, withComments } from "../comments/print.js";
import { isOwnLine } from "../comments/store.js";
import { type Context, Level } from "../context.js";
import { blankLine, type Doc, wholeLines } from "../doc/doc.js";
import { docstring } from "../strings/docstring.js";
import { endWithSemicolon, linesBefore } from "../trivia.js";
import { aboveDefinition, betweenStatements, isEllipsisBody } from "./blank-lines.js";
import { layOutLine } from "./line.js";
import { statementContent } from "./statement.js";
import { addSuppressed, endWithComments, isSuppressed } from "./suppression.js";

export function suite(cx: Context, body: Suite): Doc {
  const outerLevel = cx.level;
  cx.level = body[0].parent?.kind === Kind.Module ? Level.Module : Level.Block;
  const parts: Doc[] = [];
  for (let at = 0; at < body.length; at++) {
    if (at > 0) parts.push(betweenStatements(cx, body[at - 1], body[at]));
    at = isSuppressed(cx, body, at) ? addSuppressed(cx, body, at, parts) : addStatements(cx, body, at, parts);
  }
  cx.level = outerLevel;
  return parts;
}

/** Adds the statement at `first`, with those after it that can be copied in one piece. Returns the index of the last. */
function addStatements(cx: Context, body: Suite, first: number, parts: Doc[]): number {
  const node = body[first];
  const { start } = node;
  const last = lastTidy(cx, body, first);
  // A lone `...` may share the line of its header.
  if (last < first || isEllipsisBody(cx, body)) {
    parts.push(statement(cx, node));
    return first;
  }
  const end = endWithComments(cx, body[last]);
  if (cx.comments.hasLeading(node))
    parts.push(leadingComments(cx, cx.comments.leading(node)), isDefinition(node) ? aboveDefinition(cx, node) : "");
  cx.comments.markPrintedIn({ start, end });
  parts.push(wholeLines(withLooseLines(cx, start, end)));
  return last;
}

/** A copy of the text, in which only the loose lines are laid out. */
function withLooseLines(cx: Context, start: number, end: number): string {
  const { tidy } = cx;
  const lines = tidy.looseLines;
  let text = "";
  let copied = start;
  for (let at = firstEndingAfter(lines, start); at < lines.length && lines[at].start < end; at++) {
    text += tidy.slice(copied, lines[at].start) + (tidy.oneLine(lines[at]) ?? layOutLine(cx, lines[at]));
    copied = lines[at].end;
  }
  return text + tidy.slice(copied, end);
}

function lastTidy(cx: Context, body: Suite, first: number): number {
  const reach = cx.tidy.looseReach(body[first].start);
  let last = first - 1;
  while (last + 1 < body.length && body[last + 1].end <= reach) last++;
  return last >= first && endWithComments(cx, body[last]) > reach ? last - 1 : last;
}

export function statement(cx: Context, node: Statement): Doc {
  const text = docstringIn(cx, node);
  if (text === null) return withComments(cx, node, hidesOutput(cx, node) ? withSemicolon : statementContent);
  const trailing = cx.comments.trailing(node);
  const below = trailing.find(isOwnLine);
  const needsBlankLine =
    node.parent?.kind === Kind.ClassDef && below !== undefined && linesBefore(cx.text, below.start) < 2;
  return [
    leadingComments(cx, cx.comments.leading(node)),
    withComments(cx, text, docstring),
    needsBlankLine ? blankLine : "",
    trailingComments(cx, trailing),
  ];
}

/** In a notebook, a semicolon at the very end keeps the cell's value from being shown. */
function hidesOutput({ dialect, parsed, text }: Context, node: Statement): boolean {
  if (dialect !== "ipynb" || node !== parsed.module.body.at(-1) || endWithSemicolon(text, node.end) === node.end)
    return false;
  if (node.kind === Kind.Assign) return node.targets.length === 1 && node.targets[0].kind === Kind.Name;
  if (node.kind === Kind.AugAssign || node.kind === Kind.AnnAssign) return node.target.kind === Kind.Name;
  return node.kind === Kind.ExprStatement;
}

function withSemicolon(cx: Context, node: Statement): Doc {
  return [statementContent(cx, node), ";"];
}

/** The string, if the statement is a docstring. One with comments between its parts is laid out like any string. */
export function docstringIn(cx: Context, node: Statement): Str | null {
  if (node.kind !== Kind.ExprStatement || node.value.kind !== Kind.Str) return null;
  const { parent } = node;
  const canHaveOne =
    parent?.kind === Kind.FunctionDef ||
    parent?.kind === Kind.ClassDef ||
    (parent?.kind === Kind.Module && cx.dialect !== "ipynb");
  return canHaveOne && parent.body[0] === node && !cx.comments.areInside(node.value) ? node.value : null;
}
