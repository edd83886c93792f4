import { defineRule, Kind } from "burnish/plugin";
import { singletonFix, singletonTests } from "./shared/comparisons.js";

export default defineRule({
  code: "E712",
  name: "true-false-comparison",
  docs: `A condition needs no \`== True\` or \`== False\`: test the value itself.

The fix is unsafe: \`2\` is true but does not equal \`True\`, and arrays and query builders redefine \`==\`.`,
  fixable: true,
  nodes: {
    Compare(compare, context) {
      for (const { index, singleton } of singletonTests(compare, Kind.BooleanLiteral)) {
        context.report(
          compare,
          `\`${context.source.slice(singleton)}\` is compared with \`${compare.ops[index]}\``,
          () => singletonFix(context, compare),
        );
      }
    },
  },
});
