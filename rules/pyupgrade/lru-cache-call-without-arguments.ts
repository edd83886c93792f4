import { argumentsInOrder, defineRule, safe } from "burnish/plugin";
import { decoratesFunction } from "./shared/decorators.js";

export default defineRule({
  code: "UP011",
  name: "lru-cache-call-without-arguments",
  docs: "From Python 3.8, `@lru_cache` means the same as `@lru_cache()`.",
  fixable: true,
  calls: {
    "functools.lru_cache"(call, { edit, report, targetVersion }) {
      if (targetVersion < 8 || !decoratesFunction(call) || argumentsInOrder(call).length > 0) return;
      report(call.arguments, "`lru_cache` need not be called when it gets no arguments", () =>
        safe("Remove the brackets", edit.remove(call.arguments)),
      );
    },
  },
});
