import { defineRule, soleArgument, unsafe } from "burnish/plugin";
import { commaAfter, insideBrackets, isSequenceDisplay, replaceWithDisplay } from "./shared/displays.js";

export default defineRule({
  code: "C409",
  name: "unnecessary-literal-within-tuple-call",
  docs: "`tuple([1, 2])` is a long way to write `(1, 2)`. The fix is unsafe, as comments may be lost.",
  fixable: true,
  calls: {
    "builtins.tuple"(call, context) {
      const items = soleArgument(call);
      if (!isSequenceDisplay(items)) return;
      context.report(call, "This `tuple` call can be a tuple literal", () => {
        const comma = items.elts.length === 1 && commaAfter(context, items.elts[0], items) === null ? "," : "";
        const display = `(${insideBrackets(context, items)}${comma})`;
        return unsafe("Write a tuple literal", replaceWithDisplay(context, call, display));
      });
    },
  },
});
