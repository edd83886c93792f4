import { defineRule } from "burnish/plugin";
import { checkStrict } from "./shared/strict.js";

export default defineRule({
  code: "B905",
  name: "zip-without-explicit-strict",
  docs: `\`zip\` silently stops at the end of its shortest iterable. From Python 3.10, say whether that is wanted, with \`strict\`. The
fix keeps behaviour, but is unsafe because \`strict=True\` is often the right choice.`,
  fixable: true,
  calls: {
    "builtins.zip"(call, context) {
      if (context.targetVersion >= 10) checkStrict(call, call.arguments.args, context, "zip");
    },
  },
});
