import type { Command } from "../command.js";
import {
  baselineFlag,
  fileFlags,
  fixFlags,
  fixToggle,
  reportFlags,
  ruleFlags,
  sinceFlag,
  suppressFlags,
} from "../flags.js";
import { LintRun } from "../lint-run.js";

export const command: Command = {
  operands: "[PATHS...]",
  flags: {
    fix: fixToggle,
    watch: { short: "w", describe: "Run again whenever a file or a setting changes" },
    since: sinceFlag,
    baseline: baselineFlag,
    "write-baseline": { describe: "Record today's findings in the file of `--baseline`" },
    ...fixFlags,
    ...suppressFlags,
    ...ruleFlags,
    ...reportFlags,
    ...fileFlags,
  },
  async run(args, terminal) {
    const kind = (["noqa", "ignore"] as const).find((each) => args.isOn(`add-${each}`));
    if (kind !== undefined) return (await import("../suppress-run.js")).addSuppressions(kind, args, terminal);
    if (args.isOn("watch")) return (await import("../watch.js")).watch(args, terminal);
    return new LintRun("check", args, terminal).run();
  },
};
