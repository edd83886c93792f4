// Lays out comments. Each function passes over those that are printed already, so a parent can move a child's.
import type { Node } from "../../syntax/tree.js";
import { type Context, Level } from "../context.js";
import { blankLine, breakParent, type Doc, hardLine, lineSuffix, textWidth } from "../doc/doc.js";
import { linesAfter, linesBefore } from "../trivia.js";
import type { Comment } from "./store.js";
import { beforePragma, normalizedComment } from "./text.js";

const TWO_BLANK_LINES = [blankLine, blankLine];

/** Ends the line, and keeps as many of the `count` line breaks of the source as this level allows. */
export function lineBreaks(cx: Context, count: number): Doc {
  if (count < 2 || cx.level > Level.Block) return hardLine;
  return count === 2 || cx.level === Level.Block || cx.isStub ? blankLine : TWO_BLANK_LINES;
}

export function commentText(cx: Context, comment: Comment): Doc {
  comment.isPrinted = true;
  return cx.measured(normalizedComment(cx.text, comment));
}

export function leadingComments(cx: Context, comments: readonly Comment[]): Doc {
  if (comments.length === 0) return "";
  const parts: Doc[] = [];
  for (const comment of comments) {
    if (!comment.isPrinted) parts.push(commentText(cx, comment), lineBreaks(cx, linesAfter(cx.text, comment.end)));
  }
  return parts;
}

export function trailingComments(cx: Context, comments: readonly Comment[]): Doc {
  if (comments.length === 0) return "";
  const parts: Doc[] = [];
  let isBelow = false;
  for (const comment of comments) {
    if (comment.isPrinted) continue;
    isBelow ||= comment.isOwnLine;
    parts.push(isBelow ? commentBelow(cx, comment) : commentBeside(cx, comment), breakParent);
  }
  return parts;
}

function commentBelow(cx: Context, comment: Comment): Doc {
  return lineSuffix([lineBreaks(cx, linesBefore(cx.text, comment.start)), commentText(cx, comment)], 0);
}

function commentBeside(cx: Context, comment: Comment): Doc {
  comment.isPrinted = true;
  const text = normalizedComment(cx.text, comment);
  const counted = beforePragma(text);
  return lineSuffix(["  ", cx.measured(text)], counted === "" ? 0 : 2 + textWidth(counted, cx.options.indentWidth));
}

/** Comments in the middle of a node. What follows them starts a new line. */
export function danglingComments(cx: Context, comments: readonly Comment[]): Doc {
  if (comments.length === 0) return "";
  const first = comments.find((comment) => !comment.isPrinted);
  return first === undefined ? "" : [first.isOwnLine ? hardLine : "  ", leadingComments(cx, comments)];
}

/** A node's content between its leading and trailing comments. */
export function withComments<N extends Node>(cx: Context, node: N, layout: (cx: Context, node: N) => Doc): Doc {
  const { comments } = cx;
  if (!comments.hasAround(node)) return layout(cx, node);
  return [leadingComments(cx, comments.leading(node)), layout(cx, node), trailingComments(cx, comments.trailing(node))];
}
