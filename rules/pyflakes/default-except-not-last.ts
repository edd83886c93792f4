import { defineRule } from "burnish/plugin";
import { reportsCompileErrors } from "../shared/compile-errors.js";

export default defineRule({
  code: "F707",
  name: "default-except-not-last",
  docs: "A bare `except:` catches everything, so Python accepts it only as the last handler.",
  ...reportsCompileErrors("F707"),
});
