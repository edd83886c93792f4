import { defineRule, Kind, soleArgument, unsafe } from "burnish/plugin";
import { replaceWithDisplay } from "./shared/displays.js";

export default defineRule({
  code: "C418",
  name: "unnecessary-literal-within-dict-call",
  docs: "A dict literal or comprehension already makes a new dict. The fix is unsafe, as comments may be lost.",
  fixable: true,
  calls: {
    "builtins.dict"(call, context) {
      const argument = soleArgument(call);
      if (argument?.kind !== Kind.Dict && argument?.kind !== Kind.DictComp) return;
      context.report(call, "`dict` copies a dict that has just been made", () =>
        unsafe("Remove the `dict` call", replaceWithDisplay(context, call, context.source.slice(argument))),
      );
    },
  },
});
