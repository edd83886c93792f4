import { defineRule } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { compoundNegations } from "../shared/subjects.js";
import { checkNegated } from "./shared/comparisons.js";

export default defineRule({
  code: "E714",
  name: "not-is-test",
  docs: "`not a is b` can be misread as `(not a) is b`. `a is not b` cannot.",
  fixable: true,
  ...onEach(compoundNegations, (negation, context) => checkNegated(negation, "is", context)),
});
