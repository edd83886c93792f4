import { defineRule } from "burnish/plugin";
import { reportsCompileErrors } from "../shared/compile-errors.js";

export default defineRule({
  code: "F404",
  name: "late-future-import",
  docs: "A `from __future__` import must come before all other code but the docstring. Anywhere else, the file does not compile.",
  ...reportsCompileErrors("F404"),
});
