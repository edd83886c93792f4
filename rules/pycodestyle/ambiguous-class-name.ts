import { defineRule } from "burnish/plugin";
import { checkName } from "./shared/ambiguous-names.js";

export default defineRule({
  code: "E742",
  name: "ambiguous-class-name",
  docs: "A class called `l`, `I` or `O` is easily taken for `1` or `0`.",
  nodes: { ClassDef: ({ name }, context) => checkName(name, "class", context) },
});
