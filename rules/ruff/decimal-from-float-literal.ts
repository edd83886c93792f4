import { defineRule, findPositional, Kind, unsafe } from "burnish/plugin";

export default defineRule({
  code: "RUF032",
  name: "decimal-from-float-literal",
  docs: `\`Decimal(0.1)\` keeps the rounding error of the float, whereas \`Decimal("0.1")\` is exact. The fix is unsafe because
it changes the value.`,
  fixable: true,
  calls: {
    "decimal.Decimal"(call, { report, edit }) {
      const argument = findPositional(call, 0);
      let number = argument;
      let isNegative = false;
      for (; number?.kind === Kind.UnaryOp && (number.op === "-" || number.op === "+"); number = number.operand) {
        if (number.op === "-") isNegative = !isNegative;
      }
      if (argument === null || number?.kind !== Kind.NumberLiteral || number.type !== "float") return;
      const literal = number;
      report(argument, "A float is inexact before `Decimal` gets it", () =>
        unsafe(
          "Pass a string",
          edit.replaceExpression(argument, edit.string((isNegative ? "-" : "") + edit.code(literal).text)),
        ),
      );
    },
  },
});
