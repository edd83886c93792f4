import { builtinMigrations } from "../../../rules/migrations/index.js";
import { UserError } from "../../project/errors.js";
import type { Flags } from "../arguments.js";
import { type Command, commands, Exit } from "../command.js";
import { type CompletedCommand, type CompletedFlag, scripts } from "../completion-scripts.js";
import { globalFlags } from "../global-flags.js";

const SHELLS = Object.keys(scripts);

export const command: Command = {
  operands: SHELLS.join("|"),
  flags: {},
  async run(args, terminal) {
    const [shell] = args.operands;
    if (args.operands.length !== 1 || !SHELLS.includes(shell))
      throw new UserError(`name one shell: ${SHELLS.join(", ")}`);
    terminal.write("stdout", scripts[shell](await completedCommands(), completedFlags(globalFlags)));
    return Exit.clean;
  },
};

function completedCommands(): Promise<CompletedCommand[]> {
  const shown = [...commands].filter(([, { isHidden }]) => !isHidden);
  return Promise.all(
    shown.map(async ([name, { summary, load }]) => {
      const { command } = await load();
      const words =
        name === "completion" ? SHELLS : name === "migrate" ? builtinMigrations().map((each) => each.name) : [];
      return { name, summary, words, flags: completedFlags(command.flags) };
    }),
  );
}

function completedFlags(flags: Flags): CompletedFlag[] {
  return Object.entries(flags).flatMap(([name, { describe, short, alias, value, choices, isNegatable, isHidden }]) => {
    if (isHidden) return [];
    const takes: CompletedFlag["takes"] =
      value === undefined ? null : (choices ?? (/FILE|PATH|DIR/.test(value) ? "file" : []));
    return [
      { name, short, describe, takes },
      ...(alias === undefined ? [] : [{ name: alias, describe, takes }]),
      ...(isNegatable ? [{ name: `no-${name}`, describe: `Undo --${name}`, takes }] : []),
    ];
  });
}
