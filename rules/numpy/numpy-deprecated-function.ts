import { defineRule, safe } from "burnish/plugin";
import { RENAMED_FUNCTIONS } from "./shared/renamed-functions.js";

export default defineRule({
  code: "NPY003",
  name: "numpy-deprecated-function",
  docs: "Some NumPy functions, such as `product` and `alltrue`, are deprecated spellings of others.",
  fixable: true,
  references: {
    [Object.keys(RENAMED_FUNCTIONS).join(" ")](old, { edit, report }, name) {
      const current = RENAMED_FUNCTIONS[name];
      report(old, `\`${name}\` is a deprecated name of \`${current}\``, () =>
        safe(`Use \`${current}\``, edit.replaceExpression(old, edit.use(current, old, "from"))),
      );
    },
  },
});
