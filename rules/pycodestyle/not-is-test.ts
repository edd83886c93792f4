import { defineRule } from "burnish/plugin";
import { checkNegated } from "./shared/comparisons.js";

export default defineRule({
  code: "E714",
  name: "not-is-test",
  docs: "`not a is b` can be misread as `(not a) is b`. `a is not b` cannot.",
  fixable: true,
  nodes: { UnaryOp: (negation, context) => checkNegated(negation, "is", context) },
});
