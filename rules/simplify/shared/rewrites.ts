import {
  type Assign,
  hasComments,
  type If,
  isSameCode,
  Kind,
  type Range,
  type RuleContext,
  type SemanticModel,
} from "burnish/plugin";
import { soleStatement } from "../../shared/blocks.js";
import { branchingIfs } from "../../shared/subjects.js";

/** Whether there is a comment in a or right after it on its last line. */
export function hasCommentsOnLines({ parsed, source }: RuleContext, code: Range): boolean {
  return hasComments(parsed, code) || /^[ \t\f;]*#/.test(source.text.slice(code.end, source.lineEnd(code.end)));
}

/** An `if` and `else` that do nothing but assign to the same target. */
export interface BranchAssignments {
  readonly statement: If;
  readonly first: Assign;
  readonly second: Assign;
}

export function branchAssignments(semantic: SemanticModel): BranchAssignments[] {
  return semantic
    .once(branchingIfs)
    .map(asBranchAssignments)
    .filter((each) => each !== null);
}

function asBranchAssignments(statement: If): BranchAssignments | null {
  const { body, clauses } = statement;
  if (clauses.length !== 1 || clauses[0].test !== null) return null;
  const first = soleStatement(body, Kind.Assign);
  const second = soleStatement(clauses[0].body, Kind.Assign);
  if (first?.targets.length !== 1 || second?.targets.length !== 1) return null;
  return isSameCode(first.targets[0], second.targets[0]) ? { statement, first, second } : null;
}
