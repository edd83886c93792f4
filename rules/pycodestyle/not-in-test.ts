import { defineRule } from "burnish/plugin";
import { checkNegated } from "./shared/comparisons.js";

export default defineRule({
  code: "E713",
  name: "not-in-test",
  docs: "`not a in b` can be misread as `(not a) in b`. `a not in b` cannot.",
  fixable: true,
  nodes: { UnaryOp: (negation, context) => checkNegated(negation, "in", context) },
});
