import { defineRule, Kind, safeIf } from "burnish/plugin";
import { extremeOf, isNoOrdering, picksTheSame } from "../shared/extremes.js";
import { noticesReassignment } from "../shared/reassignment.js";

export default defineRule({
  code: "PLR1730",
  name: "if-stmt-min-max",
  docs: `An \`if\` that only clamps a variable to a bound is \`min\` or \`max\`. The fix is unsafe if an operand has
effects, if \`<=\` or \`>=\` compares values that may be unordered, as sets and NaN are, or if assigning an
unchanged value could fail, run code or make a new entry.

With \`--types\`, integers, strings and dates make it safe, a class with comparisons of its own makes it unsafe, and
sets and arrays are not reported.`,
  fixable: true,
  nodes: {
    If(branch, context) {
      const { test, body, clauses } = branch;
      const only = body[0];
      if (only.kind !== Kind.Assign || body.length > 1 || clauses.length > 0 || only.targets.length > 1) return;
      const target = only.targets[0];
      const extreme = extremeOf(test, only.value, target);
      if (extreme === null || isNoOrdering(test, extreme, context)) return;
      const { semantic, source, edit, report } = context;
      const { name, operands } = extreme;
      report(branch, `This \`if\` is \`${name}\` written out`, () => {
        if (!semantic.isBuiltin(name, branch)) return null;
        const call = edit.expression`${name}(${operands})`;
        return safeIf(
          picksTheSame(extreme, context) && !noticesReassignment(context, target),
          `Use \`${name}\``,
          edit.replace(branch, `${source.slice(edit.rangeWithParens(target))} = ${call.text}`),
        );
      });
    },
  },
});
