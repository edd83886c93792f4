import { defineRule, isSameCode, Kind, unsafe } from "burnish/plugin";
import { negatedOperand } from "./shared/conditions.js";

export default defineRule({
  code: "SIM212",
  name: "if-expr-with-negated-else-as-condition",
  docs: "`b if not a else a` reads better as `a if a else b`. The fix is unsafe, as it prints the code afresh, without comments.",
  fixable: true,
  nodes: {
    IfExp(choice, { report, edit }) {
      const { body, test, orelse } = choice;
      const subject = negatedOperand(test);
      if (subject?.kind !== Kind.Name || !isSameCode(subject, orelse)) return;
      report(choice, `\`${subject.id}\` is negated only to be chosen in the \`else\``, () =>
        unsafe(
          "Swap the branches",
          edit.replaceExpression(choice, edit.unparse(edit.expression`${orelse} if ${orelse} else ${body}`)),
        ),
      );
    },
  },
});
