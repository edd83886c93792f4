import { defineRule, safe, withoutCall } from "burnish/plugin";

export default defineRule({
  code: "F901",
  name: "raise-not-implemented",
  docs: "`NotImplemented` is a value for operators to return. Raising it gives `TypeError`; the exception is `NotImplementedError`.",
  fixable: true,
  nodes: {
    Raise({ exc }, { semantic, edit, report }) {
      const raised = exc && withoutCall(exc);
      if (raised === null || semantic.builtinName(raised) !== "NotImplemented") return;
      report(raised, "`NotImplemented` is not an exception", () =>
        safe("Raise `NotImplementedError`", edit.replace(raised, edit.use("builtins.NotImplementedError", raised))),
      );
    },
  },
});
