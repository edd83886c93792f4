// Finds the punctuation that the tree does not record.
import type { MatchSequence, ParameterList, Slice } from "../syntax/tree.js";
import type { Comment } from "./comments/store.js";
import { findBetween, separatorAfter } from "./trivia.js";

/** The offsets of a slice's colons. The second is -1 if there is only one. */
export function sliceColons(text: string, node: Slice): readonly [number, number] {
  const first = node.lower === null ? node.start : separatorAfter(text, node.lower.end);
  const second = separatorAfter(text, node.upper?.end ?? first + 1);
  return [first, second < node.end && text[second] === ":" ? second : -1];
}

/** The bracket that opens a sequence pattern, unless it belongs to the first element. One that only groups it counts. */
export function sequenceBracket(text: string, node: MatchSequence): "(" | "[" | null {
  const bracket = text[node.start];
  if (bracket !== "(" && bracket !== "[") return null;
  const first = node.patterns.at(0);
  return first === undefined || first.start > node.start ? bracket : null;
}

/** A `/` or a bare `*` among parameters, with the span that reaches to its neighbours. */
export interface Marker {
  readonly symbol: "/" | "*";
  /** How many parameters come before it. */
  readonly position: number;
  readonly offset: number;
  readonly start: number;
  readonly end: number;
}

export function parameterMarkers(text: string, node: ParameterList): readonly Marker[] {
  const { all } = node;
  const markers: Marker[] = [];
  for (let position = 0; position <= all.length; position++) {
    const before = position > 0 ? all[position - 1].category : null;
    const after = position < all.length ? all[position].category : null;
    const hasSlash = before === "positional-only" && after !== before;
    const hasStar = after === "keyword-only" && before !== after && before !== "var-positional";
    if (!hasSlash && !hasStar) continue;
    const start = position > 0 ? all[position - 1].end : node.start;
    const end = position < all.length ? all[position].start : node.end;
    const slash = hasSlash ? findBetween(text, "/", start, end) : start;
    const star = hasStar ? findBetween(text, "*", start, end) : end;
    if (hasSlash) markers.push({ symbol: "/", position, offset: slash, start, end: star });
    if (hasStar) markers.push({ symbol: "*", position, offset: star, start: slash, end });
  }
  return markers;
}

/** A marker takes the own-line comments before it and the end-of-line ones after it. */
export function belongsToMarker({ start, offset, end }: Marker, comment: Comment): boolean {
  return comment.isOwnLine
    ? start < comment.start && comment.start < offset
    : offset < comment.start && comment.start < end;
}
