import { argumentsInOrder, defineRule, findArgument, hasUnpacking, Kind, safeIf } from "burnish/plugin";
import { showsItsClass } from "../shared/literal-expressions.js";

export default defineRule({
  code: "RUF057",
  name: "unnecessary-round",
  docs: `Rounding an integer to zero or more digits gives the same integer. The fix is unsafe for a variable, which may hold a
\`bool\` or another subclass.`,
  fixable: true,
  calls: {
    "builtins.round"(call, { report, edit, typeOf }) {
      const number = findArgument(call, "number", 0);
      const digits = findArgument(call, "ndigits", 1);
      if (number === null || hasUnpacking(call) || argumentsInOrder(call).length !== (digits === null ? 1 : 2)) return;
      if (
        digits !== null &&
        digits.kind !== Kind.None &&
        !(digits.kind === Kind.NumberLiteral && digits.type === "int")
      )
        return;
      const isLiteral = showsItsClass(number);
      if (!isLiteral && number.kind !== Kind.Name) return;
      const type = typeOf(number);
      if (type.isInstance("builtins.int") !== "yes" || type.isExactly("builtins.int") === "no") return;
      report(call, "This value is an integer already", () =>
        safeIf(
          isLiteral && type.isExactly("builtins.int") === "yes",
          "Remove `round`",
          edit.replaceExpression(call, edit.codeWithParens(number)),
        ),
      );
    },
  },
});
