import { isStatement } from "../../syntax/categories.js";
import { Kind } from "../../syntax/kind.js";
import type { Parsed } from "../../syntax/parsed.js";
import { Token } from "../../syntax/tokens.js";
import type { Node, Statement } from "../../syntax/tree.js";
import { forEachChild } from "../../syntax/walk.js";
import { lastInBody, startsBody } from "../bodies.js";
import { indentationAt } from "../trivia.js";
import { type Gap, leading, type Placement, trailing } from "./gap.js";
import { placeAroundBody } from "./place-bodies.js";
import { placeInExpression } from "./place-expressions.js";
import { placeInStatement } from "./place-statements.js";
import { type Comment, Comments, Side } from "./store.js";

/** A node that holds comments, and the first of its children that does not end before the current one. */
interface Visit {
  readonly node: Node;
  readonly children: readonly Node[];
  next: number;
}

interface Placed {
  readonly gap: Gap;
  readonly comment: Comment;
  readonly placement: NonNullable<Placement>;
}

/** Says whether the statements from the first to the last are sure to be copied in one piece. */
type IsCopied = (first: Statement, last: Statement) => boolean;

/** Gives each comment to a node. Only the nodes that hold comments, and are not copied, are entered. */
export function attachComments(parsed: Parsed, isCopied: IsCopied): Comments {
  const { text } = parsed.source;
  const all = parsed.comments.map(({ start, end }) => {
    return { start, end, isOwnLine: indentationAt(text, start) >= 0, isPrinted: false };
  });
  const comments = new Comments(all, parsed.nodeCount);
  const path = all.length > 0 ? [visit(parsed.module)] : [];
  let copiedUntil = 0;
  let last: Placed | null = null;
  for (let at = 0; at < all.length; at++) {
    const comment = all[at];
    if (comment.start < copiedUntil) continue;
    const around = descendTo(path, comment, isCopied);
    copiedUntil = endOfCopy(around, comment, isCopied);
    if (copiedUntil > comment.start) continue;
    last = placeAfter(last, gapAround(parsed, around, last?.gap ?? null), comment);
    comments.add(last.placement.node, last.placement.side, comment);
  }
  return comments;
}

/** If the comment is inside a copied statement, or between two that are copied together, the end of that. Else 0. */
function endOfCopy({ node, children, next }: Visit, comment: Comment, isCopied: IsCopied): number {
  if (next === children.length) return 0;
  const following = children[next];
  if (following.start <= comment.start) return following.end;
  if (next === 0 || !isStatement(following) || startsBody(following, node)) return 0;
  const preceding = children[next - 1];
  return isStatement(preceding) && isCopied(preceding, following) ? following.start : 0;
}

function placeAfter(last: Placed | null, gap: Gap, comment: Comment): Placed {
  if (comment.isOwnLine) gap.leastIndentation = Math.min(gap.leastIndentation, indentationAt(gap.text, comment.start));
  return {
    gap,
    comment,
    placement: last !== null && continues(last, gap, comment) ? last.placement : place(gap, comment),
  };
}

function place(gap: Gap, comment: Comment): NonNullable<Placement> {
  return (
    placeInParentheses(gap, comment) ??
    placeAroundBody(gap, comment) ??
    placeInExpression(gap, comment) ??
    placeInStatement(gap, comment) ??
    placeByPosition(gap, comment)
  );
}

/** Inside a statement, a run of comment lines stays together. Placing it once keeps a long run linear. */
function continues(last: Placed, gap: Gap, comment: Comment): boolean {
  const { text, preceding } = gap;
  if (last.gap !== gap || !last.comment.isOwnLine || !comment.isOwnLine) return false;
  if (preceding !== null && (isStatement(preceding) || lastInBody(preceding) !== null)) return false;
  return text.slice(last.comment.end, comment.start).trim() === "";
}

function visit(node: Node): Visit {
  const children: Node[] = [];
  forEachChild(node, (child) => {
    children.push(child);
  });
  return { node, children, next: 0 };
}

/** The innermost node around the comment, or the parent of a copied statement that holds it. */
function descendTo(path: Visit[], comment: Comment, isCopied: IsCopied): Visit {
  while (path.length > 1 && path[path.length - 1].node.end <= comment.start) path.pop();
  for (;;) {
    const top = path[path.length - 1];
    while (top.next < top.children.length && top.children[top.next].end <= comment.start) top.next++;
    if (top.next === top.children.length) return top;
    const child = top.children[top.next];
    if (child.start > comment.start || (isStatement(child) && isCopied(child, child))) return top;
    path.push(visit(child));
  }
}

function gapAround(parsed: Parsed, { node, children, next }: Visit, previous: Gap | null): Gap {
  const preceding = next > 0 ? children[next - 1] : null;
  if (previous?.enclosing === node && previous.preceding === preceding) return previous;
  return {
    parsed,
    text: parsed.source.text,
    enclosing: node,
    preceding,
    following: children.at(next) ?? null,
    leastIndentation: parsed.source.text.length,
    lastBlankLine: null,
  };
}

/** A comment inside the parentheses around a node belongs to that node. */
function placeInParentheses({ parsed, enclosing, preceding, following }: Gap, comment: Comment): Placement {
  if (preceding === null || following === null || enclosing.kind === Kind.FString) return null;
  if (hasParenthesis(parsed, Token.LeftParen, preceding.end, comment.start)) return leading(following);
  return hasParenthesis(parsed, Token.RightParen, comment.end, following.start) ? trailing(preceding) : null;
}

function hasParenthesis({ tokens }: Parsed, kind: Token, start: number, end: number): boolean {
  for (let at = tokens.indexAfter(start); tokens.starts[at] < end; at++) {
    const found = tokens.kinds[at];
    if (found === kind) return true;
    if (found === Token.As || found === Token.Def || found === Token.Class || found === Token.EndOfFile) break;
  }
  return false;
}

function placeByPosition({ enclosing, preceding, following }: Gap, comment: Comment): NonNullable<Placement> {
  if (following !== null && (comment.isOwnLine || preceding === null)) return { node: following, side: Side.Leading };
  return preceding === null ? { node: enclosing, side: Side.Dangling } : { node: preceding, side: Side.Trailing };
}
