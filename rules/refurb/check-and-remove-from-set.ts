import { defineRule, isSameCode, Kind, soleArgument, unsafe } from "burnish/plugin";

export default defineRule({
  code: "FURB132",
  name: "check-and-remove-from-set",
  docs:
    "`discard` removes an element from a set only if it is there, so no test is needed first. The fix is unsafe: " +
    "a subclass may give `remove` a meaning of its own.",
  fixable: true,
  methods: {
    remove(call, { semantic, typeOf, edit, report }) {
      const branch = call.parent?.kind === Kind.ExprStatement ? call.parent.parent : null;
      if (branch?.kind !== Kind.If || branch.body.length > 1 || branch.clauses.length > 0) return;
      const { test } = branch;
      const set = call.func.value;
      const element = soleArgument(call);
      if (element === null || test.kind !== Kind.Compare || test.ops.length > 1 || test.ops[0] !== "in") return;
      if (!isSameCode(test.left, element) || !isSameCode(test.comparators[0], set)) return;
      if (semantic.onlyBindingOf(set) === null || typeOf(set).isInstance("builtins.set") !== "yes") return;
      if (semantic.mayHaveEffects(element)) return;
      report(branch, "Testing for the element and then removing it is what `discard` does", () =>
        unsafe(
          "Use `discard`",
          edit.replaceStatement(branch, edit.unparse(edit.expression`${set}.discard(${element})`).text),
        ),
      );
    },
  },
});
