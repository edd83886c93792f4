import { defineRule, Kind, soleArgument } from "burnish/plugin";
import { checkPairComprehension } from "./shared/comprehensions.js";

export default defineRule({
  code: "C404",
  name: "unnecessary-list-comprehension-dict",
  docs: "`dict([(k, v) for ...])` builds a list only to throw it away. The fix is unsafe, as comments may be lost.",
  fixable: true,
  calls: {
    "builtins.dict"(call, context) {
      const argument = soleArgument(call);
      if (argument?.kind === Kind.ListComp) checkPairComprehension(call, context, argument);
    },
  },
});
