/** Arithmetic and the other binary and unary operators. */

import { Kind } from "../../syntax/kind.js";
import type { AugAssign, BinaryOperator, BinOp, Expression, UnaryOp } from "../../syntax/tree.js";
import { isTypeForm, unionOfForms } from "../annotations/form-values.js";
import { constraintsOf } from "../annotations/type-variables.js";
import { typed, written } from "../calls/arguments.js";
import { callSpecial, commitArguments } from "../calls/call.js";
import { derivesFrom } from "../classes/mro.js";
import { report } from "../engine/notes.js";
import { isCautious, pythonVersion } from "../engine/program.js";
import type { Scope } from "../flow/scope.js";
import { classMember } from "../members/class-members.js";
import { specialMethod } from "../members/lookup.js";
import { instanceFallback } from "../members/meta.js";
import { quoted } from "../model/display.js";
import { sameType } from "../model/keys.js";
import { intType, knownInstance } from "../model/known.js";
import { concatenate, elementsOf, tupleOf } from "../model/tuples.js";
import {
  boolLiteral,
  integerOf,
  intLiteral,
  isInstanceOf,
  isNone,
  LITERAL_STRING,
  type LiteralType,
  membersOf,
  PENDING,
  type Type,
  textLiteral,
  UNKNOWN,
} from "../model/type.js";
import { mapUnion, union } from "../model/union.js";
import { promote } from "../model/widen.js";
import { isAssignable } from "../relations/assignable.js";
import { truthOf, truthType } from "../relations/truthiness.js";
import { expectedFor } from "./assignments.js";
import { infer, inferTest, MAX_LITERAL_LENGTH } from "./expressions.js";

const METHODS: Readonly<Record<BinaryOperator, string>> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "@": "matmul",
  "/": "truediv",
  "%": "mod",
  "**": "pow",
  "<<": "lshift",
  ">>": "rshift",
  "|": "or",
  "^": "xor",
  "&": "and",
  "//": "floordiv",
};
const UNARY_METHODS = { "-": "__neg__", "+": "__pos__", "~": "__invert__" };
const DISPLAYS = new Set([
  Kind.List,
  Kind.SetDisplay,
  Kind.Dict,
  Kind.ListComp,
  Kind.SetComp,
  Kind.DictComp,
  Kind.Tuple,
  Kind.BinOp,
]);
/** With more pairs of operands than this, their literals are given up. */
const MAX_PAIRS = 256;

export function binaryType(node: BinOp, scope: Scope, expected: Type | null): Type {
  const operand = (each: Expression) => infer(each, scope, DISPLAYS.has(each.kind) ? expected : null);
  const [left, right] = [operand(node.left), operand(node.right)];
  return (
    applyOperator(left, node.op, right, node, scope) ??
    withRightInContext(left, node, scope) ??
    unsupported(left, node.op, right, node)
  );
}

/** A display on the right may fit once it knows what the method takes. */
function withRightInContext(left: Type, { op, right }: BinOp, scope: Scope): Type | null {
  const result = right.kind === Kind.Dict ? callSpecial(left, `__${METHODS[op]}__`, [written(right, scope)]) : null;
  return result?.isDefinite && result.problems.length === 0 ? result.type : null;
}

function unsupported(left: Type, op: string, right: Type, node: BinOp | AugAssign): Type {
  report("unsupported-operator", node, `\`${op}\` does not work between ${quoted(left)} and ${quoted(right)}`);
  return UNKNOWN;
}

/** Applies something to each pair of members of two unions. Null if it fails for any. */
export function pairwise(left: Type, right: Type, apply: (left: Type, right: Type) => Type | null): Type | null {
  const isLarge = membersOf(left).length * membersOf(right).length > MAX_PAIRS;
  const results: Type[] = [];
  for (const one of membersOf(isLarge ? forgetLiterals(left) : left)) {
    for (const other of membersOf(isLarge ? forgetLiterals(right) : right)) {
      const result = apply(one, other);
      if (result === null) return null;
      results.push(result);
    }
  }
  return union(results);
}

function forgetLiterals(type: Type): Type {
  return mapUnion(type, (each) =>
    each.kind === "literal" || each.kind === "enum-member" ? instanceFallback(each) : each,
  );
}

function applyOperator(
  left: Type,
  op: BinaryOperator,
  right: Type,
  node: BinOp | AugAssign,
  scope: Scope,
): Type | null {
  if (left === PENDING || right === PENDING) return PENDING;
  const apply = (one: Type, other: Type): Type | null => {
    if (one.kind === "dynamic" || other.kind === "dynamic") return one.kind === "dynamic" ? one : other;
    const constraints = one.kind === "typevar" ? constraintsOf(one.info) : [];
    if (constraints.length > 0)
      return withConstraints(one, constraints, (each) => pairwise(each, sameType(one, other) ? each : other, apply));
    if (other.kind === "typevar" && constraintsOf(other.info).length > 0) {
      return withConstraints(other, constraintsOf(other.info), (each) => pairwise(one, each, apply));
    }
    const isUnion =
      op === "|" && node.kind === Kind.BinOp && isTypeForm(one) && isTypeForm(other) && !(isNone(one) && isNone(other));
    if (isUnion && !hasOwnOr(one) && (pythonVersion() >= 10 || scope.module.isStub || one.kind !== "class"))
      return unionOfForms(one, other, node, scope);
    const isOpenUnion =
      op === "|" &&
      pythonVersion() >= 10 &&
      [one, other].some(({ kind }) => kind === "subclass") &&
      [one, other].every((each) => each.kind === "subclass" || isTypeForm(each));
    if (isOpenUnion) return sameType(one, other) ? one : { kind: "form", style: "union", meaning: UNKNOWN };
    const isBadUnion =
      op === "|" &&
      [one, other].some(({ kind }) => kind === "literal") &&
      [one, other].some((each) => each.kind === "class" && !hasOwnOr(each));
    if (isBadUnion && !scope.module.isStub) return null;
    return fold(one, op, other) ?? callOperator(one, `__${METHODS[op]}__`, `__r${METHODS[op]}__`, other);
  };
  return pairwise(left, right, apply);
}

function hasOwnOr(value: Type): boolean {
  const method =
    value.kind === "class" && !value.cls.scope.module.isStdlib ? specialMethod(value, "__or__")?.type : null;
  return method?.kind === "method" && !method.func.info.scope.module.isStdlib;
}

/** The result is the variable itself if each of its constraints gives itself back. */
function withConstraints(
  variable: Type,
  constraints: readonly Type[],
  apply: (constraint: Type) => Type | null,
): Type | null {
  const results = constraints.map(apply);
  if (!results.every((each) => each !== null)) return null;
  return results.every((each, at) => isAssignable(each, constraints[at])) ? variable : union(results);
}

/** Tries the left operand's method and the right one's reflection, in the order in which Python does. */
export function callOperator(left: Type, name: string, reflected: string, right: Type): Type | null {
  const attempts = [() => callSpecial(left, name, [typed(right)]), () => callSpecial(right, reflected, [typed(left)])];
  const [one, other] = [instanceFallback(left), instanceFallback(right)];
  const isSameClass = one.kind === "instance" && other.kind === "instance" && one.cls === other.cls;
  if (isSameClass && reflected.startsWith("__r") && reflected.slice(3) === name.slice(2)) attempts.pop();
  if (one.kind === "instance" && other.kind === "instance" && !isSameClass && derivesFrom(other.cls, one.cls)) {
    const [inherited, own] = [classMember(one, reflected)?.type, classMember(other, reflected)?.type];
    const isOverridden =
      own !== undefined && !(own.kind === "function" && inherited?.kind === "function" && own.info === inherited.info);
    // The left operand may itself be of that subclass, and then goes first after all.
    const results = isOverridden
      ? attempts.map((attempt) => attempt()).filter((each) => each?.problems.length === 0)
      : [];
    if (results.length > 0)
      return union(
        (name.slice(2) === reflected.slice(3) ? results.reverse() : results).map((each) => each?.type ?? UNKNOWN),
      );
  }
  for (const attempt of attempts) {
    const result = attempt();
    if (result?.problems.length === 0) return result.type;
  }
  return null;
}

function fold(left: Type, op: BinaryOperator, right: Type): Type | null {
  if (
    left.kind === "instance" &&
    right.kind === "instance" &&
    left.tuple !== null &&
    right.tuple !== null &&
    op === "+"
  ) {
    const isShort = elementsOf(left.tuple).length + elementsOf(right.tuple).length <= 64;
    return isShort ? tupleOf(concatenate([left.tuple, right.tuple])) : null;
  }
  if (left.kind !== "literal" || right.kind !== "literal") return null;
  const [a, b] = [integerOf(left), integerOf(right)];
  if (a === null || b === null) return foldText(left, op, right);
  const value = foldIntegers(a, op, b);
  if (value === null)
    return op === "/" || (op === "**" && b < 0n) ? knownInstance("builtins.float") : op === "@" ? null : intType();
  if (left.base === "bool" && right.base === "bool" && "|&^".includes(op)) return boolLiteral(value !== 0n);
  return BigInt.asIntN(64, value) === value ? intLiteral(value) : intType();
}

function foldIntegers(a: bigint, op: BinaryOperator, b: bigint): bigint | null {
  const modulo = b === 0n ? null : ((a % b) + b) % b;
  const isSmall = b >= 0n && b <= 64n;
  switch (op) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "%":
      return modulo;
    case "//":
      return modulo === null ? null : (a - modulo) / b;
    case "**":
      return isSmall ? a ** b : null;
    case "<<":
      return isSmall ? a << b : null;
    case ">>":
      return b >= 0n ? a >> b : null;
    case "|":
      return a | b;
    case "&":
      return a & b;
    case "^":
      return a ^ b;
    default:
      return null;
  }
}

function foldText(left: LiteralType, op: BinaryOperator, right: LiteralType): Type | null {
  const [text, other] = typeof left.value === "string" ? [left, right] : [right, left];
  const [value, count] = [String(text.value), integerOf(other)];
  const base = text.base === "bytes" ? "bytes" : "str";
  const length =
    op === "+" && left.base === right.base
      ? value.length + String(other.value).length
      : op === "*" && count !== null && base === "str" && other.base === "int"
        ? value.length * Number(count)
        : null;
  if (length === null) return null;
  if (length > MAX_LITERAL_LENGTH) return base === "str" ? LITERAL_STRING : promote(textLiteral("", base));
  return textLiteral(
    count === null ? value + String(other.value) : length > 0 ? value.repeat(Number(count)) : "",
    base,
  );
}

export function augmentedType(node: AugAssign, scope: Scope): Type {
  const { target, op, value } = node;
  const left = infer(target, scope);
  const args = [written(value, scope)];
  const inPlace = membersOf(left).map((each) =>
    each.kind === "dynamic" ? null : callSpecial(each, `__i${METHODS[op]}__`, args),
  );
  const chosen = inPlace.find((each) => each !== null);
  if (chosen && inPlace.length === 1) commitArguments(chosen, args);
  const context = DISPLAYS.has(value.kind) ? (chosen?.checked[0]?.context ?? expectedFor(target, scope)) : null;
  const right = chosen && inPlace.length === 1 ? (chosen.checked[0]?.type ?? UNKNOWN) : infer(value, scope, context);
  const results = membersOf(left).map((each, at) => {
    const result = inPlace[at];
    if (result?.isDefinite && result.problems.length === 0) return result.type;
    const plain = result?.isDefinite ? null : applyOperator(each, op, right, node, scope);
    return result && plain ? union([result.type, plain]) : plain;
  });
  if (results.includes(null)) unsupported(left, `${op}=`, right, node);
  return union(results.map((each, at) => each ?? inPlace[at]?.type ?? UNKNOWN));
}

export function unaryType(node: UnaryOp, scope: Scope): Type {
  const { op } = node;
  if (op === "not") {
    const operand = inferTest(node.operand, scope);
    const truth = truthOf(operand);
    return operand.kind === "never" ? operand : truthType(truth === null ? null : !truth);
  }
  const operand = infer(node.operand, scope);
  const apply = (each: Type): Type | null => {
    const value = integerOf(each);
    if (value !== null) return intLiteral(op === "-" ? -value : op === "~" ? ~value : value);
    if (each.kind === "typevar" && constraintsOf(each.info).length > 0)
      return withConstraints(each, constraintsOf(each.info), apply);
    if (isInstanceOf(each, "builtins.float") && op !== "~") return each;
    const result = callSpecial(each, UNARY_METHODS[op], []);
    return result?.isDefinite && result.problems.length === 0 ? result.type : null;
  };
  const results = membersOf(operand.kind === "union" ? forgetLiterals(operand) : operand).map(apply);
  if (results.includes(null))
    report("unsupported-operator", node, `unary \`${op}\` does not work on ${quoted(operand)}`);
  const working = results.filter((each) => each !== null);
  return working.length < results.length && (working.length === 0 || isCautious()) ? UNKNOWN : union(working);
}
