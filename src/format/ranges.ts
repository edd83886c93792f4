// Formats parts of a text, by taking those parts from the formatted whole.
import type { Range } from "../source/range.js";
import { isStatement } from "../syntax/categories.js";
import { Kind } from "../syntax/kind.js";
import type { Parsed } from "../syntax/parsed.js";
import { Token } from "../syntax/tokens.js";
import type { Node } from "../syntax/tree.js";
import { forEachChild } from "../syntax/walk.js";
import { startsBody } from "./bodies.js";
import type { FormatOptions } from "./options.js";
import { indentationAt } from "./trivia.js";

/** One place, as an offset in the old text and in the new. A part can start or end only at such a place. */
interface Anchor {
  readonly old: number;
  readonly fresh: number;
}

/** `before` with each range, widened to whole logical lines, replaced by its counterpart in `after`. */
export function onlyInRanges(before: Parsed, after: Parsed, ranges: readonly Range[], options: FormatOptions): string {
  const [oldText, newText] = [before.source.text, after.source.text];
  const anchors = findAnchors(before, after, options);
  let result = "";
  let copied: Anchor = { old: 0, fresh: 0 };
  let at = 0;
  for (const range of ranges.filter(({ start, end }) => start < end).sort((a, b) => a.start - b.start)) {
    while (at + 1 < anchors.length && anchors[at + 1].old <= range.start && anchors[at + 1].old > anchors[at].old) at++;
    const start = withIndentation(anchors[at], oldText, newText);
    while (at + 1 < anchors.length && anchors[at].old < range.end) at++;
    const end = withIndentation(anchors[at], oldText, newText);
    const from = start.old < copied.old ? copied : start;
    result += oldText.slice(copied.old, from.old) + newText.slice(from.fresh, end.fresh);
    copied = end;
  }
  return result + oldText.slice(copied.old);
}

function withIndentation(anchor: Anchor, oldText: string, newText: string): Anchor {
  const [old, fresh] = [indentationAt(oldText, anchor.old), indentationAt(newText, anchor.fresh)];
  return old < 0 || fresh < 0 ? anchor : { old: anchor.old - old, fresh: anchor.fresh - fresh };
}

function findAnchors(before: Parsed, after: Parsed, options: FormatOptions): Anchor[] {
  const ofCode: Anchor[] = [{ old: 0, fresh: 0 }];
  const kept: Range[] = [];
  addAnchors({ before, after, options, anchors: ofCode, kept }, before.module, after.module, 0);
  ofCode.push({ old: before.source.text.length, fresh: after.source.text.length });

  const anchors: Anchor[] = [];
  const [olds, news] = [new CommentCursor(before), new CommentCursor(after)];
  let previous = ofCode[0];
  const codeStarts = new Set(kept.map(({ start }) => start));
  for (const anchor of ofCode) {
    const [oldComments, newComments] = [olds.upTo(anchor.old), news.upTo(anchor.fresh)];
    if (!codeStarts.has(previous.old) && oldComments.length === newComments.length) {
      oldComments.forEach((comment, at) => {
        anchors.push(
          { old: comment.start, fresh: newComments[at].start },
          { old: comment.end, fresh: newComments[at].end },
        );
      });
    }
    // If formatting moved a comment across this place, cutting here would lose or repeat it.
    if (olds.hashes === news.hashes) anchors.push(anchor);
    previous = anchor;
  }
  return anchors.filter(({ old }, at) => at === 0 || old > anchors[at - 1].old || at === anchors.length - 1);
}

class CommentCursor {
  /** How many `#` the comments so far hold. It stays the same when two comments become one. */
  hashes = 0;
  private next = 0;

  constructor(private readonly parsed: Parsed) {}

  /** Moves on to `offset`, and gives the own-line comments on the way. */
  upTo(offset: number): Range[] {
    const { comments, source } = this.parsed;
    const passed: Range[] = [];
    for (; this.next < comments.length && comments[this.next].start < offset; this.next++) {
      const comment = comments[this.next];
      this.hashes += source.slice(comment).split("#").length - 1;
      if (indentationAt(source.text, comment.start) >= 0) passed.push(comment);
    }
    return passed;
  }
}

interface Search {
  readonly before: Parsed;
  readonly after: Parsed;
  readonly options: FormatOptions;
  readonly anchors: Anchor[];
  /** The nodes whose start is an anchor. The comments from there to the next anchor are inside code. */
  readonly kept: Range[];
}

function isBranch({ kind }: Node): boolean {
  return kind === Kind.ElseClause || kind === Kind.ExceptHandler;
}

function logicalChildren(node: Node): Node[] {
  const children: Node[] = [];
  forEachChild(node, (child) => {
    if (isStatement(child) || isBranch(child) || child.kind === Kind.MatchCase || child.kind === Kind.Decorator)
      children.push(child);
  });
  return children;
}

/** `depth` is that of the node's own blocks. */
function addAnchors(search: Search, old: Node, fresh: Node, depth: number): void {
  const { before, after, options, anchors, kept } = search;
  const expected = (options.indentStyle === "tab" ? "\t" : " ".repeat(options.indentWidth)).repeat(depth);
  const news = logicalChildren(fresh);
  let isOpen = true;
  logicalChildren(old).forEach((child, at) => {
    const isInBlock = !isBranch(child) && child.kind !== Kind.Decorator;
    if (startsBody(child, old)) {
      const colon = { old: colonEnd(before, child), fresh: colonEnd(after, news[at]) };
      anchors.push(colon);
      // A block that changes its indentation, or its line, can change only as a whole.
      isOpen =
        before.source.indentationAt(child.start) === expected &&
        after.source.indentationAt(news[at].start) === expected;
      if (!isOpen) kept.push({ start: colon.old, end: child.start });
    }
    if (isInBlock && !isOpen) return;
    anchors.push({ old: child.start, fresh: news[at].start });
    kept.push(child);
    addAnchors(search, child, news[at], isInBlock ? depth + 1 : depth);
    anchors.push({ old: child.end, fresh: news[at].end });
  });
}

function colonEnd({ tokens }: Parsed, first: Node): number {
  let at = tokens.indexBefore(first.start);
  while (tokens.kinds[at] !== Token.Colon) at--;
  return tokens.ends[at];
}
