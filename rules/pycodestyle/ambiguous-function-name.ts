import { defineRule, Kind } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { ambiguousBindings, checkName } from "./shared/ambiguous-names.js";

export default defineRule({
  code: "E743",
  name: "ambiguous-function-name",
  docs: "A function called `l`, `I` or `O` is easily taken for `1` or `0`.",
  ...onEach(ambiguousBindings, ({ node }, context) => {
    if (node.kind === Kind.FunctionDef) checkName(node.name, "function", context);
  }),
});
