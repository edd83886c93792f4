import { defineRule, Kind, safe } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { emptyReturns } from "../shared/subjects.js";
import { hasResult } from "./shared/exits.js";

export default defineRule({
  code: "RET502",
  name: "implicit-return-value",
  docs: "In a function that has a result elsewhere, a bare `return` looks like a slip. `return None` shows the intent.",
  fixable: true,
  ...onEach(emptyReturns, (statement, { semantic, report, edit }) => {
    if (statement.value !== null) return;
    const definition = semantic.scopeOf(statement).node;
    if (definition.kind !== Kind.FunctionDef || !hasResult(semantic, definition)) return;
    report(statement, "This `return` has no value, though others in the function do", () =>
      safe("Return `None`", edit.replace(statement, "return None")),
    );
  }),
});
