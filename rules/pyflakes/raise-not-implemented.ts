import { defineRule, Kind, safeIf, withoutCall } from "burnish/plugin";
import { catchesAnywhere } from "../shared/handlers.js";
import { perFile } from "../shared/per-file.js";

/** Whether the file catches only one of the two errors, or looks at whatever it has caught. */
const tellsErrorsApart = perFile(
  (semantic) =>
    ["TypeError", "NotImplementedError", "RuntimeError"].some((name) => catchesAnywhere(semantic, name)) ||
    semantic.bindings.some(({ node, isUsed }) => {
      const caught = isUsed && node.kind === Kind.ExceptHandler ? node.type : null;
      return caught !== null && /^(?:Base)?Exception$/.test(semantic.builtinName(caught) ?? "");
    }),
);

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
          !tellsErrorsApart(semantic),
          "Raise `NotImplementedError`",
          edit.replace(raised, edit.use("builtins.NotImplementedError", raised)),
        ),
      );
    },
  },
});
