import { defineRule, mayPass, unsafe } from "burnish/plugin";

export default defineRule({
  code: "LOG001",
  name: "direct-logger-instantiation",
  docs: `A logger made with \`logging.Logger\` is outside the tree of loggers, so no configuration reaches it. The fix is unsafe
because it joins that tree, and absent if a level is given, which \`getLogger\` does not take.`,
  fixable: true,
  calls: {
    "logging.Logger"(call, { report, edit }) {
      report(call.func, "This logger is not made by `logging.getLogger`", () =>
        mayPass(call, "level", 1)
          ? null
          : unsafe("Call `logging.getLogger`", edit.replaceExpression(call.func, edit.use("logging.getLogger", call))),
      );
    },
  },
});
