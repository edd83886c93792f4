import {
  type Binding,
  type Code,
  defineRule,
  type Expression,
  isSameCode,
  Kind,
  type RuleContext,
  type SemanticModel,
  someNode,
  unsafe,
} from "burnish/plugin";
import { suspends } from "../shared/awaiting.js";
import { fitsLimit, maxLineLength } from "../shared/line-limit.js";
import { onEach } from "../shared/per-file.js";
import { isStaticCondition, negatedOperand } from "./shared/conditions.js";
import { branchAssignments, hasCommentsOnLines } from "./shared/rewrites.js";

export default defineRule({
  code: "SIM108",
  name: "if-else-assignment-to-same-variable",
  docs: `An \`if\` and \`else\` that only choose a variable's value can be one assignment, if that fits on a line.

The fix is unsafe: coverage tools no longer see two branches, and a repeated condition is evaluated once.`,
  fixable: true,
  options: [maxLineLength],
  nodes: onEach(branchAssignments, ({ statement, first, second }, context) => {
    const target = first.targets[0];
    const { value } = first;
    const otherwise = second.value;
    if (target.kind !== Kind.Name || suspends(value) || suspends(otherwise)) return;
    if (value.kind === Kind.MagicExpression || otherwise.kind === Kind.MagicExpression) return;
    const { semantic, report, edit } = context;
    if (isStaticCondition(semantic, statement.test)) return;
    const line = edit.attempt(() => `${edit.unparse(target)} = ${choice(context, statement.test, value, otherwise)}`);
    if (line === null || !fitsLimit(context, statement.start, line)) return;
    report(statement, `This \`if\` can be written as \`${line}\``, () =>
      hasCommentsOnLines(context, statement) || readsFirstBinding(semantic, otherwise, target)
        ? null
        : unsafe("Assign once", edit.replace(statement, line)),
    );
  }),
});

function choice({ semantic, edit }: RuleContext, test: Expression, value: Expression, otherwise: Expression): Code {
  const isSame = isSameCode(test, value);
  if ((isSame || negates(test, value) || negates(value, test)) && !semantic.mayHaveEffects(test)) {
    return edit.unparse(edit.join([value, otherwise], isSame ? " or " : " and "));
  }
  return edit.expression`${edit.unparse(value)} if ${edit.unparse(test)} else ${edit.unparse(otherwise)}`;
}

function negates(negation: Expression, other: Expression): boolean {
  const operand = negatedOperand(negation);
  return operand !== null && isSameCode(operand, other);
}

/** Whether the `else` reads a variable that only the `if` binds, which one assignment would leave undefined. */
function readsFirstBinding(semantic: SemanticModel, value: Expression, target: Expression): boolean {
  const isFirst = (binding: Binding | null): boolean => binding?.node === target && binding.shadowed === null;
  return someNode(value, (node) => node.kind === Kind.Name && isFirst(semantic.bindingOf(node)));
}
