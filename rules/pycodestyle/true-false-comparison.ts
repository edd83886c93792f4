import { defineRule, Kind } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { isPlainTest, singletonComparisons, singletonFixes, singletonTests } from "./shared/comparisons.js";

export default defineRule({
  code: "E712",
  name: "true-false-comparison",
  docs: `A condition needs no \`== True\` or \`== False\`: test the value itself.

The fix is unsafe: \`2\` is true but does not equal \`True\`, and arrays and query builders redefine \`==\`.

With \`--types\`, it is safe for a \`bool\`, and a value of any other class, \`int\` included, is not reported.`,
  fixable: true,
  ...onEach(singletonComparisons, (compare, context) => {
    const tests = singletonTests(compare, Kind.BooleanLiteral);
    if (tests.length === 0) return;
    const fixes = singletonFixes(context, compare);
    for (const { index, singleton } of tests) {
      const proof = isPlainTest(context, compare, singleton);
      if (proof === "no") continue;
      context.report(
        compare,
        `\`${context.source.slice(singleton)}\` is compared with \`${compare.ops[index]}\``,
        fixes[proof],
      );
    }
  }),
});
