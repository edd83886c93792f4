import { defineRule } from "burnish/plugin";
import { reportsUnescaped } from "./shared/invisible-characters.js";

export default defineRule({
  code: "PLE2512",
  name: "unescaped-substitute-character",
  docs: "A raw substitute character in a string cannot be seen, and is easily lost in editing. `\\x1a` means the same.",
  fixable: true,
  ...reportsUnescaped("\x1a", "substitute character", "\\x1a"),
});
