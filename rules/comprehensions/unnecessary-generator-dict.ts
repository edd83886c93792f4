import { defineRule, Kind, soleArgument } from "burnish/plugin";
import { checkPairComprehension } from "./shared/comprehensions.js";

export default defineRule({
  code: "C402",
  name: "unnecessary-generator-dict",
  docs: "A dict comprehension is clearer than `dict` of a generator of pairs. The fix is unsafe, as comments may be lost.",
  fixable: true,
  calls: {
    "builtins.dict"(call, context) {
      const argument = soleArgument(call);
      if (argument?.kind === Kind.GeneratorExp) checkPairComprehension(call, context, argument);
    },
  },
});
