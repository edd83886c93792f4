/** `match` statements. */

import { Kind } from "../../syntax/kind.js";
import type { MatchCase, MatchClass, MatchMapping, MatchSequence, Node, Pattern } from "../../syntax/tree.js";
import { upperBound } from "../annotations/type-variables.js";
import { typedDictKeys } from "../classes/fields.js";
import { argumentsFor, derivesFromKnown, isTypedDictInstance } from "../classes/mro.js";
import { memo, type Recovery } from "../engine/memo.js";
import { placeKey } from "../flow/places.js";
import type { Scope } from "../flow/scope.js";
import { peek } from "../infer/expressions.js";
import { iteratedShape } from "../infer/iteration.js";
import { memberOf } from "../members/lookup.js";
import { instanceFallback } from "../members/meta.js";
import { intersect, subtract } from "../model/intersection.js";
import { knownInstance, noneType, objectType } from "../model/known.js";
import { fixedTuple, shapeOf, withLength } from "../model/tuples.js";
import type { ClassType } from "../model/type.js";
import { boolLiteral, membersOf, NEVER, PENDING, stringOf, type Type, UNKNOWN } from "../model/type.js";
import { mapUnion, union } from "../model/union.js";
import { promote } from "../model/widen.js";
import { narrowByIsInstance } from "./classes.js";
import { narrowByEquality, narrowByIdentity } from "./equality.js";
import { narrowByPart } from "./tests.js";

const PASSING: Recovery<Type> = { initial: PENDING, reenters: true };
const TEXTS = ["builtins.str", "builtins.bytes", "builtins.bytearray"];
/** One positional pattern of these classes matches the subject itself. */
const SELF_MATCHING = [
  ...TEXTS,
  ..."bool dict float frozenset int list set tuple".split(" ").map((name) => `builtins.${name}`),
];

/** The type of the subject when a case is tried. */
function subjectAt(node: MatchCase, scope: Scope): Type {
  return memo(scope.cell(node, "subject"), PASSING, () => {
    if (node.parent?.kind !== Kind.Match) return UNKNOWN;
    const previous = node.parent.cases[node.parent.cases.indexOf(node) - 1];
    if (previous === undefined) return peek(node.parent.subject, scope);
    const before = subjectAt(previous, scope);
    return previous.guard === null ? narrowByPattern(before, previous.pattern, scope, false) : before;
  });
}

export function alwaysMatches(node: MatchCase, scope: Scope): boolean | null {
  const { pattern } = node;
  if (pattern.kind === Kind.MatchAs && pattern.pattern === null) return subjectAt(node, scope).kind !== "never";
  const subject = subjectAt(node, scope);
  if (subject === PENDING) return null;
  return narrowByPattern(subject, pattern, scope, true).kind === "never"
    ? false
    : narrowByPattern(subject, pattern, scope, false).kind === "never" || null;
}

export function narrowByCase(type: Type, key: string, node: MatchCase, scope: Scope, holds: boolean): Type {
  const subject = node.parent?.kind === Kind.Match ? node.parent.subject : null;
  const narrow = (value: Type) => narrowByPattern(value, node.pattern, scope, holds);
  if (subject === null || placeKey(subject) === key) return narrow(type);
  if (subject.kind === Kind.Attribute || subject.kind === Kind.Subscript)
    return narrowByPart(type, subject, scope, narrow);
  const { pattern } = node;
  if (
    subject.kind !== Kind.Tuple ||
    pattern.kind !== Kind.MatchSequence ||
    pattern.patterns.length !== subject.elts.length ||
    !holds
  )
    return type;
  const inner = pattern.patterns[subject.elts.findIndex((each) => placeKey(each) === key)];
  return inner === undefined || pattern.patterns.some(({ kind }) => kind === Kind.MatchStar)
    ? type
    : narrowByPattern(type, inner, scope, true);
}

function narrowByPattern(type: Type, pattern: Pattern, scope: Scope, holds: boolean): Type {
  if (type === PENDING) return type;
  switch (pattern.kind) {
    case Kind.MatchValue:
      return narrowByEquality(type, peek(pattern.value, scope), holds);
    case Kind.MatchSingleton:
      return narrowByIdentity(type, pattern.value === null ? noneType() : boolLiteral(pattern.value), holds);
    case Kind.MatchOr:
      if (holds) return union(pattern.patterns.map((each) => narrowByPattern(type, each, scope, true)));
      return pattern.patterns.reduce((rest, each) => narrowByPattern(rest, each, scope, false), type);
    case Kind.MatchAs:
    case Kind.MatchStar:
      return pattern.kind === Kind.MatchAs && pattern.pattern !== null
        ? narrowByPattern(type, pattern.pattern, scope, holds)
        : holds
          ? type
          : NEVER;
    default:
      return mapUnion(type, (member) => narrowByStructure(member, pattern, scope, holds));
  }
}

type Structured = MatchClass | MatchSequence | MatchMapping;

function narrowByStructure(type: Type, pattern: Structured, scope: Scope, holds: boolean): Type {
  const outer = (passes: boolean) => narrowByKind(type, pattern, scope, passes);
  const parts = (member: Type) => partsOf(member, pattern, scope);
  if (holds) {
    return mapUnion(outer(true), (member) => {
      const narrowed = parts(member)?.map(([each, part]) => narrowByPattern(part, each, scope, true));
      if (narrowed === undefined || narrowed.some(({ kind }) => kind === "never")) return NEVER;
      const isPlainTuple =
        pattern.kind === Kind.MatchSequence &&
        member.kind === "instance" &&
        member.tuple !== null &&
        starIn(pattern) < 0;
      return isPlainTuple ? fixedTuple(narrowed) : member;
    });
  }
  const isCertain = (member: Type) =>
    isShapeCertain(member, pattern) &&
    parts(member)?.every(([each, part]) => narrowByPattern(part, each, scope, false).kind === "never");
  return membersOf(outer(true)).every(isCertain) ? outer(false) : type;
}

function starIn({ patterns }: MatchSequence): number {
  return patterns.findIndex(({ kind }) => kind === Kind.MatchStar);
}

/** Whether a value of the right kind is sure to have the length or the keys that the pattern asks for. */
function isShapeCertain(type: Type, pattern: Structured): boolean {
  if (pattern.kind === Kind.MatchClass) return true;
  if (pattern.kind === Kind.MatchMapping) {
    return pattern.keys.every(
      (key) =>
        key.kind === Kind.Str && isTypedDictInstance(type) && typedDictKeys(type).get(key.value)?.default === null,
    );
  }
  const shape = shapeOf(type);
  const least = shape === null ? 0 : shape.prefix.length + shape.suffix.length;
  return starIn(pattern) < 0 ? shape?.rest === null : least >= pattern.patterns.length - 1;
}

function narrowByKind(type: Type, pattern: Structured, scope: Scope, holds: boolean): Type {
  if (pattern.kind === Kind.MatchClass) return narrowByIsInstance(type, peek(pattern.cls, scope), holds);
  const isSequence = pattern.kind === Kind.MatchSequence;
  const name = isSequence ? "typing.Sequence" : "typing.Mapping";
  const core = type.kind === "intersection" ? (type.positive[0] ?? type) : type;
  const instance = instanceFallback(core.kind === "typevar" ? upperBound(core) : core);
  if (isSequence && instance.kind === "instance" && TEXTS.some((text) => derivesFromKnown(instance.cls, text)))
    return holds ? NEVER : type;
  if (argumentsFor(instance, name) !== null) return holds ? type : NEVER;
  if (!holds) return type;
  if (!isSequence) return intersect([type, knownInstance(name, UNKNOWN, objectType())]);
  return TEXTS.reduce(
    (rest, text) => subtract(rest, knownInstance(text)),
    intersect([type, knownInstance(name, objectType())]),
  );
}

/** Each pattern inside another, with what it is matched against. Null if the shapes cannot agree. */
function partsOf(type: Type, pattern: Structured, scope: Scope): [Pattern, Type][] | null {
  if (pattern.kind === Kind.MatchSequence) {
    const shape = iteratedShape(type, false, null);
    const { patterns } = pattern;
    const star = starIn(pattern);
    const length =
      star < 0
        ? patterns.length
        : shape.rest === null
          ? shape.prefix.length
          : patterns.length + shape.prefix.length + shape.suffix.length;
    const elements = length < patterns.length - 1 ? null : withLength(shape, length);
    if (elements === null) return null;
    const taken = elements.slice(star, star + length - patterns.length + 1);
    const starred = knownInstance("builtins.list", taken.length === 0 ? UNKNOWN : promote(union(taken)));
    return patterns.map((each, at) => [
      each,
      at === star ? starred : elements[star < 0 || at < star ? at : at + length - patterns.length],
    ]);
  }
  if (pattern.kind === Kind.MatchMapping) {
    const core = type.kind === "intersection" ? (type.positive.at(-1) ?? type) : type;
    const valueAt = (key: Type) =>
      (isTypedDictInstance(core) ? typedDictKeys(core).get(stringOf(key) ?? "")?.type : undefined) ??
      argumentsFor(core, "typing.Mapping")?.[1];
    const isVague = type.kind === "intersection" && type.positive[0]?.kind === "dynamic";
    return pattern.patterns.map((each, at) => [
      each,
      isVague ? type.positive[0] : (valueAt(peek(pattern.keys[at], scope)) ?? UNKNOWN),
    ]);
  }
  const cls = peek(pattern.cls, scope);
  const attribute = (name: string | null) => (name === null ? null : memberOf(type, name)?.type) ?? UNKNOWN;
  const names = shapeOf(memberOf(cls, "__match_args__")?.type ?? UNKNOWN)?.prefix;
  const isSelf =
    names === undefined && cls.kind === "class" && SELF_MATCHING.some((name) => derivesFromKnown(cls.cls, name));
  return [
    ...pattern.arguments.patterns.map((each, at): [Pattern, Type] => [
      each,
      isSelf ? type : attribute(stringOf(names?.[at] ?? UNKNOWN)),
    ]),
    ...pattern.arguments.keywords.map(({ name, pattern: each }): [Pattern, Type] => [each, attribute(name.id)]),
  ];
}

/** How many positional patterns a class takes, if that is known. */
export function positionalPatternLimit(type: ClassType): number | null {
  const listed = memberOf(type, "__match_args__");
  if (listed === null) return SELF_MATCHING.some((name) => derivesFromKnown(type.cls, name)) ? 1 : 0;
  const shape = shapeOf(listed.type);
  return shape?.rest === null ? shape.prefix.length : null;
}

/** What a pattern is matched against, given that the whole case matches. */
function matchedBy(pattern: Pattern, scope: Scope): Type {
  const { parent } = pattern;
  if (parent?.kind === Kind.MatchCase) return subjectAt(parent, scope);
  if (parent?.kind === Kind.MatchAs || parent?.kind === Kind.MatchOr) return matchedBy(parent, scope);
  let outer: Node | null = parent;
  while (outer?.kind === Kind.PatternKeyword || outer?.kind === Kind.PatternArguments) outer = outer.parent;
  if (outer?.kind !== Kind.MatchClass && outer?.kind !== Kind.MatchSequence && outer?.kind !== Kind.MatchMapping)
    return UNKNOWN;
  const structured = outer;
  const whole = narrowByPattern(matchedBy(structured, scope), structured, scope, true);
  return mapUnion(whole, (member) =>
    member === PENDING
      ? member
      : (partsOf(member, structured, scope)?.find(([each]) => each === pattern)?.[1] ?? NEVER),
  );
}

export function capturedType(pattern: Pattern, scope: Scope): Type {
  const type = narrowByPattern(matchedBy(pattern, scope), pattern, scope, true);
  if (pattern.kind !== Kind.MatchMapping) return type;
  return mapUnion(type, (member) =>
    knownInstance("builtins.dict", ...(argumentsFor(member, "typing.Mapping") ?? [objectType(), objectType()])),
  );
}
