import { defineRule, type If, Kind, nextStatement, range, safeIf } from "burnish/plugin";
import { asBool, isStaticCondition, negatesAsBool, restatesAsBool, returnedBoolean } from "./shared/conditions.js";
import { hasCommentsOnLines } from "./shared/rewrites.js";

export default defineRule({
  code: "SIM103",
  name: "needless-bool",
  docs: `An \`if\` that only chooses between \`return True\` and \`return False\` can return its condition.

The fix is unsafe: a comparison, or the operand of \`not\`, need not be a \`bool\`.

With \`--types\`, it is safe if that is proven to be one, and there is no finding if it is proven not to be.`,
  fixable: true,
  nodes: {
    If(statement, context) {
      const { clauses } = statement;
      const branch = clauses.length > 1 ? clauses[clauses.length - 2] : statement;
      const result = returnedBoolean(branch.body);
      if (result === null || branch.test === null || clauses.at(-1)?.test) return;
      const otherwise = clauses.at(-1)?.body ?? [nextStatement(statement) ?? statement];
      if (returnedBoolean(otherwise) !== !result || isStaticCondition(context.semantic, statement.test)) return;
      const { test } = branch;
      const proof = result ? restatesAsBool(context, test) : negatesAsBool(context, test);
      if (proof === "no") return;
      const { report, edit } = context;
      const whole = range(branch.start, otherwise[0].end);
      report(whole, "The condition can be returned directly", () => {
        if (hasCommentsOnLines(context, whole)) return null;
        const value =
          result && test.kind !== Kind.Compare ? asBool(context, test) : result ? edit.code(test) : edit.negate(test);
        const line = edit.unparse(edit.statements`return ${value}`);
        const indented = `${edit.style.lineEnding}${edit.indentationOf(branch)}${edit.style.indent}`;
        return safeIf(
          proof === "yes",
          "Return the condition",
          edit.replace(whole, isReachedFromAbove(statement) ? `else:${indented}${line}` : line),
        );
      });
    },
  },
});

const JUMPS = new Set([Kind.Return, Kind.Raise, Kind.Continue, Kind.Break]);

/** Whether a branch before the last two may run on into whatever follows the statement. */
function isReachedFromAbove(statement: If): boolean {
  return [statement, ...statement.clauses].slice(0, -2).some(({ body }) => !JUMPS.has(body[body.length - 1].kind));
}
