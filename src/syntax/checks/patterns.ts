import { Kind } from "../kind.js";
import type { Expression, Identifier, Match, MatchMapping, MatchOr, MatchSequence, Pattern } from "../tree.js";
import { type CheckContext, repeats } from "./context.js";
import { MOST_BEFORE_STAR } from "./lists.js";

export function checkMatch(context: CheckContext, { cases }: Match): void {
  for (const clause of cases) {
    const captures = checkPattern(context, clause.pattern, clause.guard !== null || clause === cases.at(-1));
    for (const name of repeats(captures, ({ id }) => id)) {
      context.reject(`This pattern captures \`${name.id}\` more than once`, name);
    }
  }
}

/** Returns the names that the pattern captures. `mayMatchAll` is false if there is something left to try after it. */
function checkPattern(context: CheckContext, pattern: Pattern, mayMatchAll: boolean): Identifier[] {
  const checkAll = (parts: readonly Pattern[]): Identifier[] =>
    parts.flatMap((part) => checkPattern(context, part, true));
  switch (pattern.kind) {
    case Kind.MatchAs:
      if (pattern.pattern !== null)
        return [...checkPattern(context, pattern.pattern, mayMatchAll), ...named(pattern.name)];
      if (!mayMatchAll) {
        context.reject(
          `\`${pattern.name?.id ?? "_"}\` matches anything, so the patterns after it are never tried`,
          pattern,
        );
      }
      return named(pattern.name);
    case Kind.MatchStar:
      return named(pattern.name);
    case Kind.MatchOr:
      return checkAlternatives(context, pattern, mayMatchAll);
    case Kind.MatchSequence:
      checkStars(context, pattern);
      return checkAll(pattern.patterns);
    case Kind.MatchMapping:
      checkKeys(context, pattern);
      return [...checkAll(pattern.patterns), ...named(pattern.rest)];
    case Kind.MatchClass: {
      const { patterns, keywords } = pattern.arguments;
      for (const { name } of repeats(keywords, ({ name }) => name.id)) {
        context.reject(`This pattern matches the attribute \`${name.id}\` more than once`, name);
      }
      return checkAll([...patterns, ...keywords.map((keyword) => keyword.pattern)]);
    }
    default:
      return [];
  }
}

function named(name: Identifier | null): Identifier[] {
  return name === null ? [] : [name];
}

function checkAlternatives(context: CheckContext, node: MatchOr, mayMatchAll: boolean): Identifier[] {
  const captures = node.patterns.map((part) =>
    checkPattern(context, part, mayMatchAll && part === node.patterns.at(-1)),
  );
  const signatures = captures.map((names) =>
    names
      .map(({ id }) => id)
      .sort()
      .join(),
  );
  if (new Set(signatures).size > 1) context.reject("Every alternative must capture the same names", node);
  return captures[0];
}

function checkStars(context: CheckContext, { patterns }: MatchSequence): void {
  const [first, second] = patterns.filter((part) => part.kind === Kind.MatchStar);
  if (second !== undefined) context.reject("A sequence pattern can have only one `*`", second);
  else if (first?.name && patterns.indexOf(first) > MOST_BEFORE_STAR) {
    context.reject(`At most ${MOST_BEFORE_STAR} patterns can come before a starred name`, first);
  }
}

function checkKeys(context: CheckContext, { keys }: MatchMapping): void {
  for (const key of repeats(keys, keyValue)) context.reject("This pattern already checks an equal key", key);
}

/** A text that is the same for keys that compare equal, as `1`, `1.0` and `True` do. Null for a dotted name. */
function keyValue(key: Expression): string | null {
  if (key.kind === Kind.Str || key.kind === Kind.Bytes) return `${key.kind}:${key.value}`;
  if (key.kind === Kind.None) return "None";
  return (
    complexValue(key)
      ?.map((part) => (Number.isInteger(part) ? BigInt(part) : part))
      .join() ?? null
  );
}

type Complex = readonly [real: number | bigint, imaginary: number | bigint];

function complexValue(node: Expression): Complex | null {
  if (node.kind === Kind.BooleanLiteral) return [Number(node.value), 0];
  if (node.kind === Kind.NumberLiteral) return node.type === "complex" ? [0, node.value] : [node.value, 0];
  if (node.kind === Kind.UnaryOp) {
    const value = complexValue(node.operand);
    return value && node.op === "-" ? [-value[0], -value[1]] : value;
  }
  if (node.kind !== Kind.BinOp) return null;
  const left = complexValue(node.left);
  const right = complexValue(node.right);
  return left && right && [left[0], node.op === "-" ? -right[1] : right[1]];
}
