import { defineRule, Kind } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { ambiguousBindings, checkName } from "./shared/ambiguous-names.js";

export default defineRule({
  code: "E742",
  name: "ambiguous-class-name",
  docs: "A class called `l`, `I` or `O` is easily taken for `1` or `0`.",
  ...onEach(ambiguousBindings, ({ node }, context) => {
    if (node.kind === Kind.ClassDef) checkName(node.name, "class", context);
  }),
});
