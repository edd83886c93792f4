import { defineRule } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { checkOpposites, operationsWithNegatedName } from "./shared/boolean-operations.js";

export default defineRule({
  code: "SIM221",
  name: "expr-or-not-expr",
  docs: "`x or not x` is never false. The fix is unsafe: the value may be a true `x`, such as `1`, and not `True`.",
  fixable: true,
  ...onEach(operationsWithNegatedName, (operation, context) => {
    if (operation.op === "or") checkOpposites(operation, context);
  }),
});
