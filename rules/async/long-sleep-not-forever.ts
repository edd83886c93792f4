import { defineRule, unsafe } from "burnish/plugin";
import { sleepTime } from "./shared/sleep.js";

const SECONDS_IN_A_DAY = 86_400;

export default defineRule({
  code: "ASYNC116",
  name: "long-sleep-not-forever",
  docs: `In Trio and AnyIO, a sleep of more than a day is usually meant never to end, which \`sleep_forever()\` says outright.
The fix is unsafe, as the task then really never wakes.`,
  fixable: true,
  calls: {
    "trio.sleep anyio.sleep"(call, { report, edit }, callee) {
      if ((sleepTime(call, callee)?.value ?? 0) <= SECONDS_IN_A_DAY) return;
      const forever = `${callee}_forever`;
      report(call, "This sleeps for more than a day", () =>
        unsafe(`Call \`${forever}\``, edit.replaceExpression(call, `${edit.use(forever, call, "from")}()`)),
      );
    },
  },
});
