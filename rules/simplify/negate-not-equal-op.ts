import { defineRule } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { compoundNegations } from "../shared/subjects.js";
import { checkNegatedEquality } from "./shared/negated-equality.js";

export default defineRule({
  code: "SIM202",
  name: "negate-not-equal-op",
  docs: `\`not a != b\` is \`a == b\`. Comparison methods, and guards that only raise, are exempt.

The fix is unsafe: a class may make \`==\` return something other than the opposite \`bool\`.

With \`--types\`, it is safe if both sides compare in the standard way, and a comparison that gives no \`bool\` is
not reported.`,
  fixable: true,
  ...onEach(compoundNegations, (negation, context) => checkNegatedEquality(negation, "!=", context)),
});
