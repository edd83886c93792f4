import { defineRule } from "burnish/plugin";
import { reportsUnescaped } from "./shared/invisible-characters.js";

export default defineRule({
  code: "PLE2515",
  name: "unescaped-zero-width-space-character",
  docs: "A raw zero-width space in a string cannot be seen, and is easily lost in editing. `\\u200b` means the same.",
  fixable: true,
  ...reportsUnescaped("\u200b", "zero-width space", "\\u200b"),
});
