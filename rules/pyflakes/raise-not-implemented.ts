import { defineRule, safeIf, withoutCall } from "burnish/plugin";
import { catchesAnywhere } from "../shared/handlers.js";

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
        // As it stands, the statement raises `TypeError`.
        safeIf(
          !catchesAnywhere(semantic, "TypeError"),
          "Raise `NotImplementedError`",
          edit.replace(raised, edit.use("builtins.NotImplementedError", raised)),
        ),
      );
    },
  },
});
