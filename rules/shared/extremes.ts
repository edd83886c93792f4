import { type Expression, isSameCode, Kind, type RuleContext } from "burnish/plugin";
import { mayBeOtherThan } from "./origins.js";
import { mayHaveOwnMethod } from "./own-methods.js";
import { anyOf, plays, role } from "./roles.js";
import { givesBool, PLAIN_ORDER } from "./truth.js";

const TOTALLY_ORDERED = ["builtins.int", "builtins.str", "builtins.bytes"];
const COMPARISONS = "__lt__ __le__ __gt__ __ge__";
const ORDERED = role(
  "int str bytes datetime.date datetime.datetime datetime.timedelta fractions.Fraction",
  COMPARISONS,
);
const SET = role("typing.AbstractSet");

/** A choice between the two sides of a comparison, as a call of `min` or `max`. */
export interface Extreme {
  readonly name: "min" | "max";
  /** Both functions return the first of two equal arguments, so the one that wins a tie comes first. */
  readonly operands: readonly [Expression, Expression];
  readonly isStrict: boolean;
}

/** Reads "`ifTrue` where the test holds, else `ifFalse`". Null unless the test orders just those two. */
export function extremeOf(test: Expression, ifTrue: Expression, ifFalse: Expression): Extreme | null {
  if (test.kind !== Kind.Compare || test.ops.length !== 1) return null;
  const [op] = test.ops;
  if (op[0] !== "<" && op[0] !== ">") return null;
  const { left } = test;
  const [right] = test.comparators;
  const picksLeft = isSameCode(ifTrue, left) && isSameCode(ifFalse, right);
  if (!picksLeft && !(isSameCode(ifTrue, right) && isSameCode(ifFalse, left))) return null;
  const isStrict = op.length === 1;
  return {
    name: picksLeft === (op[0] === "<") ? "min" : "max",
    operands: picksLeft === isStrict ? [right, left] : [left, right],
    isStrict,
  };
}

/** Whether types prove that the test orders nothing: it asks for a subset, or gives no `bool`, as with arrays. */
export function isNoOrdering(test: Expression, { operands }: Extreme, context: RuleContext): boolean {
  return anyOf(operands.map((each) => plays(context, each, SET))) === "yes" || givesBool(context, test) === "no";
}

/** Whether the call is sure to pick what the comparison picked. `a <= b` is not `not b < a` for sets, or with NaN. */
export function picksTheSame({ operands, isStrict }: Extreme, context: RuleContext): boolean {
  return operands.every((operand) => {
    if (context.semantic.hasEffects(operand)) return false;
    if (plays(context, operand, ORDERED) === "yes") return true;
    const order = plays(context, operand, PLAIN_ORDER);
    if (order === "no" || (order === "unknown" && mayHaveOwnMethod(context, operand, ...PLAIN_ORDER.methods)))
      return false;
    return isStrict || isTotallyOrdered(operand, context);
  });
}

function isTotallyOrdered(operand: Expression, context: RuleContext): boolean {
  if (operand.kind === Kind.NumberLiteral) return true;
  const isDeclared = context.typeOf(operand).isInstance(...TOTALLY_ORDERED) === "yes";
  return isDeclared && !mayBeOtherThan(context, operand, ...TOTALLY_ORDERED, "builtins.bool");
}
