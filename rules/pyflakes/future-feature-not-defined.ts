import { defineRule } from "burnish/plugin";
import { reportsCompileErrors } from "../shared/compile-errors.js";

export default defineRule({
  code: "F407",
  name: "future-feature-not-defined",
  docs: "Importing a name that `__future__` does not have stops the file from compiling.",
  ...reportsCompileErrors("F407"),
});
