import { type BoolOp, type Compare, defineRule, type Expression, Kind, type Operand, unsafe } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { disjunctions } from "../shared/subjects.js";
import { singleComparison } from "./shared/conditions.js";
import { hasCommentsOnLines } from "./shared/rewrites.js";

export default defineRule({
  code: "SIM109",
  name: "compare-with-tuple",
  docs: `\`a == b or a == c\` is the long way to write \`a in (b, c)\`.

The fix is unsafe: it evaluates every candidate, may reorder the operands, and finds a NaN by identity.`,
  fixable: true,
  ...onEach(disjunctions, (operation, context) => {
    const { report, edit } = context;
    for (const [name, tests] of testsByVariable(operation)) {
      if (tests.length < 2 || hasCommentsOnLines(context, operation)) continue;
      report(operation, `\`${name}\` is compared with several values in turn`, () => {
        const merged = edit.expression`${tests[0].left} in (${tests.map(({ comparators }) => comparators[0])})`;
        const absorbed = new Set<Expression>(tests);
        const operands = operation.values.flatMap<Operand>((value) =>
          value === tests[0] ? merged : absorbed.has(value) ? [] : value,
        );
        return unsafe("Test with `in`", edit.replaceExpression(operation, edit.unparse(edit.join(operands, " or "))));
      });
    }
  }),
});

/** The operands that test two variables for equality, by the name on the left. */
function testsByVariable({ values }: BoolOp): Map<string, Compare[]> {
  const groups = new Map<string, Compare[]>();
  for (const value of values) {
    const test = singleComparison(value, "==");
    if (test?.left.kind !== Kind.Name || test.comparators[0].kind !== Kind.Name) continue;
    if (!groups.get(test.left.id)?.push(test)) groups.set(test.left.id, [test]);
  }
  return groups;
}
