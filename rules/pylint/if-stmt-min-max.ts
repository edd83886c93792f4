import { defineRule, type Expression, Kind, type RuleContext, safeIf } from "burnish/plugin";
import { extremeOf, picksTheSame } from "../shared/extremes.js";
import { definesMethod, mayHaveOwnMethod } from "../shared/own-methods.js";

export default defineRule({
  code: "PLR1730",
  name: "if-stmt-min-max",
  docs:
    "An `if` that only clamps a variable to a bound is `min` or `max`. The fix is unsafe if an operand has effects, " +
    "if `<=` or `>=` compares values that may be unordered, as sets and NaN are, or if assigning runs code.",
  fixable: true,
  nodes: {
    If(branch, context) {
      const { test, body, clauses } = branch;
      const [only] = body;
      if (only.kind !== Kind.Assign || body.length > 1 || clauses.length > 0 || only.targets.length > 1) return;
      const [target] = only.targets;
      const extreme = extremeOf(test, only.value, target);
      if (extreme === null) return;
      const { semantic, source, edit, report } = context;
      const { name, operands } = extreme;
      report(branch, `This \`if\` is \`${name}\` written out`, () => {
        if (!semantic.isBuiltin(name, branch)) return null;
        const call = edit.expression`${name}(${operands})`;
        return safeIf(
          picksTheSame(extreme, context) && !noticesAssignment(target, context),
          `Use \`${name}\``,
          edit.replace(branch, `${source.slice(edit.rangeWithParens(target))} = ${call.text}`),
        );
      });
    },
  },
});

/** After the fix, the target is assigned even when it keeps its value. */
function noticesAssignment(target: Expression, context: RuleContext): boolean {
  const { semantic } = context;
  if (target.kind === Kind.Subscript) return mayHaveOwnMethod(context, target.value, "__setitem__");
  if (target.kind === Kind.Attribute) return definesMethod(semantic, target.attr.id, "__setattr__", "__set__");
  return (
    target.kind === Kind.Name && semantic.scopeOf(target).kind === "class" && !semantic.bindingOf(target)?.shadowed
  );
}
