/** Displays and comprehensions. */
import { Kind } from "../../syntax/kind.js";
import type {
  Comprehension,
  Dict,
  DictComp,
  Expression,
  GeneratorExp,
  List,
  ListComp,
  SetComp,
  SetDisplay,
  Tuple,
} from "../../syntax/tree.js";
import { erased, Solver } from "../calls/solver.js";
import { checkAssignment } from "../check/assignments.js";
import type { ClassInfo } from "../classes/class-info.js";
import { instanceWith, ownInstance, variablesOf } from "../classes/generics.js";
import { argumentsFor, isTypedDictInstance } from "../classes/mro.js";
import { adopt, capture, hasErrors } from "../engine/notes.js";
import { isCautious } from "../engine/program.js";
import type { Scope } from "../flow/scope.js";
import { sameType } from "../model/keys.js";
import { knownClass, knownInstance, noneType } from "../model/known.js";
import { contains } from "../model/transform.js";
import { concatenate, elementOf, fixedShape, openShape, shapeOf, tupleOf, withLength } from "../model/tuples.js";
import { membersOf, NEVER, type Type, UNKNOWN, UNSOLVED } from "../model/type.js";
import { union } from "../model/union.js";
import { promote, promoteStored } from "../model/widen.js";
import { isAssignable } from "../relations/assignable.js";
import { infer, inferTest } from "./expressions.js";
import { iteratedShape, mappingItems } from "./iteration.js";
import { typedDictDisplay } from "./typed-dicts.js";

type Collection = List | SetDisplay | Dict | ListComp | SetComp | DictComp;

/** What an expected type asks of one type argument. */
interface Wanted {
  readonly type: Type | null;
  /** No narrower type will do. */
  readonly isExact: boolean;
}

/** Longer tuples are not followed element by element. */
const MAX_PRECISE = 64;

export function tupleType({ elts }: Tuple, scope: Scope, expected: Type | null): Type {
  const contexts = membersOf(expected ?? NEVER).flatMap((each) => {
    const element = argumentsFor(each, "typing.Iterable")?.[0];
    const shape = shapeOf(each) ?? (element === undefined ? null : openShape(element));
    return [(shape && withLength(shape, elts.length)) ?? []].filter(({ length }) => length > 0);
  });
  const hasStar = elts.some(({ kind }) => kind === Kind.Starred);
  const shapes = elts.map((node, at) => {
    if (node.kind === Kind.Starred) return iteratedShape(infer(node.value, scope), false, node.value);
    const type = infer(node, scope, contexts.length === 0 || hasStar ? null : union(contexts.map((each) => each[at])));
    return fixedShape([elts.length > MAX_PRECISE && expected === null ? promote(type) : type]);
  });
  return tupleOf(concatenate(shapes));
}

/** For each member of the expected type that the class could meet, what it asks of each type argument. */
function wantedOf(cls: ClassInfo, expected: Type | null): Wanted[][] {
  const self = ownInstance(cls);
  return membersOf(expected ?? NEVER).flatMap((each) => {
    if (each.kind !== "instance" || !isAssignable(erased(self), each)) return [];
    const solver = new Solver(variablesOf(cls));
    solver.collect(self, each, "contravariant");
    const wanted = solver.bounds.map(({ exact, upper }): Wanted => {
      const type = exact[0] ?? upper[0] ?? null;
      return { type, isExact: exact.length > 0 && !contains(exact[0], (part) => part === UNSOLVED) };
    });
    return wanted.some(({ type }) => type !== null) ? [wanted] : [];
  });
}

export function collectionType(node: Collection, scope: Scope, expected: Type | null): Type {
  const name =
    node.kind === Kind.List || node.kind === Kind.ListComp
      ? "list"
      : node.kind === Kind.Dict || node.kind === Kind.DictComp
        ? "dict"
        : "set";
  const cls = knownClass(`builtins.${name}`);
  if (cls === null) return UNKNOWN;
  const records = node.kind === Kind.Dict ? membersOf(expected ?? NEVER).filter(isTypedDictInstance) : [];
  const tried = records.map((record) =>
    capture(() => node.kind === Kind.Dict && typedDictDisplay(node, record, scope)),
  );
  const fitting = tried.findIndex(({ value }) => value);
  if (fitting >= 0) {
    adopt(tried[fitting].notes);
    return union(records.filter((_, at) => tried[at].value));
  }
  const options = wantedOf(cls, expected);
  for (const wanted of options) {
    const { value: columns, notes } = capture(() => elementTypes(node, scope, wanted));
    const args = wanted.map((each, at) => argumentFor(columns[at], each));
    if (!args.every((each) => each !== null)) continue;
    adopt(notes);
    return instanceWith(cls, args);
  }
  const isLoneRecord = records.length === 1 && options.length === 0;
  if (isLoneRecord) adopt(tried[0].notes);
  const { value: columns, notes } = capture(() => elementTypes(node, scope, options.length === 1 ? options[0] : []));
  if (!isLoneRecord) adopt(notes);
  const hints = options.length === 1 && !hasErrors(notes) ? options[0] : [];
  return instanceWith(
    cls,
    columns.map((types, at) =>
      inferredArgument(hints[at]?.isExact && hints[at].type ? [hints[at].type, ...types] : types, isReceiver(node)),
    ),
  );
}

/** A display that only has a method called on it is gone before anything else could be put in. */
function isReceiver(node: Expression): boolean {
  return node.parent?.kind === Kind.Attribute && /^(keys|values|items)$/.test(node.parent.attr.id);
}

function inferredArgument(types: readonly Type[], keepsLiterals = false): Type {
  const all = union(keepsLiterals ? types : types.map(promote));
  if (all.kind === "never") return UNKNOWN;
  return isCautious() && !keepsLiterals ? union([all, UNKNOWN]) : keepsLiterals ? all : promoteStored(ofAnyLength(all));
}

/** Tuples of one element type and several lengths are taken to be of any length. */
function ofAnyLength(type: Type): Type {
  const tuples = membersOf(type).flatMap((each) =>
    each.kind === "instance" && each.tuple?.rest === null ? [{ each, elements: each.tuple.prefix }] : [],
  );
  const elements = tuples.flatMap((tuple) => tuple.elements);
  const isMixed = tuples.some((tuple) => tuple.elements.length !== tuples[0].elements.length);
  if (!isMixed || !elements.every((each) => sameType(each, elements[0]))) return type;
  return union([tupleOf(openShape(elements[0])), type]);
}

/** Null if the elements do not fit. */
function argumentFor(types: readonly Type[], { type: wanted, isExact }: Wanted): Type | null {
  if (wanted === null) return inferredArgument(types);
  if (!types.every((each) => isAssignable(each, wanted))) return null;
  if (isExact) return wanted;
  if (types.length === 0) return contains(wanted, (part) => part === UNSOLVED) ? UNKNOWN : wanted;
  const inferred = inferredArgument(types);
  return isAssignable(inferred, wanted)
    ? inferred
    : contains(wanted, (part) => part === UNSOLVED)
      ? union(types)
      : wanted;
}

/** The types of the elements, or of the keys and of the values. */
function elementTypes(node: Collection, scope: Scope, wanted: readonly Wanted[]): Type[][] {
  const [first, second] = [wanted[0]?.type ?? null, wanted[1]?.type ?? null];
  const element = (each: Expression, where: Scope): Type => {
    if (each.kind !== Kind.Starred) return infer(each, where, first);
    return elementOf(
      iteratedShape(infer(each.value, where, first && knownInstance("typing.Iterable", first)), false, each.value),
    );
  };
  const entries = (keys: readonly (Expression | null)[], values: readonly Expression[], where: Scope): Type[][] => {
    const rows = keys.map((key, at) =>
      key === null
        ? mappingItems(infer(values[at], where), values[at])
        : [infer(key, where, first), infer(values[at], where, second)],
    );
    return [0, 1].map((column) => rows.map((row) => row[column]));
  };
  if (node.kind === Kind.List || node.kind === Kind.SetDisplay) return [node.elts.map((each) => element(each, scope))];
  if (node.kind === Kind.Dict) return entries(node.keys, node.values, scope);
  const inner = enterComprehension(node, node.generators, scope);
  return node.kind === Kind.DictComp ? entries([node.key], [node.value], inner) : [[element(node.elt, inner)]];
}

function enterComprehension(node: Expression, generators: readonly Comprehension[], scope: Scope): Scope {
  const inner = scope.child(node);
  for (const [at, { iter, target, ifs, isAsync }] of generators.entries()) {
    iteratedShape(infer(iter, at === 0 ? scope : inner), isAsync, iter);
    checkAssignment(target, null, inner);
    for (const test of ifs) inferTest(test, inner);
  }
  return inner;
}

export function generatorType(node: GeneratorExp, scope: Scope, expected: Type | null): Type {
  const isAsync = node.generators.some((each) => each.isAsync);
  const cls = knownClass(isAsync ? "types.AsyncGeneratorType" : "types.GeneratorType");
  const make = (element: Type) =>
    cls === null ? UNKNOWN : instanceWith(cls, [element, noneType(), noneType()].slice(0, variablesOf(cls).length));
  const fitting = membersOf(expected ?? NEVER).filter((each) => isAssignable(make(UNKNOWN), each));
  const wanted = fitting.flatMap(
    (each) => argumentsFor(each, isAsync ? "typing.AsyncIterable" : "typing.Iterable")?.[0] ?? [],
  );
  return make(
    infer(node.elt, enterComprehension(node, node.generators, scope), wanted.length === 0 ? null : union(wanted)),
  );
}
