import { defineRule } from "burnish/plugin";
import { reportsCompileErrors } from "../shared/compile-errors.js";

export default defineRule({
  code: "F701",
  name: "break-outside-loop",
  docs: "`break` does not compile outside the body of a loop. A loop's `else` block is outside it.",
  ...reportsCompileErrors("F701"),
});
