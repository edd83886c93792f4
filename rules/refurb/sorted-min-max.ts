import { defineRule, findKeyword, Kind, unsafe } from "burnish/plugin";
import { integerValue } from "./shared/literals.js";

export default defineRule({
  code: "FURB192",
  name: "sorted-min-max",
  docs:
    "`min` and `max` find an extreme without sorting everything. The fix is unsafe: they may pick another of " +
    "several equal items, and raise `ValueError` rather than `IndexError` if there are none.",
  fixable: true,
  calls: {
    "builtins.sorted"(call, { semantic, edit, report }) {
      const lookup = call.parent;
      if (lookup?.kind !== Kind.Subscript || lookup.ctx !== "load" || lookup.value !== call) return;
      const index = integerValue(lookup.slice);
      const { args, keywords } = call.arguments;
      if (index !== (lookup.slice.kind === Kind.UnaryOp ? -1 : 0) || args.length !== 1) return;
      const key = findKeyword(call, "key");
      const reverse = findKeyword(call, "reverse");
      if (keywords.some((each) => each !== key && each !== reverse)) return;
      if (reverse !== null && reverse.value.kind !== Kind.BooleanLiteral) return;

      const isReversed = reverse?.value.kind === Kind.BooleanLiteral && reverse.value.value;
      const name = (index === 0) === isReversed ? "max" : "min";
      report(lookup, `\`${name}\` finds this item without sorting`, () => {
        if (!semantic.isBuiltin(name, call)) return null;
        const items = args[0].parens > 0 ? edit.codeWithParens(args[0]) : args[0];
        const replacement = edit.expression`${name}(${key === null ? [items] : [items, key]})`;
        return unsafe(`Use \`${name}\``, edit.replaceExpression(lookup, replacement));
      });
    },
  },
});
