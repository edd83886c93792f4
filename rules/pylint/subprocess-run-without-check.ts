import { defineRule, findKeyword, suggestion } from "burnish/plugin";

export default defineRule({
  code: "PLW1510",
  name: "subprocess-run-without-check",
  docs:
    "Without `check`, `subprocess.run` ignores a failing command, and the reader cannot tell if that is meant. " +
    "`check=False` is only suggested, since `check=True` may be what was forgotten.",
  fixable: true,
  calls: {
    "subprocess.run"(call, { edit, report }) {
      if (findKeyword(call, "check") !== null) return;
      report(call.func, "`subprocess.run` is called without `check`", () =>
        suggestion("Pass `check=False`", edit.addArgument(call, "check=False")),
      );
    },
  },
});
