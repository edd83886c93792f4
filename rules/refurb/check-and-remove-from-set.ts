import { defineRule, isSameCode, Kind, safeIf, soleArgument } from "burnish/plugin";
import { plays, role } from "../shared/roles.js";

const SET = role("set", "remove discard __contains__");

export default defineRule({
  code: "FURB132",
  name: "check-and-remove-from-set",
  docs:
    "`discard` removes an element from a set only if it is there, so no test is needed first. The fix is unsafe: " +
    "a subclass may give `remove` a meaning of its own." +
    "\n\nWith `--types`, it is safe for a proven `set`, and such a subclass is not reported.",
  fixable: true,
  methods: {
    remove(call, context) {
      const { semantic, typeOf, edit, report } = context;
      const branch = call.parent?.kind === Kind.ExprStatement ? call.parent.parent : null;
      if (branch?.kind !== Kind.If || branch.body.length > 1 || branch.clauses.length > 0) return;
      const { test } = branch;
      const set = call.func.value;
      const element = soleArgument(call);
      if (element === null || test.kind !== Kind.Compare || test.ops.length > 1 || test.ops[0] !== "in") return;
      if (!isSameCode(test.left, element) || !isSameCode(test.comparators[0], set)) return;
      if (semantic.onlyBindingOf(set) === null || typeOf(set).isInstance("builtins.set") !== "yes") return;
      const proof = plays(context, set, SET);
      if (proof === "no" || semantic.mayHaveEffects(element)) return;
      report(branch, "Testing for the element and then removing it is what `discard` does", () =>
        safeIf(
          proof === "yes" && !semantic.hasEffects(element),
          "Use `discard`",
          edit.replaceStatement(branch, edit.unparse(edit.expression`${set}.discard(${element})`).text),
        ),
      );
    },
  },
});
