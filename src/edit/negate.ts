import { Kind } from "../syntax/kind.js";
import type { Tokens } from "../syntax/tokens.js";
import type { CompareOperator, Expression } from "../syntax/tree.js";
import { Code } from "./code.js";
import { Precedence } from "./precedence.js";

// The order comparisons have no opposites: neither `a < b` nor `a >= b` holds for NaN, or for most pairs of sets.
const OPPOSITES: Partial<Record<CompareOperator, CompareOperator>> = {
  "==": "!=",
  "!=": "==",
  is: "is not",
  "is not": "is",
  in: "not in",
  "not in": "in",
};

/** A single comparison with its operator reversed, or null if the condition is not one that can be. */
export function oppositeComparison(condition: Expression, text: string, tokens: Tokens): Code | null {
  if (condition.kind !== Kind.Compare || condition.ops.length !== 1) return null;
  const opposite = OPPOSITES[condition.ops[0]];
  if (opposite === undefined) return null;
  const start = tokens.starts[tokens.indexAfter(tokens.withParens(condition.left).end)];
  const end = tokens.ends[tokens.indexBefore(tokens.withParens(condition.comparators[0]).start)];
  return new Code(
    text.slice(condition.start, start) + opposite + text.slice(end, condition.end),
    Precedence.Comparison,
  );
}
