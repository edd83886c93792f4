import { type Assign, hasComments, type If, isSameCode, Kind, type Range, type RuleContext } from "burnish/plugin";
import { soleStatement } from "../../shared/blocks.js";

/** Whether there is a comment in a or right after it on its last line. */
export function hasCommentsOnLines({ parsed, source }: RuleContext, code: Range): boolean {
  return hasComments(parsed, code) || /^[ \t\f;]*#/.test(source.text.slice(code.end, source.lineEnd(code.end)));
}

/** The two assignments of an `if` and `else` that do nothing but assign to the same target. */
export function branchAssignments({ body, clauses }: If): readonly [Assign, Assign] | null {
  if (clauses.length !== 1 || clauses[0].test !== null) return null;
  const first = soleStatement(body, Kind.Assign);
  const second = soleStatement(clauses[0].body, Kind.Assign);
  if (first?.targets.length !== 1 || second?.targets.length !== 1) return null;
  return isSameCode(first.targets[0], second.targets[0]) ? [first, second] : null;
}
