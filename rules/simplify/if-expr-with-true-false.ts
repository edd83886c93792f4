import { defineRule, Kind, unsafe } from "burnish/plugin";
import { asBool, booleanValue } from "./shared/conditions.js";

export default defineRule({
  code: "SIM210",
  name: "if-expr-with-true-false",
  docs: `\`True if x else False\` is \`bool(x)\`, or just \`x\` if that is a comparison.

The fix is unsafe: a class may make a comparison return something other than a \`bool\`.`,
  fixable: true,
  nodes: {
    IfExp(choice, context) {
      const { body, test, orelse } = choice;
      if (booleanValue(body) !== true || booleanValue(orelse) !== false) return;
      const { report, edit } = context;
      report(choice, "This conditional only restates its condition", () => {
        const value = test.kind === Kind.Compare ? edit.codeWithParens(test) : asBool(context, test);
        return unsafe("Use the condition", edit.replaceExpression(choice, value));
      });
    },
  },
});
