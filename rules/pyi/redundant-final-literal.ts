import { defineRule, isSameCode, Kind, range, safeIf } from "burnish/plugin";
import { isLiteral } from "../shared/constants.js";
import { isTypeInspected } from "../shared/inspected-types.js";
import { isLiteralType } from "../shared/literal-types.js";

export default defineRule({
  code: "PYI064",
  name: "redundant-final-literal",
  docs: `\`x: Final = 1\` has the type \`Literal[1]\` already. Outside stubs, the fix is unsafe if it has to assign the value,
since the name then exists at run time.`,
  fixable: true,
  nodes: {
    AnnAssign(statement, { file, semantic, report, edit }) {
      const { annotation, value } = statement;
      if (annotation.kind !== Kind.Subscript || !isLiteralType(semantic, annotation.slice)) return;
      const literal = annotation.slice.slice;
      if (semantic.typingName(annotation.value) !== "Final" || !isLiteral(literal)) return;
      report(statement, "`Final` with a value makes the `Literal` needless", () => {
        if (value !== null && !isSameCode(value, literal)) return null;
        const { text } = edit.code(literal);
        return safeIf(
          (value !== null || file.isStub) && !isTypeInspected(semantic, annotation),
          "Use a bare `Final`",
          edit.remove(range(edit.rangeWithParens(annotation.value).end, annotation.end)),
          value === null && edit.insert(statement.end, /[\r\n]/.test(text) ? ` = (${text})` : ` = ${text}`),
        );
      });
    },
  },
});
