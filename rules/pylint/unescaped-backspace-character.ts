import { defineRule } from "burnish/plugin";
import { reportsUnescaped } from "./shared/invisible-characters.js";

export default defineRule({
  code: "PLE2510",
  name: "unescaped-backspace-character",
  docs: "A raw backspace in a string cannot be seen, and is easily lost in editing. `\\b` means the same.",
  fixable: true,
  ...reportsUnescaped("\b", "backspace", "\\b"),
});
