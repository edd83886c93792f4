import { defineRule, type Expression, Kind, type SemanticModel, safeIf } from "burnish/plugin";
import { styleLike } from "./shared/import-style.js";

export default defineRule({
  code: "FURB163",
  name: "redundant-log-base",
  docs:
    "`math.log` has base `e` by default, and `math.log2` and `math.log10` are more exact than passing 2 or 10. " +
    "The fix is unsafe for those two, since the last digit may change, and for a starred argument.",
  fixable: true,
  calls: {
    "math.log"(call, { semantic, edit, report }) {
      const { args, keywords } = call.arguments;
      if (args.length !== 2 || keywords.length > 0) return;
      const [number, base] = args;
      const name = functionFor(semantic, base);
      if (name === null) return;
      report(call, `\`${name}\` has this base built in`, () => {
        const callee = edit.use(name, call, styleLike(semantic, call.func));
        const argument = number.parens > 0 ? edit.codeWithParens(number) : number;
        return safeIf(
          name === "math.log" && number.kind !== Kind.Starred,
          `Use \`${name}\` with one argument`,
          edit.replaceExpression(call, edit.expression`${callee}(${argument})`),
        );
      });
    },
  },
});

function functionFor(semantic: SemanticModel, base: Expression): string | null {
  if (base.kind !== Kind.NumberLiteral) return semantic.qualifiedName(base) === "math.e" ? "math.log" : null;
  return base.type !== "complex" && (base.value === 2 || base.value === 10) ? `math.log${base.value}` : null;
}
