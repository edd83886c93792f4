import { defineRule } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { checkShortCircuit, operationsWithConstant } from "./shared/boolean-operations.js";

export default defineRule({
  code: "SIM222",
  name: "expr-or-true",
  docs: `An operand that is always true ends an \`or\`, and in a condition decides it.

The fix is unsafe: the constant is often a slip, or left from debugging, and the fix deletes the code that was meant.`,
  fixable: true,
  ...onEach(operationsWithConstant, (operation, context) => {
    if (operation.op === "or") checkShortCircuit(operation, context);
  }),
});
