import { defineRule, safe } from "burnish/plugin";
import { exitsOf } from "./shared/exits.js";

export default defineRule({
  code: "RET502",
  name: "implicit-return-value",
  docs: "In a function that has a result elsewhere, a bare `return` looks like a slip. `return None` shows the intent.",
  fixable: true,
  nodes: {
    FunctionDef(definition, { semantic, report, edit }) {
      const exits = exitsOf(semantic, definition);
      if (!exits?.hasResult) return;
      for (const statement of exits.returns) {
        if (statement.value !== null) continue;
        report(statement, "This `return` has no value, though others in the function do", () =>
          safe("Return `None`", edit.replace(statement, "return None")),
        );
      }
    },
  },
});
