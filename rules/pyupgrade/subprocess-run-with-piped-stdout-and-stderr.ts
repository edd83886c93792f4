import { defineRule, findKeyword, unsafe } from "burnish/plugin";

export default defineRule({
  code: "UP022",
  name: "subprocess-run-with-piped-stdout-and-stderr",
  docs:
    "`capture_output=True` is short for piping both `stdout` and `stderr`. " +
    "The fix is unsafe, since it may remove comments, or clash with an argument passed through `**`.",
  fixable: true,
  calls: {
    "subprocess.run"(call, { semantic, edit, report }) {
      const piped = call.arguments.keywords.filter(
        ({ name, value }) =>
          (name?.id === "stdout" || name?.id === "stderr") && semantic.qualifiedName(value) === "subprocess.PIPE",
      );
      if (piped.length !== 2) return;
      report(call, "Both output streams are piped one by one", () => {
        if (findKeyword(call, "capture_output") !== null) return null;
        return unsafe(
          "Pass `capture_output=True`",
          edit.replace(piped[0], "capture_output=True"),
          edit.removeArgument(piped[1]),
        );
      });
    },
  },
});
