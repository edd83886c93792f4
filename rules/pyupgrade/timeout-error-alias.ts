import { defineRule } from "burnish/plugin";
import { checkExceptionAlias } from "./shared/exception-aliases.js";

export default defineRule({
  code: "UP041",
  name: "timeout-error-alias",
  docs: "`socket.timeout` is the builtin `TimeoutError` from Python 3.10, and so is `asyncio.TimeoutError` from 3.11.",
  fixable: true,
  references: {
    "socket.timeout asyncio.TimeoutError"(alias, context) {
      if (context.targetVersion < 10) return;
      const aliases = context.targetVersion < 11 ? ["socket.timeout"] : ["socket.timeout", "asyncio.TimeoutError"];
      checkExceptionAlias(alias, "TimeoutError", aliases, context);
    },
  },
});
