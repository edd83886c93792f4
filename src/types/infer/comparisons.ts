import type { Compare, CompareOperator, Node } from "../../syntax/tree.js";
import { constraintsOf, upperBound } from "../annotations/type-variables.js";
import { typed } from "../calls/arguments.js";
import { callSpecial } from "../calls/call.js";
import { definesOutsideStdlib, enumMembers } from "../classes/enums.js";
import { typedDictKeys } from "../classes/fields.js";
import { isProtocol, isTypedDictInstance } from "../classes/mro.js";
import { capture, report } from "../engine/notes.js";
import { isCautious } from "../engine/program.js";
import type { Scope } from "../flow/scope.js";
import { runtimeInstance } from "../members/meta.js";
import { quoted } from "../model/display.js";
import { intersect, subtract } from "../model/intersection.js";
import { sameType } from "../model/keys.js";
import { boolType, objectType } from "../model/known.js";
import {
  boolLiteral,
  integerOf,
  isInstanceOf,
  isNone,
  isObject,
  type LiteralType,
  membersOf,
  PENDING,
  stringOf,
  TRUTHY,
  type TupleShape,
  type Type,
  UNKNOWN,
} from "../model/type.js";
import { mapUnion, union } from "../model/union.js";
import { equalityOf } from "../narrow/equality.js";
import { areDisjoint } from "../relations/disjoint.js";
import { checkTruthTest, truthOf, truthType } from "../relations/truthiness.js";
import { infer } from "./expressions.js";
import { iteratedShape } from "./iteration.js";
import { callOperator, pairwise } from "./operators.js";
import { indexableShape } from "./subscripts.js";

type RichOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";

const METHODS: Readonly<Record<RichOperator, [own: string, reflected: string]>> = {
  "==": ["__eq__", "__eq__"],
  "!=": ["__ne__", "__ne__"],
  "<": ["__lt__", "__gt__"],
  "<=": ["__le__", "__ge__"],
  ">": ["__gt__", "__lt__"],
  ">=": ["__ge__", "__le__"],
};
/** A recursive named tuple could otherwise be compared for ever. */
const MAX_NESTING = 8;

export function comparisonType(node: Compare, scope: Scope): Type {
  const operands = [node.left, ...node.comparators].map((each) => infer(each, scope));
  const results: Type[] = [];
  let isDecided = false;
  for (const [at, op] of node.ops.entries()) {
    const [left, right] = [operands[at], operands[at + 1]];
    const result = left === PENDING || right === PENDING ? boolType() : new Comparison(node).of(left, op, right);
    if (result === null)
      report("unsupported-operator", node, `\`${op}\` does not work between ${quoted(left)} and ${quoted(right)}`);
    const type = result ?? (op.endsWith("in") ? boolType() : UNKNOWN);
    const isLast = at === node.ops.length - 1;
    if (!isLast) checkTruthTest(type, node);
    const truth = isLast ? null : truthOf(type);
    if (isDecided || truth === true) continue;
    isDecided = truth === false;
    results.push(isLast || isDecided ? type : subtract(type, TRUTHY));
  }
  return union(results);
}

/** There is only one object of this type. */
export function isSingleton(type: Type): boolean {
  if (type.kind === "literal") return type.base === "bool";
  if (type.kind === "class") return type.instance === null;
  if (type.kind !== "instance") return ["enum-member", "function", "module", "special"].includes(type.kind);
  return (
    isNone(type) ||
    isInstanceOf(type, "types.EllipsisType") ||
    isInstanceOf(type, "types.NotImplementedType") ||
    enumMembers(type.cls)?.names.length === 1
  );
}

/** What identity can tell of a value: nothing of its `NewType` or type variable. */
export function identityOf(type: Type): Type {
  return mapUnion(type, (each) => {
    if (each.kind === "typevar") return identityOf(upperBound(each));
    if (each.kind === "intersection")
      return each.negative
        .filter((out) => out.kind !== "literal" || isSingleton(out))
        .reduce(subtract, intersect(each.positive.map(identityOf)));
    return each.kind === "instance" ? runtimeInstance(each) : each;
  });
}

function holds(order: number, op: RichOperator): boolean {
  return { "==": order === 0, "!=": order !== 0, "<": order < 0, "<=": order <= 0, ">": order > 0, ">=": order >= 0 }[
    op
  ];
}

function compareLiterals(left: LiteralType, op: RichOperator, right: LiteralType): Type | null {
  const [a, b] = [integerOf(left) ?? left.value, integerOf(right) ?? right.value];
  if (typeof a === typeof b && (typeof a === "bigint" || left.base === right.base))
    return boolLiteral(holds(a < b ? -1 : a > b ? 1 : 0, op));
  return op === "==" || op === "!=" ? boolLiteral(op === "!=") : null;
}

class Comparison {
  private depth = 0;

  constructor(private readonly node: Node) {}

  /** Null if the operator is not supported. */
  of(left: Type, op: CompareOperator, right: Type): Type | null {
    if (op === "is" || op === "is not") {
      const [a, b] = [identityOf(left), identityOf(right)];
      const isSame = areDisjoint(a, b) ? false : isSingleton(a) && sameType(a, b) ? true : null;
      return truthType(isSame === null ? null : isSame === (op === "is"));
    }
    if (left.kind === "typevar" && sameType(left, right) && constraintsOf(left.info).length > 0) {
      const results = constraintsOf(left.info).map((each) => this.of(each, op, each));
      return results.every((each) => each !== null) ? union(results) : null;
    }
    if (op.endsWith("in") && left.kind === "union" && right.kind === "instance" && right.tuple !== null) {
      const found = this.contains(right, left) ?? null;
      return truthType(found === null ? null : found === (op === "in"));
    }
    return pairwise(left, right, (one, other) => {
      if (op !== "in" && op !== "not in") return this.rich(one, op, other);
      const found = this.contains(other, one);
      return found === undefined ? null : truthType(found === null ? null : found === (op === "in"));
    });
  }

  private rich(left: Type, op: RichOperator, right: Type): Type | null {
    const isEquality = op === "==" || op === "!=";
    if (left.kind === "dynamic" || right.kind === "dynamic") return left.kind === "dynamic" ? left : right;
    if (left.kind === "literal" && right.kind === "literal") return compareLiterals(left, op, right);
    if (isEquality && left.kind === "subclass" && left.of.kind === "dynamic" && !isCautious()) return boolType();
    if (isEquality && (isExcludedBy(left, right) || isExcludedBy(right, left))) return boolLiteral(op === "!=");
    const isEqual = isEquality ? equalityOf(left, right) : null;
    if (isEqual !== null) return boolLiteral(isEqual === (op === "=="));
    const [a, b] = [left, right].map((each) =>
      each.kind === "instance" && (each.tuple || !definesOutsideStdlib(each.cls, METHODS[op][0]))
        ? indexableShape(each)
        : null,
    );
    if (a !== null && b !== null && this.depth < MAX_NESTING) {
      this.depth++;
      const result =
        a.rest === null && b.rest === null ? this.fixedTuples(a.prefix, op, b.prefix) : this.openTuples(a, op, b);
      this.depth--;
      return result;
    }
    // Any class at all may stand behind such a type, and some, such as arrays, compare to no `bool`.
    if (isCautious() && [left, right].some(isOpenEnded)) return UNKNOWN;
    return callOperator(left, ...METHODS[op], right) ?? (isEquality ? boolType() : null);
  }

  private areEqual(left: Type, right: Type): boolean | null {
    const result = this.of(left, "==", right) ?? objectType();
    checkTruthTest(result, this.node);
    const truth = truthOf(result);
    // Containers take identity for equality, whatever `__eq__` says.
    return truth === false && left.kind === "instance" && left.tuple === null && !areDisjoint(left, right)
      ? null
      : truth;
  }

  /** The first pair of elements that differ decides, or else the lengths. */
  private fixedTuples(left: readonly Type[], op: RichOperator, right: readonly Type[]): Type | null {
    const results: Type[] = [];
    for (let at = 0; at < Math.min(left.length, right.length); at++) {
      const isEqual = this.areEqual(left[at], right[at]);
      if (isEqual === true) continue;
      const result = op === "==" || op === "!=" ? boolLiteral(op === "!=") : this.of(left[at], op, right[at]);
      if (result === null) return null;
      results.push(result);
      if (isEqual === false) return union(results);
    }
    return union([...results, boolLiteral(holds(left.length - right.length, op))]);
  }

  private openTuples(left: TupleShape, op: RichOperator, right: TupleShape): Type | null {
    if (op === "==" || op === "!=") return boolType();
    const at = (shape: TupleShape, index: number): Type | undefined =>
      shape.prefix[index] ?? (shape.rest === null ? undefined : union([shape.rest, ...shape.suffix]));
    const results: Type[] = [];
    for (let index = 0; index <= Math.max(left.prefix.length, right.prefix.length); index++) {
      const [one, other] = [at(left, index), at(right, index)];
      const result = one === undefined || other === undefined ? boolType() : this.of(one, op, other);
      if (result === null) return null;
      results.push(result);
    }
    return union([...results, boolType()]);
  }

  /** Undefined if `in` is not supported, and null if its answer varies. */
  private contains(container: Type, item: Type): boolean | null | undefined {
    if (
      container.kind === "literal" &&
      item.kind === "literal" &&
      typeof container.value === "string" &&
      item.base === container.base
    ) {
      return container.value.includes(String(item.value));
    }
    if (isTypedDictInstance(container) && typedDictKeys(container).get(stringOf(item) ?? "")?.default === null)
      return true;
    if (container.kind === "instance" && container.tuple?.rest === null) {
      const matches = container.tuple.prefix.map((each) => this.areEqual(each, item));
      return matches.includes(true) || (matches.includes(null) ? null : false);
    }
    const result = callSpecial(container, "__contains__", [typed(item)]);
    if (result === null)
      return capture(() => iteratedShape(container, false, this.node)).notes === null ? null : undefined;
    checkTruthTest(result.type, this.node);
    return result.problems.length > 0 ? undefined : truthOf(result.type);
  }
}

function isOpenEnded(type: Type): boolean {
  if (type.kind === "intersection") return type.positive.every(isOpenEnded);
  if (type.kind === "typevar") return membersOf(upperBound(type)).some(isOpenEnded);
  return isObject(type) || (type.kind === "instance" && isProtocol(type.cls));
}

function isExcludedBy(type: Type, value: Type): boolean {
  return (
    type.kind === "intersection" &&
    value.kind === "literal" &&
    type.positive.some(({ kind }) => kind === "literal-string") &&
    areDisjoint(type, value)
  );
}
