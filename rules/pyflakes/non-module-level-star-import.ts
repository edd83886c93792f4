import { defineRule } from "burnish/plugin";
import { reportsCompileErrors } from "../shared/compile-errors.js";

export default defineRule({
  code: "F406",
  name: "non-module-level-star-import",
  docs: "`from module import *` does not compile inside a function or a class.",
  ...reportsCompileErrors("F406"),
});
