// Statements that `# fmt: off` and `# fmt: skip` keep as they were written.
import { indentationOf } from "../../source/margin.js";
import type { Range } from "../../source/range.js";
import { Token } from "../../syntax/tokens.js";
import type { Node, Statement, Suite } from "../../syntax/tree.js";
import { lastInBody } from "../bodies.js";
import { commentText, leadingComments, lineBreaks, trailingComments } from "../comments/print.js";
import { type Comment, markPrinted } from "../comments/store.js";
import { hasSkip, turnsOff, turnsOn } from "../comments/text.js";
import type { Context } from "../context.js";
import { blankLine, type Doc, hardLine } from "../doc/doc.js";
import { endOfLine, endWithSemicolon, linesBefore } from "../trivia.js";
import { statement } from "./suite.js";

/** Whether the statement at `start` is kept, or has a comment that turns formatting off. */
export function isSuppressed(cx: Context, body: Suite, start: number): boolean {
  if (!cx.maySuppress) return false;
  return startsRegion(cx, body[start]) || hasSkip(cx.text, cx.comments.trailing(body[lastOnLine(cx, body, start)]));
}

/** Adds a suppressed statement and those that are kept with it, and returns the index of the last. */
export function addSuppressed(cx: Context, body: Suite, start: number, parts: Doc[]): number {
  const last = lastOnLine(cx, body, start);
  if (!hasSkip(cx.text, cx.comments.trailing(body[last]))) return new Region(cx, parts).add(body, start);
  parts.push(skipped(cx, body[start], body[last]));
  return last;
}

function startsRegion({ comments, text }: Context, node: Statement): boolean {
  const isOff = (comment: Comment): boolean => turnsOff(text, comment);
  return comments.leading(node).some(isOff) || comments.trailing(node).some(isOff);
}

/** The index of the last of the statements that semicolons join to the one at `start`. */
function lastOnLine({ parsed: { tokens }, text }: Context, body: Suite, start: number): number {
  if (tokens.kinds[tokens.indexBefore(body[start].start)] === Token.Semicolon) return start;
  let last = start;
  while (last + 1 < body.length && endWithSemicolon(text, body[last].end) > body[last].end) {
    if (tokens.kinds[tokens.indexBefore(body[last + 1].start)] !== Token.Semicolon) break;
    last++;
  }
  return last;
}

function skipped(cx: Context, first: Statement, last: Statement): Doc {
  return [
    leadingComments(cx, cx.comments.leading(first)),
    cx.verbatim({ start: first.start, end: endWithSemicolon(cx.text, last.end) }),
    trailingComments(cx, cx.comments.trailing(last)),
  ];
}

/** Follows the `off` and `on` comments around the statements of one block until formatting is on again. */
class Region {
  /** The comment that turned formatting off, while it is. */
  private off: Comment | null = null;
  private indentation = 0;

  constructor(
    private readonly cx: Context,
    private readonly parts: Doc[],
  ) {}

  add(body: Suite, start: number): number {
    const { cx, parts } = this;
    this.indentation = indentationOf(cx.parsed.source, body[start].start).length;
    for (let at = start; at < body.length; at++) {
      const node = body[at];
      for (const comment of cx.comments.leading(node)) this.addLeading(comment);
      let trailing = cx.comments.trailing(node);
      if (this.off === null) {
        const firstOff = trailing.findIndex((comment) => turnsOff(cx.text, comment));
        trailing = firstOff < 0 ? [] : trailing.slice(firstOff);
        markPrinted(trailing);
        parts.push(hasSkip(cx.text, cx.comments.trailing(node)) ? skipped(cx, node, node) : statement(cx, node));
        markPrinted(trailing, false);
      }
      for (const comment of trailing) this.addTrailing(comment);
      if (this.off === null) return at;
    }
    this.close(endWithComments(cx, body[body.length - 1]));
    return body.length - 1;
  }

  private addLeading(comment: Comment): void {
    const { cx, parts } = this;
    if (this.off !== null && turnsOn(cx.text, comment)) this.close(comment.start);
    if (this.off !== null) return;
    if (turnsOff(cx.text, comment)) this.open(comment);
    else parts.push(leadingComments(cx, [comment]));
  }

  private addTrailing(comment: Comment): void {
    const { cx, parts } = this;
    if (this.off !== null) {
      if (!turnsOn(cx.text, comment)) return;
      this.close(comment.start);
      parts.push(commentText(cx, comment));
      return;
    }
    parts.push(lineBreaks(cx, linesBefore(cx.text, comment.start)));
    if (turnsOff(cx.text, comment)) this.open(comment);
    else parts.push(commentText(cx, comment));
  }

  private open(comment: Comment): void {
    this.parts.push(commentText(this.cx, comment));
    this.off = comment;
  }

  /** Adds the text since the `off` comment. Each statement's first line is indented anew, to fit the code around. */
  private close(end: number): void {
    const { cx, parts } = this;
    const lines = logicalLines(cx, { start: this.off?.end ?? end, end });
    lines.forEach((line, at) => {
      const text = cx.text.slice(line.start, line.end);
      // Once it was indented, this backslash would settle the indentation of the statement below it.
      if (this.indentation > 0 && /^(?:[ \t\f]*\f)?\\$/.test(text)) return;
      const start = line.start + marginToDrop(text, this.indentation);
      const isLast = at === lines.length - 1;
      if (start < line.end) parts.push(cx.verbatim({ start, end: line.end }), isLast ? "" : hardLine);
      else if (!isLast) parts.push(at === 0 ? hardLine : blankLine);
    });
    this.off = null;
  }
}

/** Indentation counts from the last form feed. */
function marginToDrop(line: string, indentation: number): number {
  const margin = /^[ \t\f]*/.exec(line)?.[0] ?? "";
  return indentation === 0 ? 0 : Math.min(margin.length, margin.lastIndexOf("\f") + 1 + indentation);
}

/** Splits at the line breaks that are not inside a statement. */
function logicalLines({ text, parsed: { tokens } }: Context, { start, end }: Range): Range[] {
  const lines: Range[] = [];
  let token = tokens.indexAfter(start);
  for (let at = start; at <= end;) {
    let lineEnd = endOfLine(text, at);
    while (token < tokens.count - 1 && tokens.kinds[token] <= Token.Dedent) token++;
    if (tokens.starts[token] < lineEnd) {
      while (tokens.kinds[token] > Token.Newline) token++;
      lineEnd = endOfLine(text, tokens.starts[token]);
    }
    lines.push({ start: at, end: Math.min(lineEnd, end) });
    at = lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1);
  }
  return lines;
}

/** Where a statement ends, with its semicolon and the comments that trail it or its last nested statement. */
export function endWithComments(cx: Context, node: Node): number {
  for (let at: Node | null = node; at !== null; at = lastInBody(at)) {
    const comment = cx.comments.trailing(at).at(-1);
    if (comment !== undefined) return comment.end;
  }
  return endWithSemicolon(cx.text, node.end);
}
