import { defineRule, Kind, soleArgument, unsafe } from "burnish/plugin";
import { rebracket } from "./shared/comprehensions.js";

export default defineRule({
  code: "C403",
  name: "unnecessary-list-comprehension-set",
  docs: "`set([... for ...])` builds a list only to throw it away. The fix is unsafe, as comments may be lost.",
  fixable: true,
  calls: {
    "builtins.set"(call, context) {
      const argument = soleArgument(call);
      if (argument?.kind !== Kind.ListComp) return;
      context.report(call, "This `set` of a list comprehension can be a set comprehension", () =>
        unsafe("Write a set comprehension", rebracket(context, call, argument, "{}")),
      );
    },
  },
});
