import { defineRule, Kind, unsafe } from "burnish/plugin";
import { canAwaitAt } from "../shared/awaiting.js";

const COROUTINE_FUNCTIONS = [
  "aclose_forcefully",
  "open_file",
  "open_ssl_over_tcp_listeners",
  "open_ssl_over_tcp_stream",
  "open_tcp_listeners",
  "open_tcp_stream",
  "open_unix_socket",
  "run_process",
  "serve_listeners",
  "serve_ssl_over_tcp",
  "serve_tcp",
  "sleep",
  "sleep_forever",
  "lowlevel.cancel_shielded_checkpoint",
  "lowlevel.checkpoint",
  "lowlevel.checkpoint_if_cancelled",
  "lowlevel.open_process",
  "lowlevel.permanently_detach_coroutine_object",
  "lowlevel.reattach_detached_coroutine_object",
  "lowlevel.temporarily_detach_coroutine_object",
  "lowlevel.wait_readable",
  "lowlevel.wait_task_rescheduled",
  "lowlevel.wait_writable",
];

export default defineRule({
  code: "ASYNC105",
  name: "trio-call-not-awaited",
  docs: `Calling one of Trio's coroutine functions does nothing until the result is awaited. The fix, offered in an \`async def\`,
is unsafe because the call then runs.`,
  fixable: true,
  calls: {
    [COROUTINE_FUNCTIONS.map((name) => `trio.${name}`).join(" ")](call, { report, edit, semantic }, callee) {
      if (call.parent?.kind === Kind.Await) return;
      report(call, `\`${callee}\` is not awaited`, () => {
        if (!canAwaitAt(semantic, call)) return null;
        return unsafe("Await it", edit.replaceExpression(call, edit.expression`await ${call}`));
      });
    },
  },
});
