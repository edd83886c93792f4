import { defineRule } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { checkShortCircuit, operationsWithConstant } from "./shared/boolean-operations.js";

export default defineRule({
  code: "SIM223",
  name: "expr-and-false",
  docs: `An operand that is always false ends an \`and\`, and in a condition decides it.

The fix is unsafe: the constant is often a slip, or left from debugging, and the fix deletes the code that was meant.`,
  fixable: true,
  ...onEach(operationsWithConstant, (operation, context) => {
    if (operation.op === "and") checkShortCircuit(operation, context);
  }),
});
