import type { Command } from "../command.js";
import { fileFlags, fixFlags, fixToggle, reportFlags, ruleFlags } from "../flags.js";
import { LintRun } from "../lint-run.js";

export const command: Command = {
  operands: "[PATHS...]",
  flags: { fix: fixToggle, ...fixFlags, ...ruleFlags, ...reportFlags, ...fileFlags },
  run: (args, terminal) => new LintRun("check", args, terminal).run(),
};
