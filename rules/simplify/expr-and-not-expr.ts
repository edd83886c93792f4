import { defineRule } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { checkOpposites, operationsWithNegatedName } from "./shared/boolean-operations.js";

export default defineRule({
  code: "SIM220",
  name: "expr-and-not-expr",
  docs: "`x and not x` is never true. The fix is unsafe: the value may be a false `x`, such as `0`, and not `False`.",
  fixable: true,
  ...onEach(operationsWithNegatedName, (operation, context) => {
    if (operation.op === "and") checkOpposites(operation, context);
  }),
});
