// The patterns of `case` clauses.
import { Kind } from "../syntax/kind.js";
import type {
  MatchAs,
  MatchMapping,
  MatchOr,
  MatchSequence,
  Pattern,
  PatternArguments,
  PatternKeyword,
} from "../syntax/tree.js";
import { danglingComments, leadingComments, trailingComments, withComments } from "./comments/print.js";
import { NO_COMMENTS, splitAt, splitWhile } from "./comments/store.js";
import type { Context } from "./context.js";
import { type Doc, group, hardLine } from "./doc/doc.js";
import {
  bracketed,
  commaSeparated,
  emptyBrackets,
  groupInBrackets,
  lineInBrackets,
  parenthesesAsLastResort,
  parenthesesIfBroken,
  parenthesesToFit,
} from "./expressions/brackets.js";
import { bare, expression } from "./expressions/expression.js";
import { Need, parenthesesNeed } from "./expressions/needs-parentheses.js";
import { sequenceBracket } from "./punctuation.js";
import { findBetween } from "./trivia.js";

/** The whole pattern of a clause, where parentheses serve only the layout. */
export function casePattern(cx: Context, node: Pattern): Doc {
  if (cx.comments.needParentheses(node)) return parenthesizedPattern(cx, node);
  const build = (): Doc => withComments(cx, node, content);
  switch (patternNeed(cx, node)) {
    case Need.Always:
      return parenthesizedPattern(cx, node);
    case Need.Never:
      return build();
    case Need.ToFit:
      return cx.comments.hasTrailing(node) ? parenthesizedPattern(cx, node) : parenthesesToFit(cx, build);
    case Need.IfBroken:
      return (prefersOwnBrackets(cx, node) ? parenthesesAsLastResort : parenthesesIfBroken)(cx, build);
  }
}

function patternNeed(cx: Context, node: Pattern): Need {
  switch (node.kind) {
    case Kind.MatchValue:
      return parenthesesNeed(cx, node.value);
    case Kind.MatchSingleton:
      return Need.ToFit;
    case Kind.MatchAs:
      return node.name === null ? Need.ToFit : Need.IfBroken;
    case Kind.MatchOr:
      return Need.IfBroken;
    case Kind.MatchClass:
      return cx.comments.hasDangling(node) ? Need.IfBroken : Need.Never;
    default:
      return Need.Never;
  }
}

/** Of two alternatives, one may have brackets at the outer end to break in. */
function prefersOwnBrackets(cx: Context, node: Pattern): boolean {
  if (node.kind === Kind.MatchAs)
    return node.pattern !== null && (hasFilledBrackets(cx, node.pattern) || prefersOwnBrackets(cx, node.pattern));
  if (node.kind !== Kind.MatchOr || node.patterns.length > 2) return false;
  const [first, last] = node.patterns;
  return (
    hasFilledBrackets(cx, last) ||
    ((first.kind !== Kind.MatchClass || first.parens > 0) && hasFilledBrackets(cx, first))
  );
}

function hasFilledBrackets(cx: Context, node: Pattern): boolean {
  if (node.parens > 0) return true;
  if (node.kind === Kind.MatchClass) return node.arguments.patterns.length > 0;
  const isCollection = node.kind === Kind.MatchSequence || node.kind === Kind.MatchMapping;
  return isCollection && (node.patterns.length > 0 || cx.comments.hasDangling(node));
}

function pattern(cx: Context, node: Pattern): Doc {
  return node.parens > 0 ? parenthesizedPattern(cx, node) : withComments(cx, node, content);
}

function parenthesizedPattern(cx: Context, node: Pattern): Doc {
  const first = cx.comments.leading(node).at(0);
  const opening = first === undefined || first.isOwnLine ? NO_COMMENTS : [first];
  return bracketed(cx, "()", opening, () => withComments(cx, node, content));
}

function content(cx: Context, node: Pattern): Doc {
  switch (node.kind) {
    case Kind.MatchValue:
      return bare(cx, node.value);
    case Kind.MatchSingleton:
      return node.value === null ? "None" : node.value ? "True" : "False";
    case Kind.MatchSequence:
      return sequence(cx, node);
    case Kind.MatchMapping:
      return mapping(cx, node);
    case Kind.MatchClass:
      return [
        expression(cx, node.cls),
        danglingComments(cx, cx.comments.dangling(node)),
        withComments(cx, node.arguments, classArguments),
      ];
    case Kind.MatchStar:
      return ["*", danglingComments(cx, cx.comments.dangling(node)), node.name === null ? "_" : cx.name(node.name)];
    case Kind.MatchAs:
      return capture(cx, node);
    case Kind.MatchOr:
      return alternatives(cx, node);
  }
}

function sequence(cx: Context, node: MatchSequence): Doc {
  const { patterns } = node;
  const bracket = sequenceBracket(cx.text, node);
  const brackets = bracket === "[" ? "[]" : "()";
  const dangling = cx.comments.dangling(node);
  if (patterns.length === 0) return emptyBrackets(cx, brackets, dangling);
  if (patterns.length === 1 && bracket !== "[")
    return bracketed(cx, "()", dangling, () => [pattern(cx, patterns[0]), ","]);
  const build = (): Doc => commaSeparated(cx, patterns, node.end, pattern);
  return bracket === null ? parenthesesAsLastResort(cx, build) : bracketed(cx, brackets, dangling, build);
}

function mapping(cx: Context, node: MatchMapping): Doc {
  const { keys, patterns, rest } = node;
  const dangling = cx.comments.dangling(node);
  if (keys.length === 0 && rest === null) return emptyBrackets(cx, "{}", dangling);
  const stars = rest === null ? node.end : findBetween(cx.text, "*", patterns.at(-1)?.end ?? node.start, rest.start);
  const [opening, aroundRest] = splitWhile(dangling, (comment) => !comment.isOwnLine && comment.start < stars);
  const [beforeRest, afterRest] = splitAt(aroundRest, rest?.start ?? node.end);
  let position = 0;
  const entry = (): Doc => {
    const at = position++;
    if (at === keys.length && rest !== null) return [leadingComments(cx, beforeRest), "**", cx.name(rest)];
    return group([expression(cx, keys[at]), ": ", pattern(cx, patterns[at])]);
  };
  const entries = rest === null ? patterns : [...patterns, rest];
  return bracketed(cx, "{}", opening, () => [
    commaSeparated(cx, entries, node.end, entry),
    trailingComments(cx, afterRest),
  ]);
}

function classArguments(cx: Context, node: PatternArguments): Doc {
  const items = [...node.patterns, ...node.keywords];
  const dangling = cx.comments.dangling(node);
  if (items.length === 0) return emptyBrackets(cx, "()", dangling);
  return bracketed(cx, "()", dangling, () => group(commaSeparated(cx, items, node.end, classArgument)));
}

function classArgument(cx: Context, node: Pattern | PatternKeyword): Doc {
  if (node.kind !== Kind.PatternKeyword) return pattern(cx, node);
  return withComments(cx, node, () => [cx.name(node.name), "=", pattern(cx, node.pattern)]);
}

function capture(cx: Context, node: MatchAs): Doc {
  const name = node.name === null ? "_" : cx.name(node.name);
  if (node.pattern === null) return name;
  const afterAs = cx.comments.dangling(node);
  const beforeAs = cx.comments.hasTrailing(node.pattern) ? hardLine : " ";
  return [pattern(cx, node.pattern), beforeAs, "as", afterAs.length === 0 ? " " : danglingComments(cx, afterAs), name];
}

function alternatives(cx: Context, { patterns }: MatchOr): Doc {
  const parts = [pattern(cx, patterns[0])];
  for (const each of patterns.slice(1)) {
    const above = cx.comments.leading(each);
    parts.push(
      above.length === 0 ? lineInBrackets(cx) : [hardLine, leadingComments(cx, above)],
      "| ",
      pattern(cx, each),
    );
  }
  return groupInBrackets(cx, parts);
}
