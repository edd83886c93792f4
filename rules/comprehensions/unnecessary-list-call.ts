import { defineRule, Kind, soleArgument, unsafe } from "burnish/plugin";

export default defineRule({
  code: "C411",
  name: "unnecessary-list-call",
  docs: "A list comprehension already makes a new list. The fix is unsafe, as comments may be lost.",
  fixable: true,
  calls: {
    "builtins.list"(call, { report, edit }) {
      const argument = soleArgument(call);
      if (argument?.kind !== Kind.ListComp) return;
      report(call, "`list` copies a list that a comprehension has just made", () =>
        unsafe("Remove the `list` call", edit.replaceExpression(call, edit.codeWithParens(argument))),
      );
    },
  },
});
