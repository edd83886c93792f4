import {
  type Code,
  type Compare,
  type CompareOperator,
  type Editor,
  type Expression,
  type Fix,
  isSameCode,
  Kind,
  type RuleContext,
  safe,
  safeIf,
  type UnaryOp,
  type Verdict,
} from "burnish/plugin";
import { narrowed } from "../../shared/per-file.js";
import { BOOLEAN, plays } from "../../shared/roles.js";
import { unusualComparisons } from "../../shared/subjects.js";
import { givesBool, PLAIN_EQUALITY } from "../../shared/truth.js";

/** One `==` or `!=` of a comparison, with the singleton on one of its sides. */
export interface SingletonTest {
  readonly index: number;
  readonly singleton: Expression;
}

const DISPLAYS = new Set([
  Kind.Tuple,
  Kind.List,
  Kind.SetDisplay,
  Kind.Dict,
  Kind.ListComp,
  Kind.SetComp,
  Kind.DictComp,
]);
const OTHER_LITERALS = new Set([Kind.Str, Kind.Bytes, Kind.NumberLiteral]);

/** The comparisons that may test for equality with `None`, `True` or `False`. */
export const singletonComparisons = narrowed(
  unusualComparisons,
  ({ left, ops, comparators }) =>
    ops.length > 1 || ((ops[0] === "==" || ops[0] === "!=") && (isSingleton(comparators[0]) || isSingleton(left))),
);

function isSingleton({ kind }: Expression): boolean {
  return kind === Kind.None || kind === Kind.BooleanLiteral;
}

/** Where a comparison tests for equality with a literal of this kind. Tests between two literals are left out. */
export function singletonTests(compare: Compare, kind: Kind.None | Kind.BooleanLiteral): SingletonTest[] {
  const tests: SingletonTest[] = [];
  const { ops, comparators } = compare;
  for (let index = 0; index < ops.length; index++) {
    if (ops[index] !== "==" && ops[index] !== "!=") continue;
    const left = index === 0 ? compare.left : comparators[index - 1];
    const right = comparators[index];
    if (left.kind !== kind && right.kind !== kind) continue;
    if (OTHER_LITERALS.has(left.kind) || OTHER_LITERALS.has(right.kind)) continue;
    if (index === 0 && left.kind === kind) tests.push({ index, singleton: left });
    const isRepeat = kind === Kind.BooleanLiteral && ops[index] === "==" && isSameCode(left, right);
    if (right.kind === kind && !isRepeat) tests.push({ index, singleton: right });
  }
  return tests;
}

/** A comparison's operands as they are written, joined by other operators. */
function withOperators(edit: Editor, compare: Compare, ops: readonly CompareOperator[]): Code {
  const operands = [compare.left, ...compare.comparators].map((operand) => edit.codeWithParens(operand));
  return edit.expression(["", ...ops.map((op) => ` ${op} `), ""], ...operands);
}

/** Whether the other side's type proves that comparing it with the singleton is only a test of truth or identity. */
export function isPlainTest(context: RuleContext, compare: Compare, singleton: Expression): Verdict {
  if (compare.ops.length > 1) return "unknown";
  const other = singleton === compare.left ? compare.comparators[0] : compare.left;
  if (singleton.kind !== Kind.None)
    return other.kind === Kind.Compare ? givesBool(context, other) : plays(context, other, BOOLEAN);
  if (plays(context, other, PLAIN_EQUALITY) === "yes") return "yes";
  return givesBool(context, compare) === "no" ? "no" : "unknown";
}

/** One fix for all the singletons of a comparison, whichever rule found them, by whether it is proven safe. */
export function singletonFixes(context: RuleContext, compare: Compare): Record<"yes" | "unknown", () => Fix> {
  return { yes: () => singletonFix(context, compare, true), unknown: () => singletonFix(context, compare, false) };
}

function singletonFix(context: RuleContext, compare: Compare, isProven: boolean): Fix {
  const { edit, isEnabled } = context;
  const test = compare.ops.length === 1 && isEnabled("E712") ? truthTest(edit, compare) : null;
  if (test !== null) return safeIf(isProven, "Test the value itself", edit.replaceExpression(compare, test));
  return safeIf(isProven, "Compare by identity", edit.replaceExpression(compare, withIdentityTests(context, compare)));
}

function truthTest(edit: Editor, { left, ops, comparators: [right] }: Compare): Code | null {
  const [literal, other] = left.kind === Kind.BooleanLiteral ? [left, right] : [right, left];
  if (literal.kind !== Kind.BooleanLiteral) return null;
  const subject = edit.codeWithParens(other);
  const test = literal.value === (ops[0] === "==") ? subject : edit.expression`not ${subject}`;
  return literal.parens > 0 ? edit.expression`(${test})` : test;
}

function withIdentityTests({ edit, isEnabled }: RuleContext, compare: Compare): Code {
  const tests = [
    ...(isEnabled("E711") ? singletonTests(compare, Kind.None) : []),
    ...(isEnabled("E712") ? singletonTests(compare, Kind.BooleanLiteral) : []),
  ];
  const operands = [compare.left, ...compare.comparators];
  const comparesDisplay = ({ index }: SingletonTest): boolean =>
    DISPLAYS.has(operands[index].kind) || DISPLAYS.has(operands[index + 1].kind);
  // That rule would put the `==` back.
  if (isEnabled("F632") && tests.some(comparesDisplay)) edit.decline();
  const ops = [...compare.ops];
  for (const { index } of tests) ops[index] = compare.ops[index] === "==" ? "is" : "is not";
  return withOperators(edit, compare, ops);
}

/** Reports `not a <op> b`, for an operator that has a negated form of its own. */
export function checkNegated(negation: UnaryOp, op: "in" | "is", { report, edit }: RuleContext): void {
  const { operand } = negation;
  if (negation.op !== "not" || operand.kind !== Kind.Compare || operand.ops.length > 1 || operand.ops[0] !== op) return;
  const opposite = op === "in" ? "not in" : "is not";
  report(operand, `\`not a ${op} b\` is clearer as \`a ${opposite} b\``, () =>
    safe(`Use \`${opposite}\``, edit.replaceExpression(negation, withOperators(edit, operand, [opposite]))),
  );
}
