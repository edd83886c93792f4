import { defineRule, hasUnpacking, safe } from "burnish/plugin";
import { isIntegerLiteral } from "../shared/constants.js";

export default defineRule({
  code: "PIE808",
  name: "unnecessary-range-start",
  docs: "`range` starts at 0 by default, so `range(0, n)` is `range(n)`.",
  fixable: true,
  calls: {
    "builtins.range"(call, { report, edit }) {
      const { args, keywords } = call.arguments;
      if (args.length !== 2 || keywords.length > 0 || !isIntegerLiteral(args[0], 0) || hasUnpacking(call)) return;
      report(args[0], "`range` starts at 0 anyway", () => safe("Remove the start", edit.removeArgument(args[0])));
    },
  },
});
