import { defineRule, Kind } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { isPlainTest, singletonComparisons, singletonFixes, singletonTests } from "./shared/comparisons.js";

export default defineRule({
  code: "E711",
  name: "none-comparison",
  docs: `There is only one \`None\`, so \`is\` finds it, and no class can change the answer.

The fix is unsafe: arrays and query builders give \`== None\` a meaning of their own.

With \`--types\`, it is safe for a class that leaves \`==\` alone, and a comparison that gives no \`bool\` is not
reported.`,
  fixable: true,
  ...onEach(singletonComparisons, (compare, context) => {
    const tests = singletonTests(compare, Kind.None);
    if (tests.length === 0) return;
    const fixes = singletonFixes(context, compare);
    for (const { index, singleton } of tests) {
      const proof = isPlainTest(context, compare, singleton);
      if (proof === "no") continue;
      context.report(singleton, `\`None\` is compared with \`${compare.ops[index]}\``, fixes[proof]);
    }
  }),
});
