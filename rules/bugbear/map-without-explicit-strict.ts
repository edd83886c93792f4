import { defineRule } from "burnish/plugin";
import { checkStrict } from "./shared/strict.js";

export default defineRule({
  code: "B912",
  name: "map-without-explicit-strict",
  docs: `\`map\` over several iterables silently stops at the end of the shortest. From Python 3.14, say whether that is wanted, with
\`strict\`. The fix keeps behaviour, but is unsafe because \`strict=True\` is often the right choice.`,
  fixable: true,
  calls: {
    "builtins.map"(call, context) {
      if (context.targetVersion >= 14) checkStrict(call, call.arguments.args.slice(1), context, "map");
    },
  },
});
