import { defineRule, Kind, safeIf } from "burnish/plugin";
import { asBool, booleanValue, restatesAsBool } from "./shared/conditions.js";

export default defineRule({
  code: "SIM210",
  name: "if-expr-with-true-false",
  docs: `\`True if x else False\` is \`bool(x)\`, or just \`x\` if that is a comparison.

The fix is unsafe: a class may make a comparison return something other than a \`bool\`.

With \`--types\`, it is safe if the result is proven to be one, and there is no finding if it is proven not to be.`,
  fixable: true,
  nodes: {
    IfExp(choice, context) {
      const { body, test, orelse } = choice;
      if (booleanValue(body) !== true || booleanValue(orelse) !== false) return;
      const proof = restatesAsBool(context, test);
      if (proof === "no") return;
      const { report, edit } = context;
      report(choice, "This conditional only restates its condition", () => {
        const value = test.kind === Kind.Compare ? edit.codeWithParens(test) : asBool(context, test);
        return safeIf(proof === "yes", "Use the condition", edit.replaceExpression(choice, value));
      });
    },
  },
});
