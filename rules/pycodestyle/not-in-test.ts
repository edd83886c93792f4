import { defineRule } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { compoundNegations } from "../shared/subjects.js";
import { checkNegated } from "./shared/comparisons.js";

export default defineRule({
  code: "E713",
  name: "not-in-test",
  docs: "`not a in b` can be misread as `(not a) in b`. `a not in b` cannot.",
  fixable: true,
  ...onEach(compoundNegations, (negation, context) => checkNegated(negation, "in", context)),
});
