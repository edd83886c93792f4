// Comments between statements, and at the start or the end of a block.
import { isStatement } from "../../syntax/categories.js";
import { Kind } from "../../syntax/kind.js";
import { Token } from "../../syntax/tokens.js";
import type { Node } from "../../syntax/tree.js";
import { lastInBody, startsBody, startsLaterBranch } from "../bodies.js";
import { indentationAt, lastBlankLine } from "../trivia.js";
import { dangling, type Gap, leading, type Placement, trailing } from "./gap.js";
import type { Comment } from "./store.js";
import { turnsOff } from "./text.js";

export function placeAroundBody(gap: Gap, comment: Comment): Placement {
  if (!comment.isOwnLine) return placeEndOfLine(gap, comment);
  const placed = placeOwnLine(gap, comment);
  // Left to lead the first statement after an `else`, this would turn formatting off from before the keyword.
  const { enclosing, following } = gap;
  const isBeforeKeyword =
    following !== null &&
    !isBranch(following) &&
    startsLaterBranch(following, enclosing) &&
    hasCode(gap, comment.end, following.start);
  const wouldLead = placed === null || placed.node === following;
  return wouldLead && isBeforeKeyword && turnsOff(gap.text, comment) ? dangling(enclosing) : placed;
}

function placeOwnLine(gap: Gap, comment: Comment): Placement {
  const { preceding, following } = gap;
  if (preceding === null || hasCode(gap, preceding.end, comment.start)) return null;
  const placed = placeBetweenBranches(gap, preceding) ?? placeAfterBlock(gap, preceding);
  if (placed !== null || following === null || !isStatement(preceding) || !isStatement(following)) return placed;
  return placeByBlankLines(gap, comment, preceding, following);
}

/** A comment belongs to the next statement only if no blank line parts them. */
export function placeByBlankLines(gap: Gap, comment: Comment, preceding: Node, following: Node): Placement {
  gap.lastBlankLine ??= lastBlankLine(gap.text, comment.end);
  return gap.lastBlankLine > comment.end ? trailing(preceding) : leading(following);
}

function hasCode({ parsed: { tokens } }: Gap, start: number, end: number): boolean {
  for (let at = tokens.indexAfter(start); at < tokens.count && tokens.starts[at] < end; at++) {
    if (tokens.kinds[at] > Token.Dedent) return true;
  }
  return false;
}

function placeEndOfLine(gap: Gap, comment: Comment): Placement {
  const { enclosing, preceding, following } = gap;
  if (following !== null && startsBody(following, enclosing) && !hasCode(gap, comment.end, following.start)) {
    return dangling(enclosing);
  }
  let last = preceding === null ? null : lastInBody(preceding);
  if (last === null) return null;
  for (let inner = lastInBody(last); inner !== null; inner = lastInBody(inner)) last = inner;
  return trailing(last);
}

function isBranch(node: Node): boolean {
  return node.kind === Kind.ExceptHandler || node.kind === Kind.ElseClause;
}

/** Before an `else` or its kin, indentation tells whether the comment ends one branch or heads the next. */
function placeBetweenBranches({ text, enclosing, following, leastIndentation }: Gap, preceding: Node): Placement {
  if (following === null || !startsLaterBranch(following, enclosing)) return null;
  const indentation = indentationAt(text, preceding.start);
  if (indentation >= 0 && leastIndentation > indentation)
    return lastInBody(preceding) === null ? trailing(preceding) : null;
  if (leastIndentation === indentation && !isBranch(preceding)) return trailing(preceding);
  return isBranch(following) ? leading(following) : dangling(enclosing);
}

/** After nested blocks, the comment ends the innermost one that it is indented enough for. */
function placeAfterBlock({ text, leastIndentation }: Gap, preceding: Node): Placement {
  const indentationOf = (node: Node): number => Math.max(indentationAt(text, node.start), 0);
  if (leastIndentation === indentationOf(preceding)) return null;
  let owner: Node | null = null;
  for (let last = lastInBody(preceding); last !== null; last = lastInBody(last)) {
    if (leastIndentation < indentationOf(last)) break;
    owner = last;
    if (leastIndentation === indentationOf(last)) break;
  }
  return owner === null ? null : trailing(owner);
}
