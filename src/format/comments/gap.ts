import type { Parsed } from "../../syntax/parsed.js";
import type { Node } from "../../syntax/tree.js";
import { type Comment, Side } from "./store.js";

/** The space between two children of a node, in which one or more comments stand. */
export interface Gap {
  readonly parsed: Parsed;
  readonly text: string;
  readonly enclosing: Node;
  readonly preceding: Node | null;
  readonly following: Node | null;
  /** The least indentation among its own-line comments so far. */
  leastIndentation: number;
  /** Where its last blank line ends, once that was asked for. */
  lastBlankLine: number | null;
}

/** Null leaves the choice to the next rule. */
export type Placement = { readonly node: Node; readonly side: Side } | null;

export function leading(node: Node): Placement {
  return { node, side: Side.Leading };
}

export function dangling(node: Node): Placement {
  return { node, side: Side.Dangling };
}

export function trailing(node: Node): Placement {
  return { node, side: Side.Trailing };
}

/** A comment on the line of the enclosing node's opening bracket stays with that bracket. */
export function afterOpeningBracket({ parsed: { tokens }, enclosing }: Gap, comment: Comment): Placement {
  const isFirst = tokens.starts[tokens.indexBefore(comment.start)] === enclosing.start;
  return isFirst && !comment.isOwnLine ? dangling(enclosing) : null;
}
