import { defineRule, Kind } from "burnish/plugin";
import { onElseAfter } from "./shared/needless-else.js";

export default defineRule({
  code: "RET505",
  name: "unnecessary-else-after-return",
  docs: "What follows an `if` block that returns needs no `else`, and can be indented less.",
  fixable: true,
  ...onElseAfter(Kind.Return),
});
