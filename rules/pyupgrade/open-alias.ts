import { defineRule, safe } from "burnish/plugin";

export default defineRule({
  code: "UP020",
  name: "open-alias",
  docs: "`io.open` is the builtin `open`.",
  fixable: true,
  calls: {
    "io.open"(call, { edit, report }) {
      report(call, "`io.open` is the same function as the builtin `open`", () =>
        safe("Call the builtin", edit.replaceExpression(call.func, edit.use("builtins.open", call))),
      );
    },
  },
});
