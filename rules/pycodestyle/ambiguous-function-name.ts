import { defineRule } from "burnish/plugin";
import { checkName } from "./shared/ambiguous-names.js";

export default defineRule({
  code: "E743",
  name: "ambiguous-function-name",
  docs: "A function called `l`, `I` or `O` is easily taken for `1` or `0`.",
  nodes: { FunctionDef: ({ name }, context) => checkName(name, "function", context) },
});
