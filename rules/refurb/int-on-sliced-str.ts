import { defineRule, findArgument, Kind, unsafe } from "burnish/plugin";
import { integerValue } from "./shared/literals.js";

export default defineRule({
  code: "FURB166",
  name: "int-on-sliced-str",
  docs:
    "With base 0, `int` reads a `0b`, `0o` or `0x` prefix itself, so it need not be sliced off. The fix is unsafe: " +
    "the first two characters may be something else.",
  fixable: true,
  calls: {
    "builtins.int"(call, { edit, report }) {
      const { args, keywords } = call.arguments;
      const sliced = args.at(0);
      if (args.length + keywords.length !== 2 || sliced?.kind !== Kind.Subscript || sliced.slice.kind !== Kind.Slice)
        return;
      const { lower, upper, step } = sliced.slice;
      const base = findArgument(call, "base", 1);
      if (base === null || integerValue(lower) !== 2 || upper !== null || step !== null) return;
      if (![2, 8, 16].includes(integerValue(base) ?? 0)) return;
      report(call, "`int` can read the prefix that is sliced off here", () =>
        unsafe(
          "Keep the prefix and pass base 0",
          edit.replaceExpression(sliced, sliced.value),
          edit.replace(base, "0"),
        ),
      );
    },
  },
});
