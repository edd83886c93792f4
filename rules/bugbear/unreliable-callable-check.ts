import { defineRule, Kind, unsafe } from "burnish/plugin";

export default defineRule({
  code: "B004",
  name: "unreliable-callable-check",
  docs: `An object can have a \`__call__\` attribute and still not be callable; \`callable\` gives the true answer. The fix, for
\`hasattr\`, is unsafe because the two can differ.`,
  fixable: true,
  calls: {
    "builtins.hasattr builtins.getattr"(call, { report, edit }, callee) {
      const { args, keywords } = call.arguments;
      const isTest = callee === "builtins.hasattr";
      if (args.length < 2 || args.length > (isTest ? 2 : 3) || keywords.length > 0) return;
      if (args[1].kind !== Kind.Str || args[1].value !== "__call__") return;
      report(call, "Looking for `__call__` does not tell whether an object is callable", () => {
        if (!isTest) return null;
        const test = edit.expression`${edit.use("builtins.callable", call)}(${args[0]})`;
        return unsafe("Use `callable`", edit.replaceExpression(call, test));
      });
    },
  },
});
