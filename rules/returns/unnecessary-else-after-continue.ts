import { defineRule, Kind } from "burnish/plugin";
import { onElseAfter } from "./shared/needless-else.js";

export default defineRule({
  code: "RET507",
  name: "unnecessary-else-after-continue",
  docs: "What follows an `if` block that ends in `continue` needs no `else`, and can be indented less.",
  fixable: true,
  ...onElseAfter(Kind.Continue),
});
