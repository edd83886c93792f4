import { defineRule } from "burnish/plugin";
import { reportsCompileErrors } from "../shared/compile-errors.js";

export default defineRule({
  code: "F704",
  name: "yield-outside-function",
  docs: "`yield`, `yield from` and `await` do not compile outside a function. A notebook may `await` at its top level.",
  ...reportsCompileErrors("F704"),
});
