import { defineRule, type Expression, findKeyword, Kind, safeIf, soleArgument } from "burnish/plugin";

/** Without brackets, these could not stand in a field. */
const LOOSE = new Set([Kind.Lambda, Kind.NamedExpr, Kind.IfExp, Kind.GeneratorExp]);

export default defineRule({
  code: "RUF010",
  name: "explicit-f-string-type-conversion",
  docs: "In an f-string field, `!s`, `!r` and `!a` do what a call of `str`, `repr` or `ascii` does.",
  fixable: true,
  calls: {
    "builtins.str builtins.repr builtins.ascii"(call, { semantic, report, edit }, callee) {
      const field = call.parent;
      if (field?.kind !== Kind.Interpolation || field.isDebug || field.conversion !== null) return;
      if (field.parent?.parent?.kind !== Kind.FString) return;
      const name = callee.slice("builtins.".length);
      const { args, keywords } = call.arguments;
      const takesKeyword = name === "str" && args.length === 0 && keywords.length === 1;
      const value = takesKeyword ? findKeyword(call, "object")?.value : soleArgument(call);
      if (!value) return;

      const conversion = `!${name[0]}`;
      report(call, `\`${conversion}\` can take the place of this call of \`${name}\``, () => {
        const code = edit.codeWithParens(value);
        const replacement = dropsBrackets(call, value)
          ? edit.replace(edit.rangeWithParens(call), code.text)
          : edit.replaceExpression(call, code);
        // A conversion waits until the fields of the spec have been evaluated.
        const specActs = field.formatSpec?.elements.some(
          (each) => each.kind === Kind.Interpolation && semantic.hasEffects(each.expression),
        );
        return safeIf(
          !specActs,
          `Use \`${conversion}\``,
          replacement,
          edit.insert((field.formatSpec?.start ?? field.end) - 1, conversion),
        );
      });
    },
  },
});

function dropsBrackets(call: Expression, value: Expression): boolean {
  return call.parens > 0 && (value.parens > 0 || !LOOSE.has(value.kind));
}
