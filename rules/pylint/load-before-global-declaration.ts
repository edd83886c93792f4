import { defineRule } from "burnish/plugin";
import { reportsCompileErrors } from "../shared/compile-errors.js";

export default defineRule({
  code: "PLE0118",
  name: "load-before-global-declaration",
  docs: "A name that is used above its `global` declaration in the same scope stops the file from compiling.",
  ...reportsCompileErrors("PLE0118"),
});
