import type { Range } from "../../source/range.js";
import type { Expression } from "./expressions.js";
import type { Pattern } from "./patterns.js";
import type { Piece } from "./pieces.js";
import type { Module, Statement } from "./statements.js";

/** The one union of all tree nodes, told apart by `kind`. */
export type Node = Module | Statement | Expression | Pattern | Piece;

/** A node's range leaves out the brackets that only group it, and takes in those around its children. */
export interface NodeBase extends Range {
  /** Unique in its file and below `Parsed.nodeCount`, so that other layers can keep flat tables about nodes. */
  readonly index: number;
  /** Null for the module. The root of a parsed string annotation has the string as its parent. */
  readonly parent: Node | null;
}

export interface GroupableBase extends NodeBase {
  /** How many pairs of grouping brackets stand directly around it. A call's or a `with` list's do not count. */
  readonly parens: number;
}

/** A name that is not an expression. It is no node. `id` is NFKC-normalised, and has no spaces if dotted. */
export interface Identifier extends Range {
  readonly id: string;
}
