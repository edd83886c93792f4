import { defineRule } from "burnish/plugin";
import { checkExceptionAlias } from "./shared/exception-aliases.js";

const ALIASES = [
  "builtins.EnvironmentError",
  "builtins.IOError",
  "builtins.WindowsError",
  "mmap.error",
  "os.error",
  "resource.error",
  "select.error",
  "socket.error",
];

export default defineRule({
  code: "UP024",
  name: "os-error-alias",
  docs: "`IOError`, `socket.error` and several others are the very same class as `OSError`.",
  fixable: true,
  references: {
    [ALIASES.join(" ")](alias, context) {
      checkExceptionAlias(alias, "OSError", ALIASES, context);
    },
  },
});
