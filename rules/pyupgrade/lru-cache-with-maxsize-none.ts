import { argumentsInOrder, defineRule, findKeyword, Kind, safe } from "burnish/plugin";
import { decoratesFunction } from "./shared/decorators.js";

export default defineRule({
  code: "UP033",
  name: "lru-cache-with-maxsize-none",
  docs: "From Python 3.9, `@cache` is short for `@lru_cache(maxsize=None)`.",
  fixable: true,
  calls: {
    "functools.lru_cache"(call, { edit, report, targetVersion }) {
      if (targetVersion < 9 || !decoratesFunction(call) || argumentsInOrder(call).length !== 1) return;
      if (findKeyword(call, "maxsize")?.value.kind !== Kind.None) return;
      report(call.arguments, "An `lru_cache` with no limit is a `cache`", () =>
        safe("Use `functools.cache`", edit.replaceExpression(call, edit.use("functools.cache", call, "from"))),
      );
    },
  },
});
