import { defineRule, findArgument, unsafe } from "burnish/plugin";

export default defineRule({
  code: "LOG002",
  name: "file-path-as-logger-name",
  docs: `Loggers form a tree by their dotted names. \`__name__\` fits into it, and the paths \`__file__\` and \`__cached__\` do not.
The fix is unsafe, as it gives another logger.`,
  fixable: true,
  calls: {
    "logging.getLogger"(call, { report, edit, semantic }) {
      const name = findArgument(call, "name", 0);
      const builtin = name && semantic.builtinName(name);
      if (name === null || (builtin !== "__file__" && builtin !== "__cached__")) return;
      report(name, `\`${builtin}\` is a path, and no name for a logger`, () =>
        semantic.isBuiltin("__name__", call)
          ? unsafe("Use `__name__`", edit.replaceExpression(name, "__name__"))
          : null,
      );
    },
  },
});
