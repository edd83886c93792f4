import { defineRule, Kind, unsafe } from "burnish/plugin";
import { hasArguments } from "./shared/calls.js";
import { stringValue } from "./shared/literals.js";

export default defineRule({
  code: "FURB177",
  name: "implicit-cwd",
  docs:
    "`Path().resolve()` is a roundabout `Path.cwd()`. The fix is unsafe: on some systems only the first follows " +
    "symbolic links.",
  fixable: true,
  methods: {
    resolve(call, { semantic, edit, report }) {
      const path = call.func.value;
      if (path.kind !== Kind.Call || hasArguments(call) || semantic.qualifiedName(path.func) !== "pathlib.Path") return;
      const { args } = path.arguments;
      if (args.length > 1 || !args.map(stringValue).every((text) => text === "" || text === ".")) return;
      report(call, "`Path.cwd()` names the current directory outright", () =>
        unsafe("Use `Path.cwd()`", edit.replaceExpression(call, `${edit.use("pathlib.Path", call)}.cwd()`)),
      );
    },
  },
});
