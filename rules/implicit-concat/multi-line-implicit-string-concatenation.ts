import { defineRule, range } from "burnish/plugin";
import { allowMultiline, onAdjacentParts } from "./shared/literals.js";

export default defineRule({
  code: "ISC002",
  name: "multi-line-implicit-string-concatenation",
  docs: `Literals that are joined across a backslash are better put in brackets.

With \`allow-multiline = false\`, those in brackets are reported too.`,
  options: [allowMultiline],
  ...onAdjacentParts((first, second, gap, { option, report }) => {
    if (!/[\r\n]/.test(gap)) return;
    const hasPlainBreak = /#|(?<![\\\r])[\r\n]/.test(gap);
    if (hasPlainBreak && option(allowMultiline)) return;
    report(range(first.start, second.end), `Literals are joined across ${hasPlainBreak ? "lines" : "a backslash"}`);
  }),
});
