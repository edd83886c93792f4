import { defineRule } from "burnish/plugin";
import { reportsCompileErrors } from "../shared/compile-errors.js";

export default defineRule({
  code: "F622",
  name: "multiple-starred-expressions",
  docs: "An unpacking can have only one starred target, since two could share the items in many ways.",
  ...reportsCompileErrors("F622"),
});
