import { defineRule, soleArgument, unsafe } from "burnish/plugin";

export default defineRule({
  code: "PLW1507",
  name: "shallow-copy-environ",
  docs:
    "A change to `copy.copy(os.environ)` still changes the environment; `os.environ.copy()` is a separate " +
    "dictionary. The fix is unsafe because the code may rely on that.",
  fixable: true,
  calls: {
    "copy.copy"(call, { semantic, edit, report }) {
      const original = soleArgument(call);
      if (original === null || semantic.qualifiedName(original) !== "os.environ") return;
      report(call, "This copy still writes to the real environment", () =>
        unsafe("Use its `copy` method", edit.replaceExpression(call, edit.expression`${original}.copy()`)),
      );
    },
  },
});
