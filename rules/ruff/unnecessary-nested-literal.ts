import { defineRule, safeIf } from "burnish/plugin";
import { isTypeInspected } from "../shared/inspected-types.js";
import { isLiteralType, literalOf, literalValues, onLiteralTypes } from "../shared/literal-types.js";
import { subscriptItems } from "../shared/unions.js";

export default defineRule({
  code: "RUF041",
  name: "unnecessary-nested-literal",
  docs: "`Literal[Literal[1], 2]` means `Literal[1, 2]`, which is easier to read.",
  fixable: true,
  ...onLiteralTypes((literal, { semantic, report, edit }) => {
    if (!subscriptItems(literal).some((item) => isLiteralType(semantic, item))) return;
    report(literal, "This `Literal` holds another", () =>
      safeIf(
        !isTypeInspected(semantic, literal),
        "Flatten it",
        edit.replaceExpression(literal, literalOf(edit, literal, literalValues(semantic, literal))),
      ),
    );
  }),
});
