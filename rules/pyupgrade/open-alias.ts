import { defineRule, safeIf } from "burnish/plugin";
import { textMatches } from "../shared/per-file.js";

const patchesBuiltin = textMatches(/\bbuiltins\.open(?: = |["'])|\bbuiltins, ["']open["']/);

export default defineRule({
  code: "UP020",
  name: "open-alias",
  docs: "`io.open` is the builtin `open`.",
  fixable: true,
  calls: {
    "io.open"(call, { semantic, edit, report }) {
      report(call, "`io.open` is the same function as the builtin `open`", () =>
        // Code that replaces the builtin calls `io.open` to get at the real one.
        safeIf(
          !patchesBuiltin(semantic),
          "Call the builtin",
          edit.replaceExpression(call.func, edit.use("builtins.open", call)),
        ),
      );
    },
  },
});
