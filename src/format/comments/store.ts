import type { Range } from "../../source/range.js";
import { firstEndingAfter } from "../../syntax/comments.js";
import type { Node } from "../../syntax/tree.js";

export interface Comment extends Range {
  /** False if code comes before it on its line. */
  readonly isOwnLine: boolean;
  isPrinted: boolean;
}

/** How a comment belongs to its node. A dangling one is inside it, where no child could take it. */
export enum Side {
  Leading = 1,
  Dangling = 2,
  Trailing = 4,
}

export const NO_COMMENTS: readonly Comment[] = [];

/** The comments of one text, by the node that each belongs to. */
export class Comments {
  /** The sides on which each node has comments. Most nodes have none, and cost one read. */
  private readonly sides: Uint8Array;
  private readonly lists = new Map<number, Comment[]>();

  constructor(
    readonly all: readonly Comment[],
    nodeCount: number,
  ) {
    this.sides = new Uint8Array(nodeCount);
  }

  add(node: Node, side: Side, comment: Comment): void {
    const key = node.index * 8 + side;
    if (this.sides[node.index] & side) this.lists.get(key)?.push(comment);
    else this.lists.set(key, [comment]);
    this.sides[node.index] |= side;
  }

  private on({ index }: Node, side: Side): readonly Comment[] {
    return this.sides[index] & side ? (this.lists.get(index * 8 + side) ?? NO_COMMENTS) : NO_COMMENTS;
  }

  leading(node: Node): readonly Comment[] {
    return this.on(node, Side.Leading);
  }

  dangling(node: Node): readonly Comment[] {
    return this.on(node, Side.Dangling);
  }

  trailing(node: Node): readonly Comment[] {
    return this.on(node, Side.Trailing);
  }

  has(node: Node): boolean {
    return this.sides[node.index] !== 0;
  }

  hasLeading(node: Node): boolean {
    return (this.sides[node.index] & Side.Leading) !== 0;
  }

  hasDangling(node: Node): boolean {
    return (this.sides[node.index] & Side.Dangling) !== 0;
  }

  hasTrailing(node: Node): boolean {
    return (this.sides[node.index] & Side.Trailing) !== 0;
  }

  hasAround(node: Node): boolean {
    return (this.sides[node.index] & (Side.Leading | Side.Trailing)) !== 0;
  }

  hasTrailingOwnLine(node: Node): boolean {
    return this.hasTrailing(node) && this.trailing(node).some(isOwnLine);
  }

  /** Whether the node has comments that only parentheses around it can hold. */
  needParentheses(node: Node): boolean {
    return this.hasLeading(node) || this.hasTrailingOwnLine(node);
  }

  areInside(range: Range): boolean {
    const at = firstEndingAfter(this.all, range.start);
    return at < this.all.length && this.all[at].start < range.end;
  }

  markPrintedIn({ start, end }: Range): void {
    const { all } = this;
    for (let at = firstEndingAfter(all, start); at < all.length && all[at].start < end; at++) all[at].isPrinted = true;
  }
}

export function isOwnLine(comment: Comment): boolean {
  return comment.isOwnLine;
}

export function isEndOfLine(comment: Comment): boolean {
  return !comment.isOwnLine;
}

export function markPrinted(comments: readonly Comment[], isPrinted = true): void {
  for (const comment of comments) comment.isPrinted = isPrinted;
}

type Split = readonly [readonly Comment[], readonly Comment[]];
const NO_SPLIT: Split = [NO_COMMENTS, NO_COMMENTS];

/** The first comments that pass the test, and the rest. */
export function splitWhile(comments: readonly Comment[], test: (comment: Comment) => boolean): Split {
  if (comments.length === 0) return NO_SPLIT;
  let count = 0;
  while (count < comments.length && test(comments[count])) count++;
  return [comments.slice(0, count), comments.slice(count)];
}

export function splitAt(comments: readonly Comment[], offset: number): Split {
  return comments.length === 0 ? NO_SPLIT : splitWhile(comments, (comment) => comment.start < offset);
}

/** Those of the comments that stand between two offsets. */
export function between(comments: readonly Comment[], start: number, end: number): readonly Comment[] {
  if (comments.length === 0) return comments;
  return comments.slice(firstEndingAfter(comments, start), firstEndingAfter(comments, end));
}
