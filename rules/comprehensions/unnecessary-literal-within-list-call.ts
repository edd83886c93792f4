import { defineRule, soleArgument, unsafe } from "burnish/plugin";
import { insideBrackets, isSequenceDisplay, replaceWithDisplay } from "./shared/displays.js";

export default defineRule({
  code: "C410",
  name: "unnecessary-literal-within-list-call",
  docs: "`list((1, 2))` is a long way to write `[1, 2]`. The fix is unsafe, as comments may be lost.",
  fixable: true,
  calls: {
    "builtins.list"(call, context) {
      const items = soleArgument(call);
      if (!isSequenceDisplay(items)) return;
      context.report(call, "This `list` call can be a list literal", () =>
        unsafe("Write a list literal", replaceWithDisplay(context, call, `[${insideBrackets(context, items)}]`)),
      );
    },
  },
});
