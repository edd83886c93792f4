// Finds the statements that another pass might change again, so that it can copy all the others.
import { firstEndingAfter } from "../syntax/comments.js";
import { Kind } from "../syntax/kind.js";
import type { Parsed } from "../syntax/parsed.js";
import { Token } from "../syntax/tokens.js";
import type { Node } from "../syntax/tree.js";
import { lastInBody } from "./bodies.js";
import { isPlain, textWidth } from "./doc/doc.js";
import type { FormatOptions } from "./options.js";
import { endOfLine, hasLineBreak, indentationAt, nextToken } from "./trivia.js";

/** A comment, or the start of an f-string, whose nested quotes depend on those that it had. */
const DELICATE = /#|\b(?:[ft]|[rR][ft])["']/;

export enum Mark {
  None,
  /** A statement inside it is unsettled. */
  Around,
  /** The statement itself is, or its header. */
  Own,
}

export class Unsettled {
  /** By node index in the new tree: the statements to lay out again, and those around them. */
  private readonly marks: Uint8Array;
  private isEmpty = true;

  constructor(
    private readonly before: Parsed,
    private readonly after: Parsed,
    private readonly options: FormatOptions,
  ) {
    this.marks = new Uint8Array(after.nodeCount);
  }

  /** Takes a statement or a clause whose text has changed. */
  add(old: Node, fresh: Node): void {
    const end = ownEnd(fresh);
    const oldEnd = ownEnd(old);
    const isSame = this.before.source.text.slice(old.start, oldEnd) === this.after.source.text.slice(fresh.start, end);
    if (isSame || this.isOnePlainLine(fresh, end) || this.isOnlyRespaced(old.start, oldEnd, fresh.start, end)) return;
    this.isEmpty = false;
    this.marks[fresh.index] = Mark.Own;
    for (let at = fresh.parent; at !== null && this.marks[at.index] === Mark.None; at = at.parent)
      this.marks[at.index] = Mark.Around;
  }

  /** What the next pass must lay out: the marked statements, all of them, or none. */
  remaining(): Uint8Array | "all" | "none" {
    return this.hasMovedComment() ? "all" : this.isEmpty ? "none" : this.marks;
  }

  /** Code that fits on its line has only one layout. */
  private isOnePlainLine(node: Node, end: number): boolean {
    const { text } = this.after.source;
    const indentation = indentationAt(text, node.start);
    const lineEnd = endOfLine(text, node.start);
    // A `with` loses its parentheses one pair at a time, and a joined docstring gets its quotes only afterwards.
    if (node.kind === Kind.With || (node.kind === Kind.ExprStatement && node.value.kind === Kind.Str)) return false;
    if (indentation < 0 || nextToken(text, lineEnd) < end) return false;
    const line = text.slice(node.start, lineEnd);
    const width = textWidth(text.slice(node.start - indentation, node.start), this.options.indentWidth) + line.length;
    return width <= this.options.lineLength && isPlain(line) && !DELICATE.test(line);
  }

  /** Without comments, layout reads white space only around strings, so the same tokens would get the same again. */
  private isOnlyRespaced(oldStart: number, oldEnd: number, start: number, end: number): boolean {
    const { before, after } = this;
    const { text } = after.source;
    const { kinds, starts, ends } = after.tokens;
    const first = after.tokens.indexAfter(start);
    let old = before.tokens.indexAfter(oldStart);
    for (let at = first; starts[at] < end; at++, old++) {
      const kind: Token = kinds[at];
      if (kind !== before.tokens.kinds[old] || kind === Token.InterpolatedStart) return false;
      if (kind !== Token.String) continue;
      if (at === first || kinds[at + 1] === Token.String || hasLineBreak(text, starts[at], ends[at])) return false;
    }
    return (
      before.tokens.starts[old] >= oldEnd && !hasComment(before, oldStart, oldEnd) && !hasComment(after, start, end)
    );
  }

  /** A comment's indentation decides which node it belongs to, and with that the blank lines around it. */
  private hasMovedComment(): boolean {
    const { before, after } = this;
    return (
      before.comments.length !== after.comments.length ||
      before.comments.some(({ start }, at) => {
        const now = after.comments[at].start;
        if (indentationAt(before.source.text, start) === indentationAt(after.source.text, now)) return false;
        return !isInsideLine(before, start) || !isInsideLine(after, now);
      })
    );
  }
}

/** Counts the comments after the range too, up to the next code. */
function hasComment({ comments, source }: Parsed, start: number, end: number): boolean {
  const at = firstEndingAfter(comments, start);
  return at < comments.length && comments[at].start < nextToken(source.text, end);
}

/** A comment between the tokens of a logical line is laid out again with its statement. */
function isInsideLine({ tokens }: Parsed, offset: number): boolean {
  const next = tokens.indexAfter(offset);
  return next > 0 && tokens.kinds[next - 1] > Token.Dedent && tokens.kinds[next] > Token.Dedent;
}

/** The end of a simple statement, or the start of a compound one's first body. */
function ownEnd(node: Node): number {
  if (node.kind === Kind.Match) return node.cases[0].start;
  return lastInBody(node) !== null && "body" in node && Array.isArray(node.body) ? node.body[0].start : node.end;
}
