import { defineRule, Kind } from "burnish/plugin";
import { isCellOutput } from "./shared/cell-output.js";

export default defineRule({
  code: "B015",
  name: "useless-comparison",
  docs: "A comparison on its own does nothing. An `assert`, a `return` or an assignment was probably meant.",
  nodes: {
    ExprStatement(statement, context) {
      if (statement.value.kind !== Kind.Compare || isCellOutput(statement, context)) return;
      context.report(statement.value, "The result of this comparison is not used");
    },
  },
});
