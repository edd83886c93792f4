import type { Command } from "../command.js";
import { baselineFlag, fileFlags, fixFlags, interactiveFlag, reportFlags, ruleFlags, sinceFlag } from "../flags.js";
import { LintRun } from "../lint-run.js";

export const command: Command = {
  operands: "[PATHS...]",
  flags: {
    fix: { describe: "Implied", isHidden: true },
    interactive: interactiveFlag,
    since: sinceFlag,
    baseline: baselineFlag,
    ...fixFlags,
    ...ruleFlags,
    ...reportFlags,
    ...fileFlags,
  },
  run: (args, terminal) => new LintRun("fix", args, terminal).run(),
};
