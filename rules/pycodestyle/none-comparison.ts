import { defineRule, Kind } from "burnish/plugin";
import { singletonFix, singletonTests } from "./shared/comparisons.js";

export default defineRule({
  code: "E711",
  name: "none-comparison",
  docs: `There is only one \`None\`, so \`is\` finds it, and no class can change the answer.

The fix is unsafe: arrays and query builders give \`== None\` a meaning of their own.`,
  fixable: true,
  nodes: {
    Compare(compare, context) {
      for (const { index, singleton } of singletonTests(compare, Kind.None)) {
        context.report(singleton, `\`None\` is compared with \`${compare.ops[index]}\``, () =>
          singletonFix(context, compare),
        );
      }
    },
  },
});
