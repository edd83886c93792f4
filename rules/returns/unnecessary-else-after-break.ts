import { defineRule, Kind } from "burnish/plugin";
import { onElseAfter } from "./shared/needless-else.js";

export default defineRule({
  code: "RET508",
  name: "unnecessary-else-after-break",
  docs: "What follows an `if` block that ends in `break` needs no `else`, and can be indented less.",
  fixable: true,
  ...onElseAfter(Kind.Break),
});
