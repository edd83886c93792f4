import { type BoolOp, type Expression, Kind, type RuleContext, range, unsafe } from "burnish/plugin";
import { isCondition, negatedOperand } from "./conditions.js";
import { truthOf } from "./truthiness.js";

/** Reports an `and` or `or` that has both a variable and its negation among its operands. */
export function checkOpposites(operation: BoolOp, { semantic, report, edit }: RuleContext): void {
  const { op, values } = operation;
  let names: Set<string> | undefined;
  for (const value of values) {
    const negated = negatedOperand(value);
    if (negated?.kind !== Kind.Name) continue;
    names ??= new Set(values.flatMap((each) => (each.kind === Kind.Name ? each.id : [])));
    if (!names.has(negated.id) || semantic.mayHaveEffects(operation)) continue;
    const result = op === "or" ? "True" : "False";
    report(operation, `\`${negated.id} ${op} not ${negated.id}\` is always ${result.toLowerCase()}`, () =>
      unsafe(`Write \`${result}\``, edit.replaceExpression(operation, result)),
    );
  }
}

/** Reports the operands that a constant makes pointless: a true one in an `or`, or a false one in an `and`. */
export function checkShortCircuit(operation: BoolOp, context: RuleContext): void {
  const { semantic, report, edit } = context;
  const { op, values } = operation;
  const decisive = op === "or";
  const index = values.findIndex((value) => truthOf(semantic, value) === decisive);
  if (index < 0 || semantic.isInStringAnnotation(operation)) return;
  const isTest = isCondition(semantic, operation);
  const matters = (value: Expression): boolean =>
    truthOf(semantic, value) === null && (!isTest || semantic.mayHaveEffects(value));
  const first = values.slice(0, index).findLastIndex(matters) + 1;
  if (first === values.length - 1) return;
  const pointless = range(edit.rangeWithParens(values[first]).start, operation.end);
  report(pointless, `One operand is always ${decisive}, and decides this \`${op}\``, () => {
    const constant = values[index];
    const code = isTest ? edit.code(decisive ? "True" : "False") : edit.unparse(constant);
    // Printed alone, these have no brackets, which they need as operands.
    const isLoose =
      constant.kind === Kind.Tuple ? constant.elts.length > 0 : constant.kind === Kind.Lambda && first > 0;
    const kept = isLoose && !isTest ? `(${code.text})` : code.text;
    return unsafe(
      "Keep only that operand",
      first === 0 ? edit.replaceExpression(operation, kept) : edit.replace(pointless, kept),
    );
  });
}
