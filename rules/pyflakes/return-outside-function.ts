import { defineRule } from "burnish/plugin";
import { reportsCompileErrors } from "../shared/compile-errors.js";

export default defineRule({
  code: "F706",
  name: "return-outside-function",
  docs: "`return` does not compile outside a function.",
  ...reportsCompileErrors("F706"),
});
