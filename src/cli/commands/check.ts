import type { Command } from "../command.js";
import { fileFlags, fixFlags, fixToggle, reportFlags, ruleFlags, suppressFlags } from "../flags.js";
import { LintRun } from "../lint-run.js";

export const command: Command = {
  operands: "[PATHS...]",
  flags: { fix: fixToggle, ...fixFlags, ...suppressFlags, ...ruleFlags, ...reportFlags, ...fileFlags },
  async run(args, terminal) {
    const kind = (["noqa", "ignore"] as const).find((each) => args.isOn(`add-${each}`));
    if (kind !== undefined) return (await import("../suppress-run.js")).addSuppressions(kind, args, terminal);
    return new LintRun("check", args, terminal).run();
  },
};
