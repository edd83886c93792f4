import { defineRule } from "burnish/plugin";
import { reportsUnescaped } from "./shared/invisible-characters.js";

export default defineRule({
  code: "PLE2514",
  name: "unescaped-null-character",
  docs: "A raw null character in a string cannot be seen, and is easily lost in editing. `\\0` means the same.",
  fixable: true,
  ...reportsUnescaped("\0", "null character", "\\0"),
});
