/** The values that assignments, loops and `with` statements give their targets. */
import { Kind } from "../../syntax/kind.js";
import type { Expression, List, Tuple } from "../../syntax/tree.js";
import { upperBound } from "../annotations/type-variables.js";
import { typedDictKeys } from "../classes/fields.js";
import { argumentsFor, isTypedDictInstance } from "../classes/mro.js";
import { memoWithNotes, type Recovery } from "../engine/memo.js";
import { quietly, report } from "../engine/notes.js";
import { isCautious } from "../engine/program.js";
import { type Scope, scopeOf } from "../flow/scope.js";
import { declaredAttribute } from "../members/class-members.js";
import { isDataDescriptor } from "../members/descriptors.js";
import { toInstance } from "../members/meta.js";
import { knownInstance } from "../model/known.js";
import { substitute } from "../model/transform.js";
import { elementAt, fixedTuple } from "../model/tuples.js";
import { isInstanceOf, membersOf, stringOf, type TupleShape, type Type, UNKNOWN } from "../model/type.js";
import { union } from "../model/union.js";
import { promote } from "../model/widen.js";
import { withLaterUses } from "./collection-uses.js";
import { enterResult } from "./context-managers.js";
import { declarationOf, declaredForName } from "./declarations.js";
import { peek } from "./expressions.js";
import { displayedElements, iteratedElement, iteratedShape } from "./iteration.js";
import { augmentedType } from "./operators.js";

const UNPACKED: Recovery<readonly Type[]> = { initial: [], reenters: true };

/** The declared type of a target, which is the context of its value. */
export function expectedFor(target: Expression, scope: Scope): Type | null {
  const definition = target.parent?.kind === Kind.AnnAssign ? scope.index.definitions.get(target) : undefined;
  const declared = definition
    ? declarationOf(definition)
    : target.kind === Kind.Name
      ? declaredForName(target.id, scope, scope.timeOf(target))
      : null;
  if (declared !== null) return declared.isDeclared ? declared.type : null;
  if (target.kind === Kind.Tuple || target.kind === Kind.List) {
    const parts = target.elts.map((each) => expectedFor(each, scope));
    return parts.some((each) => each !== null) && !target.elts.some(({ kind }) => kind === Kind.Starred)
      ? fixedTuple(parts.map((each) => each ?? UNKNOWN))
      : null;
  }
  if (target.kind !== Kind.Attribute && target.kind !== Kind.Subscript) return null;
  const [owner, other] = membersOf(peek(target.value, scope));
  if (owner === undefined || other !== undefined) return null;
  if (target.kind === Kind.Subscript)
    return target.slice.kind === Kind.Slice ? null : declaredItem(owner, peek(target.slice, scope));
  const self = owner.kind === "intersection" ? (owner.positive[0] ?? UNKNOWN) : (toInstance(owner) ?? owner);
  const instance = self.kind === "typevar" ? upperBound(self) : self;
  const member = instance.kind === "instance" ? declaredAttribute(instance, target.attr.id) : null;
  if (member === null || isDataDescriptor(member.type)) return null;
  return substitute(member.type, ({ info }) => (info.flavour === "Self" ? self : undefined));
}

export function declaredItem(container: Type, key: Type): Type | null {
  const [only, other] = membersOf(container).filter((each) => !isInstanceOf(each, "types.NoneType"));
  if (only === undefined || other !== undefined) return null;
  if (isTypedDictInstance(only)) return typedDictKeys(only).get(stringOf(key) ?? "")?.type ?? null;
  const type = argumentsFor(only, "typing.Mapping")?.[1] ?? argumentsFor(only, "typing.MutableSequence")?.[0] ?? null;
  return type === UNKNOWN ? null : type;
}

/** The value that a target is given, before it is held to any declaration. */
export function assignedType(target: Expression, scope: Scope): Type {
  const { parent } = target;
  switch (parent?.kind) {
    case Kind.Assign:
    case Kind.AnnAssign:
    case Kind.NamedExpr: {
      if (parent.value === null) return UNKNOWN;
      const valueScope = parent.kind === Kind.NamedExpr ? scopeOf(scope.module, parent) : scope;
      const expected = expectedFor(target, scope);
      const type = peek(parent.value, valueScope.node === scope.node ? scope : valueScope, expected);
      return expected === null && parent.kind === Kind.Assign && !isCautious()
        ? withLaterUses(type, target, parent.value, scope)
        : type;
    }
    case Kind.AugAssign:
      return quietly(() => augmentedType(parent, scope));
    case Kind.For:
    case Kind.Comprehension: {
      const isOutermost =
        parent.kind === Kind.Comprehension &&
        parent.parent !== null &&
        "generators" in parent.parent &&
        parent.parent.generators[0] === parent;
      const where = isOutermost ? (scope.parent ?? scope) : scope;
      const listed = parent.isAsync ? null : displayedElements(parent.iter, where);
      return listed === null ? iteratedElement(peek(parent.iter, where), parent.isAsync) : union(listed);
    }
    case Kind.WithItem:
      return enterResult(peek(parent.value, scope), parent.parent?.kind === Kind.With && parent.parent.isAsync, null);
    case Kind.Tuple:
    case Kind.List:
      return quietly(() => unpacked(parent, scope))[parent.elts.indexOf(target)] ?? UNKNOWN;
    case Kind.Starred:
      return assignedType(parent, scope);
    default:
      return UNKNOWN;
  }
}

/** The value of each element of a tuple of targets. */
export function unpacked(targets: Tuple | List, scope: Scope): readonly Type[] {
  return memoWithNotes(scope.cell(targets, "unpacked"), UNPACKED, () => {
    const source = displayFor(targets);
    const listed = source?.kind === Kind.List ? displayedElements(source, scope) : null;
    const value = listed === null ? assignedType(targets, scope) : fixedTuple(listed);
    const rows = membersOf(value).map((each) => distribute(iteratedShape(each, false, targets), targets));
    return targets.elts.map((_, at) => union(rows.map((row) => row[at])));
  });
}

/** The expression that a target gets, if displays on both sides line up. */
function displayFor(target: Expression): Expression | null {
  const { parent } = target;
  if (parent?.kind === Kind.Assign) return parent.value;
  const outer = parent?.kind === Kind.Tuple || parent?.kind === Kind.List ? displayFor(parent) : null;
  if ((outer?.kind !== Kind.Tuple && outer?.kind !== Kind.List) || parent === null || !("elts" in parent)) return null;
  const isAligned =
    outer.elts.length === parent.elts.length &&
    [...outer.elts, ...parent.elts].every(({ kind }) => kind !== Kind.Starred);
  return isAligned ? outer.elts[parent.elts.indexOf(target)] : null;
}

function distribute({ prefix, rest, suffix }: TupleShape, node: Tuple | List): Type[] {
  const { length } = node.elts;
  const star = node.elts.findIndex(({ kind }) => kind === Kind.Starred);
  const listOf = (types: readonly Type[]) =>
    knownInstance("builtins.list", types.length === 0 ? UNKNOWN : promote(union(types)));
  const known = prefix.length + suffix.length;
  const [tooMany, tooFew] = [star < 0 && known > length, rest === null && known < length - (star < 0 ? 0 : 1)];
  if (tooMany || tooFew) {
    report("invalid-assignment", node, `there are too ${tooMany ? "many" : "few"} values to unpack`);
    return node.elts.map((_, at) => (at === star ? listOf([]) : UNKNOWN));
  }
  const after = star < 0 ? suffix.length : length - star - 1;
  const before = star < 0 ? length - after : star;
  const tail = rest === null ? prefix.slice(before) : suffix;
  const middle = [
    ...(rest === null ? [] : [...prefix.slice(before), rest]),
    ...tail.slice(0, Math.max(0, tail.length - after)),
  ];
  return node.elts.map((_, at) => {
    if (at === star) return listOf(middle);
    const exact = at < before ? prefix[at] : tail.at(at - length);
    if (exact !== undefined || rest === null || star < 0) return exact ?? rest ?? UNKNOWN;
    return elementAt({ prefix, rest, suffix }, at < before ? at : at - length) ?? UNKNOWN;
  });
}
