import { defineRule, unsafe } from "burnish/plugin";
import { booleanValue } from "./shared/conditions.js";

export default defineRule({
  code: "SIM211",
  name: "if-expr-with-false-true",
  docs: "`False if x else True` is `not x`. The fix is unsafe, as it prints the condition afresh, without comments.",
  fixable: true,
  nodes: {
    IfExp(choice, { report, edit }) {
      if (booleanValue(choice.body) !== false || booleanValue(choice.orelse) !== true) return;
      report(choice, "This conditional only negates its condition", () =>
        unsafe("Use `not`", edit.replaceExpression(choice, edit.unparse(edit.expression`not ${choice.test}`))),
      );
    },
  },
});
