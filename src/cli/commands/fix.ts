import type { Command } from "../command.js";
import { fileFlags, fixFlags, reportFlags, ruleFlags } from "../flags.js";
import { LintRun } from "../lint-run.js";

export const command: Command = {
  operands: "[PATHS...]",
  flags: {
    fix: { describe: "Implied", isHidden: true },
    ...fixFlags,
    ...ruleFlags,
    ...reportFlags,
    ...fileFlags,
  },
  run: (args, terminal) => new LintRun("fix", args, terminal).run(),
};
