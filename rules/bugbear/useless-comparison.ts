import { defineRule, Kind } from "burnish/plugin";
import { endsCell } from "../shared/cells.js";
import { onEach } from "../shared/per-file.js";
import { idleStatements } from "./shared/idle-statements.js";

export default defineRule({
  code: "B015",
  name: "useless-comparison",
  docs: "A comparison on its own does nothing. An `assert`, a `return` or an assignment was probably meant. One that ends a notebook cell is accepted.",
  ...onEach(idleStatements, (statement, context) => {
    if (statement.value.kind !== Kind.Compare || endsCell(context.source, statement)) return;
    context.report(statement.value, "The result of this comparison is not used");
  }),
});
