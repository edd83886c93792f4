import {
  type Binding,
  type Code,
  defineRule,
  type Editor,
  type Expression,
  type If,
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
  ...onEach(branchAssignments, ({ statement, first, second }, context) => {
    const target = first.targets[0];
    const { value } = first;
    const otherwise = second.value;
    if (target.kind !== Kind.Name || suspends(value) || suspends(otherwise)) return;
    if (value.kind === Kind.MagicExpression || otherwise.kind === Kind.MagicExpression) return;
    const { semantic, report, edit } = context;
    const { test } = statement;
    const isShortCircuit = shortCircuits(semantic, test, value);
    if (isSurelyTooLong(context, statement, [target, value, otherwise], isShortCircuit)) return;
    if (isStaticCondition(semantic, test)) return;
    const print = isShortCircuit ? operation : choice;
    const line = edit.attempt(() => `${edit.unparse(target)} = ${print(edit, test, value, otherwise)}`);
    if (line === null || !fitsLimit(context, statement.start, line)) return;
    report(statement, `This \`if\` can be written as \`${line}\``, () =>
      hasCommentsOnLines(context, statement) || readsFirstBinding(semantic, otherwise, target)
        ? null
        : unsafe("Assign once", edit.replace(statement, line)),
    );
  }),
});

/** What printing afresh may drop or shorten: spaces, quotes, numbers, and some brackets and commas. */
const DROPPABLE = /[\s"'(),]+|\b\d[\w.]*/g;
/** Comments, escapes, strings or fields that may span lines, and characters of unsure width. */
const UNPREDICTABLE = /[#\\]|"""|'''|\{[^{\r\n]*[\r\n]|[^\s -~]/;

/** Many candidates are too long, and their spelling shows that sooner than printing them would. */
function isSurelyTooLong(
  context: RuleContext,
  { start, test }: If,
  parts: readonly Expression[],
  isShortCircuit: boolean,
): boolean {
  let code = isShortCircuit ? "" : context.source.slice(test);
  for (let index = 0; index < parts.length; index++) code += ` ${context.source.slice(parts[index])}`;
  return !fitsLimit(context, start, leastPrinted(code) + (isShortCircuit ? " =  or " : " =  if  else "));
}

/** A text that is no longer than expressions will be, once they are printed afresh. */
function leastPrinted(code: string): string {
  return UNPREDICTABLE.test(code) ? "" : code.replace(DROPPABLE, "");
}

/** Whether the value is the test or its negation, so that `or` or `and` can do the choosing. */
function shortCircuits(semantic: SemanticModel, test: Expression, value: Expression): boolean {
  return (isSameCode(test, value) || negates(test, value) || negates(value, test)) && !semantic.mayHaveEffects(test);
}

function operation(edit: Editor, test: Expression, value: Expression, otherwise: Expression): Code {
  return edit.unparse(edit.join([value, otherwise], isSameCode(test, value) ? " or " : " and "));
}

function choice(edit: Editor, test: Expression, value: Expression, otherwise: Expression): Code {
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
