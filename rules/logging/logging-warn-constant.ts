import { defineRule, safe } from "burnish/plugin";

export default defineRule({
  code: "LOG009",
  name: "logging-warn-constant",
  docs: "`logging.WARN` is an undocumented name for `logging.WARNING`.",
  fixable: true,
  references: {
    "logging.WARN"(node, { report, edit }) {
      report(node, "`logging.WARN` is an undocumented name for `logging.WARNING`", () =>
        safe("Use `logging.WARNING`", edit.replaceExpression(node, edit.use("logging.WARNING", node))),
      );
    },
  },
});
