import { defineRule } from "burnish/plugin";
import { isDictDisplay, onPercentFormat } from "./shared/percent-format.js";

export default defineRule({
  code: "F508",
  name: "percent-format-star-requires-sequence",
  docs: "A `*` in a `%` field takes the width or precision from the next item of a tuple, which a dict cannot give.",
  ...onPercentFormat((node, { hasStar }, { report }) => {
    if (hasStar && isDictDisplay(node.right)) report(node, "A `*` in a `%` field needs a tuple, not a dict");
  }),
});
