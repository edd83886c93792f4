import { builtinMigrations } from "../../../rules/migrations/index.js";
import { UserError } from "../../project/errors.js";
import { absolutePath } from "../../project/paths.js";
import type { Command } from "../command.js";
import { migrationFlags, ruleFlags } from "../flags.js";
import { LintRun } from "../lint-run.js";

export const command: Command = {
  operands: "NAME-OR-FILE [PATHS...]",
  flags: { ...migrationFlags, select: ruleFlags.select, ignore: ruleFlags.ignore },
  run(args, terminal) {
    const [name, ...paths] = args.operands;
    if (name === undefined) {
      const known = builtinMigrations().map((each) => `\n  ${each.name.padEnd(10)}${each.description}`);
      throw new UserError(`\`migrate\` needs a TOML file, or the name of a migration:${known.join("")}`);
    }
    return new LintRun("migrate", args, terminal, { paths, request: { name, root: absolutePath(".") } }).run();
  },
};
