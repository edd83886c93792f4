import { defineRule, safeIf } from "burnish/plugin";
import { extremeOf, isNoOrdering, picksTheSame } from "../shared/extremes.js";

export default defineRule({
  code: "FURB136",
  name: "if-expr-min-max",
  docs:
    "A conditional expression that picks the smaller or larger of two values is `min` or `max`. The fix is unsafe " +
    "if an operand has effects, or if `<=` or `>=` compares values that may be unordered, as sets and NaN are." +
    "\n\nWith `--types`, integers, strings and dates make it safe, a class with comparisons of its own makes it " +
    "unsafe, and sets and arrays are not reported.",
  fixable: true,
  nodes: {
    IfExp(choice, context) {
      const extreme = extremeOf(choice.test, choice.body, choice.orelse);
      if (extreme === null || isNoOrdering(choice.test, extreme, context)) return;
      const { semantic, edit, report } = context;
      const { name, operands } = extreme;
      report(choice, `This conditional expression is \`${name}\` written out`, () => {
        if (!semantic.isBuiltin(name, choice)) return null;
        const call = edit.unparse(edit.expression`${name}(${operands})`);
        return safeIf(picksTheSame(extreme, context), `Use \`${name}\``, edit.replaceExpression(choice, call));
      });
    },
  },
});
