import { defineRule, findKeyword, range, unsafe } from "burnish/plugin";

export default defineRule({
  code: "PLR1722",
  name: "sys-exit-alias",
  docs:
    "`exit` and `quit` are added by the `site` module for interactive use, and may be missing; `sys.exit` is always " +
    "there. The fix is unsafe: they also close standard input, and treat a tuple differently.",
  fixable: true,
  calls: {
    "builtins.exit builtins.quit"(call, { edit, report }, name) {
      report(call.func, `\`${name.slice("builtins.".length)}\` is meant for the interactive prompt`, () => {
        const { args, keywords } = call.arguments;
        const code = findKeyword(call, "code");
        if (args.length + keywords.length > 1 || keywords.some((each) => each !== code)) return null;
        return unsafe(
          "Use `sys.exit`",
          edit.replaceExpression(call.func, edit.use("sys.exit", call)),
          code && edit.remove(range(code.start, edit.rangeWithParens(code.value).start)),
        );
      });
    },
  },
});
