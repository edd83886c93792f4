import { defineRule, Kind } from "burnish/plugin";
import { onElseAfter } from "./shared/needless-else.js";

export default defineRule({
  code: "RET506",
  name: "unnecessary-else-after-raise",
  docs: "What follows an `if` block that raises needs no `else`, and can be indented less.",
  fixable: true,
  ...onElseAfter(Kind.Raise),
});
