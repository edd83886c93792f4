import { defineRule } from "burnish/plugin";
import { reportsCompileErrors } from "../shared/compile-errors.js";

export default defineRule({
  code: "F702",
  name: "continue-outside-loop",
  docs: "`continue` does not compile outside the body of a loop. A loop's `else` block is outside it.",
  ...reportsCompileErrors("F702"),
});
