// Where a comment goes inside each kind of statement, header and pattern, if not simply to its neighbour.
import { Kind } from "../../syntax/kind.js";
import type { Expression, MatchMapping, Parameter, ParameterList, WithItem } from "../../syntax/tree.js";
import { isDefinition } from "../bodies.js";
import { belongsToMarker, parameterMarkers, sequenceBracket } from "../punctuation.js";
import { isStringLike } from "../strings/shape.js";
import { findBetween, hasLineBreak, nextToken, separatorAfter } from "../trivia.js";
import { afterOpeningBracket, dangling, type Gap, leading, type Placement, trailing } from "./gap.js";
import { placeByBlankLines } from "./place-bodies.js";
import { beforeOperator } from "./place-expressions.js";
import type { Comment } from "./store.js";

export function placeInStatement(gap: Gap, comment: Comment): Placement {
  const { text, enclosing: node, preceding, following } = gap;
  switch (node.kind) {
    case Kind.Module:
      if (!comment.isOwnLine || preceding === null || following === null || !isDefinition(following)) return null;
      return placeByBlankLines(gap, comment, preceding, following);
    case Kind.FunctionDef:
    case Kind.ClassDef: {
      const isAfterDecorators = preceding?.kind === Kind.Decorator && following?.kind !== Kind.Decorator;
      return isAfterDecorators && comment.isOwnLine && comment.start < node.name.start ? dangling(node) : null;
    }
    case Kind.ParameterList:
      return inParameters(gap, comment, node);
    case Kind.Parameter:
      return inParameter(gap, comment, node);
    case Kind.TypeParams:
    case Kind.PatternArguments:
      return afterOpeningBracket(gap, comment);
    case Kind.ImportFrom:
      if (preceding !== null) return text[nextToken(text, comment.end)] === "," ? dangling(preceding) : null;
      return comment.isOwnLine ? null : dangling(node);
    case Kind.With:
      return preceding === null && !comment.isOwnLine ? dangling(node) : null;
    case Kind.WithItem:
      return inWithItem(gap, comment, node);
    case Kind.Return:
    case Kind.Assign:
    case Kind.AugAssign:
    case Kind.AnnAssign:
    case Kind.TypeAlias:
      return node.value !== null && preceding === node.value ? afterLastStringPart(gap, comment, node.value) : null;
    case Kind.MatchSequence:
      return sequenceBracket(text, node) === null ? null : afterOpeningBracket(gap, comment);
    case Kind.MatchMapping:
      return afterOpeningBracket(gap, comment) ?? aroundRest(gap, comment, node);
    case Kind.MatchClass:
      return preceding === node.cls ? dangling(node) : null;
    case Kind.MatchAs:
      if (preceding === null) return null;
      return comment.start < separatorAfter(text, preceding.end) ? trailing(preceding) : dangling(node);
    default:
      return null;
  }
}

function inParameters(gap: Gap, comment: Comment, node: ParameterList): Placement {
  const { text, preceding, following } = gap;
  const hasSymbol = (symbol: string): boolean =>
    findBetween(text, symbol, preceding?.end ?? node.start, following?.start ?? node.end) >= 0;
  const markers = hasSymbol("/") || hasSymbol("*") ? parameterMarkers(text, node) : [];
  if (markers.some((marker) => belongsToMarker(marker, comment))) return dangling(node);
  return node.parent?.kind === Kind.Lambda ? null : afterOpeningBracket(gap, comment);
}

/** A parameter's dangling comments are those between its name or annotation and its default. */
function inParameter({ text, following }: Gap, comment: Comment, node: Parameter): Placement {
  const list = node.parent;
  if (comment.start < node.name.start) {
    return leading(list?.parent?.kind === Kind.Lambda && list.start === node.start ? list : node);
  }
  if (following === null) return null;
  if (following === node.annotation) return comment.start < nextToken(text, node.name.end) ? leading(node) : null;
  const end = (node.annotation ?? node.name).end;
  if (findBetween(text, "(", end, comment.start) >= 0) return leading(following);
  return comment.isOwnLine ? null : dangling(node);
}

function inWithItem(gap: Gap, comment: Comment, node: WithItem): Placement {
  if (gap.preceding === null || gap.following === null) return null;
  return beforeOperator(gap, comment) ?? (comment.isOwnLine ? leading(gap.following) : dangling(node));
}

/** A comment beside the last line of a concatenation speaks of that part, and keeps the parts from being joined. */
function afterLastStringPart({ text }: Gap, comment: Comment, value: Expression): Placement {
  if (comment.isOwnLine || !isStringLike(value) || value.parts.length < 2 || value.parens === 0) return null;
  const [before, last] = value.parts.slice(-2);
  const isBesideIt = hasLineBreak(text, before.end, last.start) && comment.start < nextToken(text, last.end);
  return isBesideIt ? trailing(last) : null;
}

function aroundRest({ text, preceding, following }: Gap, comment: Comment, node: MatchMapping): Placement {
  if (following !== null || node.rest === null) return null;
  return findBetween(text, "*", preceding?.end ?? node.start, comment.start) >= 0 ? dangling(node) : null;
}
