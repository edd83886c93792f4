import { UserError } from "../../project/errors.js";
import type { Command } from "../command.js";
import { migrationFlags } from "../flags.js";
import { LintRun } from "../lint-run.js";

export const command: Command = {
  operands: "PATTERN REPLACEMENT [PATHS...]",
  flags: {
    type: { value: "HOLE:CLASS", describe: "Match only where this hole is known to be an instance of this class" },
    ...migrationFlags,
  },
  run(args, terminal) {
    const [from, to, ...paths] = args.operands;
    if (to === undefined) {
      throw new UserError("`rewrite` needs a pattern and its replacement, in single quotes: 'old.f($x)' 'new.g($x)'");
    }
    const types: Record<string, string[]> = {};
    for (const pair of args.values("type")) {
      const [, hole, name] = /^\$?(\w+)[:=]([\w.*]+)$/.exec(pair) ?? [];
      if (hole === undefined)
        throw new UserError(`\`--type\` is \`${pair}\`, but expected a hole and a class, as in \`x:pathlib.Path\``);
      types[hole] = [...(Object.hasOwn(types, hole) ? types[hole] : []), name];
    }
    return new LintRun("migrate", args, terminal, { paths, request: { rewrite: { from, to, types } } }).run();
  },
};
