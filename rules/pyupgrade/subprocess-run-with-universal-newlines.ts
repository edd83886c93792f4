import { defineRule, findKeyword, safeIf } from "burnish/plugin";

export default defineRule({
  code: "UP021",
  name: "subprocess-run-with-universal-newlines",
  docs:
    "`text` is the current name of `subprocess.run`'s `universal_newlines`. " +
    "The fix is unsafe if `text` is passed too with another value, or may be through `**`.",
  fixable: true,
  calls: {
    "subprocess.run"(call, { semantic, source, edit, report }) {
      const old = findKeyword(call, "universal_newlines");
      if (!old?.name) return;
      const { name, value } = old;
      report(name, "`universal_newlines` is the old name of `text`", () => {
        const text = findKeyword(call, "text");
        if (text === null) {
          const mayClash = call.arguments.keywords.some((keyword) => keyword.name === null);
          return safeIf(!mayClash, "Pass `text`", edit.replace(name, "text"));
        }
        const isRepeat = source.slice(value) === source.slice(text.value) && !semantic.hasEffects(value);
        return safeIf(isRepeat, "Remove `universal_newlines`", edit.removeArgument(old));
      });
    },
  },
});
