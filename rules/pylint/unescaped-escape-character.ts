import { defineRule } from "burnish/plugin";
import { reportsUnescaped } from "./shared/invisible-characters.js";

export default defineRule({
  code: "PLE2513",
  name: "unescaped-escape-character",
  docs: "A raw escape character in a string cannot be seen, and is easily lost in editing. `\\x1b` means the same.",
  fixable: true,
  ...reportsUnescaped("\x1b", "escape character", "\\x1b"),
});
