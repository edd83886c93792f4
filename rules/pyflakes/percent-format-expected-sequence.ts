import { defineRule } from "burnish/plugin";
import { isDictDisplay, onPercentFormat } from "./shared/percent-format.js";

export default defineRule({
  code: "F503",
  name: "percent-format-expected-sequence",
  docs: "A dict on the right of `%` counts as one value, so a template with several unnamed fields raises `TypeError`.",
  ...onPercentFormat((node, { count }, { report }) => {
    if (count > 1 && isDictDisplay(node.right)) report(node, "Several unnamed `%` fields need a tuple, not a dict");
  }),
});
