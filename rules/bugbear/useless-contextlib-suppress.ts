import { defineRule } from "burnish/plugin";

export default defineRule({
  code: "B022",
  name: "useless-contextlib-suppress",
  docs: "`contextlib.suppress()` without exceptions suppresses nothing.",
  calls: {
    "contextlib.suppress"(call, { report }) {
      if (call.arguments.args.length === 0) report(call, "`suppress` is given no exception to suppress");
    },
  },
});
