import type { Range } from "../source/range.js";
import type { Parsed } from "./parsed.js";

/** The comments that share a character with `range`. */
export function commentsIn(parsed: Parsed, range: Range): readonly Range[] {
  const { comments } = parsed;
  const first = firstEndingAfter(comments, range.start);
  let last = first;
  while (last < comments.length && comments[last].start < range.end) last++;
  return comments.slice(first, last);
}

export function hasComments(parsed: Parsed, range: Range): boolean {
  const first = parsed.comments.at(firstEndingAfter(parsed.comments, range.start));
  return first !== undefined && first.start < range.end;
}

/** In sorted ranges that do not overlap, the index of the first that ends after `offset`. */
export function firstEndingAfter(ranges: readonly Range[], offset: number): number {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ranges[middle].end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

const PRAGMA = /#\s*(?:[Nn][Oo][Qq][Aa]|nosec|(?:burnish|flake8|isort|pylint|pyrefly|pyright|ruff|ty|type):)/;

/** Where in a line or a comment an instruction to a tool starts, or -1. Those do not count towards a line's width. */
export function pragmaOffset(text: string): number {
  return text.search(PRAGMA);
}
