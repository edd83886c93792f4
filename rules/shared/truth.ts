/** What `--types` proves about comparisons and other conditions. */
import {
  type Compare,
  type CompareOperator,
  type Expression,
  Kind,
  type RuleContext,
  type Verdict,
} from "burnish/plugin";
import { allOf, BOOLEAN, DICTS, plays, role } from "./roles.js";

const VALUE_CLASSES = `int float complex str bytes bytearray list tuple set frozenset range ${DICTS} types.NoneType
  collections.deque datetime.date datetime.datetime datetime.time datetime.timedelta decimal.Decimal fractions.Fraction
  pathlib.PurePath uuid.UUID`;

/** Any class that leaves `==` and `!=` as the standard library has them. */
export const PLAIN_EQUALITY = role(`object enum.Enum ${VALUE_CLASSES}`, "__eq__ __ne__");
export const PLAIN_ORDER = role(`object ${VALUE_CLASSES}`, "__lt__ __le__ __gt__ __ge__");
const STANDARD_VALUE = role(VALUE_CLASSES);
const DERIVED_INEQUALITY = role("object", "__ne__");
const ANY_CLASS = role("object");

/** Whether the value of a condition is a `bool`. */
export function givesBool(context: RuleContext, condition: Expression): Verdict {
  if (condition.kind === Kind.BoolOp) return allOf(condition.values.map((each) => givesBool(context, each)));
  const verdict = plays(context, condition, BOOLEAN);
  if (verdict !== "yes" || condition.kind !== Kind.Compare) return verdict;
  const operands = [condition.left, ...condition.comparators];
  return condition.ops.every((op, at) => leftDecides(context, operands[at], op, operands[at + 1])) ? "yes" : "unknown";
}

/** Whether `==` and `!=` between the two sides give opposite `bool`s. */
export function hasOpposite(context: RuleContext, compare: Compare): Verdict {
  const verdict = givesBool(context, compare);
  if (verdict !== "yes" || (compare.ops[0] !== "==" && compare.ops[0] !== "!=")) return verdict;
  // `object.__ne__` negates a class's own `__eq__`, but that of `str` or `dict` does not.
  const isConsistent = (operand: Expression): boolean =>
    plays(context, operand, PLAIN_EQUALITY) === "yes" ||
    (plays(context, operand, DERIVED_INEQUALITY) === "yes" && plays(context, operand, STANDARD_VALUE) === "no");
  const [right] = compare.comparators;
  const isOneWay = compare.ops[0] === "==" || plays(context, compare.left, PLAIN_EQUALITY) === "yes";
  return isOneWay && isConsistent(compare.left) && isConsistent(right) ? "yes" : "unknown";
}

/** Whether the class of a value is known, whichever it is. */
export function hasKnownClass(context: RuleContext, value: Expression): boolean {
  return plays(context, value, ANY_CLASS) === "yes" || plays(context, value, STANDARD_VALUE) === "yes";
}

/** The stubs say that `1 == x` is a `bool`, although `int` hands the question on to a class that it does not know. */
function leftDecides(context: RuleContext, left: Expression, op: CompareOperator, right: Expression): boolean {
  if (op.startsWith("is") || op.endsWith("in")) return true;
  const plain = op === "==" || op === "!=" ? PLAIN_EQUALITY : PLAIN_ORDER;
  const [first, second] = [left, right].map((operand) => plays(context, operand, plain));
  return first !== "unknown" && (second === "yes" || second === first);
}
