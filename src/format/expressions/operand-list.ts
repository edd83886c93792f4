// Flattens nested binary, boolean and comparison operators into one list, without recursion.
import { Kind } from "../../syntax/kind.js";
import type { BinOp, BoolOp, Compare, Expression } from "../../syntax/tree.js";
import { type Comment, type Comments, NO_COMMENTS } from "../comments/store.js";
import { Precedence, precedenceOf } from "./precedence.js";

export type Operation = BinOp | BoolOp | Compare;

/** An operand, with the operator before it. */
export interface Operand {
  readonly node: Expression;
  /** Empty for the first operand. */
  readonly operator: string;
  readonly precedence: Precedence;
  readonly operatorComments: readonly Comment[];
  /** The comments of the flattened operations that start, or end, with this operand. */
  readonly leading: readonly Comment[];
  readonly trailing: readonly Comment[];
  readonly startsOperation: boolean;
}

function isOperation(node: Expression): node is Operation {
  return node.kind === Kind.BinOp || node.kind === Kind.BoolOp || node.kind === Kind.Compare;
}

export function flattenOperands(comments: Comments, root: Operation): Operand[] {
  const operands: Operand[] = [];
  const pending: Operand[] = [];
  pushOperands(comments, root, null, pending);
  for (let operand = pending.pop(); operand !== undefined; operand = pending.pop()) {
    const { node } = operand;
    if (node.parens === 0 && isOperation(node)) pushOperands(comments, node, operand, pending);
    else operands.push(operand);
  }
  return operands;
}

/** Pushes the operands of `node`, last first. `place` is where `node` stood in the list, unless it is the root. */
function pushOperands(comments: Comments, node: Operation, place: Operand | null, pending: Operand[]): void {
  const operatorComments = comments.dangling(node);
  let trailing = place === null ? NO_COMMENTS : concat(comments.trailing(node), place.trailing);
  const push = (operand: Expression, operator: string, precedence: Precedence): void => {
    pending.push({
      node: operand,
      operator,
      precedence,
      operatorComments,
      leading: NO_COMMENTS,
      trailing,
      startsOperation: false,
    });
    trailing = NO_COMMENTS;
  };
  if (node.kind === Kind.BinOp) push(node.right, node.op, precedenceOf(node.op));
  else if (node.kind === Kind.BoolOp) {
    for (let at = node.values.length - 1; at > 0; at--) push(node.values[at], node.op, Precedence.Boolean);
  } else {
    for (let at = node.ops.length - 1; at >= 0; at--) push(node.comparators[at], node.ops[at], Precedence.Comparison);
  }
  pending.push({
    node: node.kind === Kind.BoolOp ? node.values[0] : node.left,
    operator: place?.operator ?? "",
    precedence: place?.precedence ?? Precedence.None,
    operatorComments: place?.operatorComments ?? NO_COMMENTS,
    leading: place === null ? NO_COMMENTS : concat(place.leading, comments.leading(node)),
    trailing: NO_COMMENTS,
    startsOperation: true,
  });
}

function concat(first: readonly Comment[], second: readonly Comment[]): readonly Comment[] {
  return second.length === 0 ? first : first.length === 0 ? second : [...first, ...second];
}
