// Where a comment goes inside each kind of expression, if not simply to its neighbour.
import { Kind } from "../../syntax/kind.js";
import type { Attribute, BinOp, Comprehension, Lambda, Slice, Starred, Subscript } from "../../syntax/tree.js";
import { sliceColons } from "../punctuation.js";
import { findBetween, hasLineBreak, separatorAfter } from "../trivia.js";
import { afterOpeningBracket, dangling, type Gap, leading, type Placement, trailing } from "./gap.js";
import type { Comment } from "./store.js";

export function placeInExpression(gap: Gap, comment: Comment): Placement {
  const { enclosing: node, preceding, following } = gap;
  switch (node.kind) {
    case Kind.Arguments:
    case Kind.List:
    case Kind.SetDisplay:
    case Kind.ListComp:
    case Kind.SetComp:
      return afterOpeningBracket(gap, comment);
    case Kind.Tuple:
    case Kind.GeneratorExp:
      return node.isParenthesized ? afterOpeningBracket(gap, comment) : null;
    case Kind.Dict:
      return afterDoubleStar(gap, comment) ?? afterOpeningBracket(gap, comment) ?? betweenKeyAndValue(gap);
    case Kind.DictComp:
      return afterOpeningBracket(gap, comment) ?? betweenKeyAndValue(gap);
    case Kind.Comprehension:
      return inComprehension(gap, comment, node);
    case Kind.Attribute:
      return inAttribute(gap, comment, node);
    case Kind.Call:
      return comment.isOwnLine && preceding !== null && following !== null ? dangling(node) : null;
    case Kind.Subscript:
      return inSubscript(gap, comment, node);
    case Kind.Slice:
      return inSlice(gap, comment, node);
    case Kind.BinOp:
      return beforeOperator(gap, comment) ?? afterLoneOperator(gap, comment, node);
    case Kind.BoolOp:
    case Kind.Compare:
      return beforeOperator(gap, comment);
    case Kind.NamedExpr:
      return preceding === null || following === null ? null : (beforeOperator(gap, comment) ?? dangling(node));
    case Kind.UnaryOp:
      return comment.isOwnLine || following === null || isInParentheses(gap, comment) ? null : dangling(node);
    case Kind.Keyword:
    case Kind.PatternKeyword:
      return following === null || isInParentheses(gap, comment) ? null : leading(node);
    case Kind.Starred:
      return following === null || isInParentheses(gap, comment) ? null : beforeStar(node);
    case Kind.Yield:
      return following?.kind === Kind.Starred ? beforeStar(following) : null;
    case Kind.Lambda:
      return inLambda(gap, comment, node);
    case Kind.IfExp:
      return inConditional(gap, comment);
    case Kind.Interpolation:
      return preceding === null ? afterOpeningBracket(gap, comment) : trailing(node.expression);
    default:
      return null;
  }
}

/** Whether a parenthesis opens between the start of the gap and the comment. */
function isInParentheses({ text, enclosing, preceding }: Gap, comment: Comment): boolean {
  return findBetween(text, "(", preceding?.end ?? enclosing.start, comment.start) >= 0;
}

/** In `yield *x`, the value cannot be given parentheses to hold a comment. */
function beforeStar(node: Starred): Placement {
  return leading(node.parent?.kind === Kind.Yield ? node.parent : node);
}

export function beforeOperator({ text, preceding, following }: Gap, comment: Comment): Placement {
  if (preceding === null || following === null) return null;
  return comment.start < separatorAfter(text, preceding.end) ? trailing(preceding) : null;
}

function afterLoneOperator({ text, preceding, following }: Gap, comment: Comment, node: BinOp): Placement {
  if (preceding === null || following === null || comment.isOwnLine) return null;
  const operator = separatorAfter(text, preceding.end);
  const isAlone = hasLineBreak(text, preceding.end, operator) && hasLineBreak(text, operator, following.start);
  return isAlone ? dangling(node) : null;
}

function afterDoubleStar({ text, enclosing, preceding, following }: Gap, comment: Comment): Placement {
  if (following === null) return null;
  return findBetween(text, "*", preceding?.end ?? enclosing.start, comment.start) >= 0 ? leading(following) : null;
}

function betweenKeyAndValue({ text, enclosing, preceding, following }: Gap): Placement {
  if (preceding === null || following === null) return null;
  return text[separatorAfter(text, preceding.end)] === ":" ? dangling(enclosing) : null;
}

/** Keywords start their lines, so they keep the own-line comments before them and the end-of-line ones after them. */
function inComprehension({ text, preceding, following }: Gap, comment: Comment, node: Comprehension): Placement {
  if (following === null) return null;
  const isBeforeKeyword = preceding !== null && comment.start < separatorAfter(text, preceding.end);
  return isBeforeKeyword === comment.isOwnLine ? dangling(node) : null;
}

function inAttribute({ text, preceding }: Gap, comment: Comment, node: Attribute): Placement {
  if (preceding === null) return leading(node.value);
  const dot = separatorAfter(text, node.value.end);
  if (comment.start > dot) return dangling(node);
  return !comment.isOwnLine || findBetween(text, ")", comment.end, dot) >= 0 ? trailing(node.value) : dangling(node);
}

function inSubscript(gap: Gap, comment: Comment, node: Subscript): Placement {
  const { tokens } = gap.parsed;
  const bracket = separatorAfter(gap.text, node.value.end);
  if (!comment.isOwnLine && tokens.starts[tokens.indexBefore(comment.start)] === bracket) return dangling(node);
  return node.slice.kind === Kind.Slice ? inSlice(gap, comment, node.slice) : null;
}

function inSlice({ text }: Gap, comment: Comment, node: Slice): Placement {
  const [first, second] = sliceColons(text, node);
  const bound = comment.start < first ? node.lower : second < 0 || comment.start < second ? node.upper : node.step;
  if (bound === null) return dangling(node);
  return comment.start < bound.start ? leading(bound) : trailing(bound);
}

function inLambda(gap: Gap, comment: Comment, node: Lambda): Placement {
  const { parameters } = node;
  if (parameters !== null && comment.start < parameters.start) {
    return comment.isOwnLine ? leading(parameters) : dangling(node);
  }
  return comment.start < node.body.start && !isInParentheses(gap, comment) ? dangling(node) : null;
}

function inConditional({ text, preceding, following }: Gap, comment: Comment): Placement {
  if (comment.isOwnLine || preceding === null || following === null) return null;
  return separatorAfter(text, preceding.end) < comment.start ? leading(following) : null;
}
