import { defineRule } from "burnish/plugin";
import { reportsCompileErrors } from "../shared/compile-errors.js";

export default defineRule({
  code: "F621",
  name: "expressions-in-star-assignment",
  docs: "An unpacking with 256 or more targets before its starred one does not compile.",
  ...reportsCompileErrors("F621"),
});
