import type { Argv } from "yargs";
import type { Flags } from "./arguments.js";
import { type Command, commands } from "./command.js";
import { globalFlags } from "./global-flags.js";

export async function generalHelp(): Promise<string> {
  const parser = await start(
    "burnish COMMAND [flags]\n\nFixes Python code, and checks every rewrite before writing it.",
  );
  for (const [name, { summary, isHidden }] of commands) if (!isHidden) parser.command(name, summary);
  return declare(parser, globalFlags, "Flags of every command:")
    .epilogue("`burnish COMMAND --help` says more.")
    .getHelp();
}

export async function commandHelp(name: string, { operands, flags }: Command): Promise<string> {
  const parser = await start(`burnish ${name} [flags] ${operands}\n\n${commands.get(name)?.summary}.`);
  return declare(declare(parser, flags, "Flags:"), globalFlags, "Flags of every command:").getHelp();
}

async function start(usage: string): Promise<Argv> {
  const { default: yargs } = await import("yargs");
  const width = Math.min(process.stdout.columns || 100, 120);
  return yargs([]).scriptName("burnish").locale("en").help(false).version(false).wrap(width).usage(`Usage: ${usage}`);
}

function declare(parser: Argv, flags: Flags, group: string): Argv {
  for (const [name, { describe, short, alias, value, optionalValue, choices, isNegatable, isHidden }] of Object.entries(
    flags,
  )) {
    if (isHidden) continue;
    const notes = [short === undefined && alias && `also --${alias}`, isNegatable && `--no-${name} undoes it`].filter(
      Boolean,
    );
    const text =
      (value ? `${value}: ` : optionalValue ? `[=${optionalValue}]: ` : "") +
      describe +
      (notes.length > 0 ? ` (${notes.join("; ")})` : "");
    parser.option(name, { describe: text, alias: short, choices, group });
  }
  return parser;
}
