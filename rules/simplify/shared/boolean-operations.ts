import {
  type BoolOp,
  type Expression,
  Kind,
  type RuleContext,
  range,
  type SemanticModel,
  unsafe,
} from "burnish/plugin";
import { nodesWhere } from "../../shared/per-file.js";
import { isCondition, negatedOperand } from "./conditions.js";
import { truthOf } from "./truthiness.js";

export const operationsWithNegatedName = nodesWhere(
  Kind.BoolOp,
  ({ values }) => values.some(isNegatedName) && values.some(isName),
);

export const operationsWithConstant = nodesWhere(
  Kind.BoolOp,
  (operation, semantic) => decisiveOperand(semantic, operation) >= 0,
);

function isName({ kind }: Expression): boolean {
  return kind === Kind.Name;
}

function isNegatedName(value: Expression): boolean {
  return negatedOperand(value)?.kind === Kind.Name;
}

/** The index of the first operand that is always true in an `or`, or always false in an `and`, or else -1. */
function decisiveOperand(semantic: SemanticModel, { op, values }: BoolOp): number {
  for (let index = 0; index < values.length; index++)
    if (truthOf(semantic, values[index]) === (op === "or")) return index;
  return -1;
}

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
  const index = decisiveOperand(semantic, operation);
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
