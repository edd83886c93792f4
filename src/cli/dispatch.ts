import { existsSync, readFileSync } from "node:fs";
import { causeOf, UserError } from "../project/errors.js";
import { didYouMean } from "../project/spelling.js";
import { Arguments, firstOperand } from "./arguments.js";
import { type Command, commands, Exit } from "./command.js";
import { globalFlags } from "./global-flags.js";
import { Terminal } from "./terminal.js";

/** Runs a command line, and gives its exit code. */
export async function run(argv: readonly string[]): Promise<number> {
  let terminal = new Terminal(undefined, /(?:^|\0)--color[=\0](always|never)(?:\0|$)/.exec(argv.join("\0"))?.[1]);
  try {
    const words = argv[0] === "help" ? [...argv.slice(1), "--help"] : argv.flatMap(expandArgumentFile);
    const found = await findCommand(words);
    if (found === null) return await runWithoutCommand(words, terminal);

    const { name, command, rest } = found;
    const args = new Arguments(rest, { ...command.flags, ...globalFlags });
    terminal = new Terminal(args);
    if (args.isOn("version")) return await run(["version"]);
    if (!args.isOn("help")) return await command.run(args, terminal);
    terminal.write("stdout", `${await (await import("./help.js")).commandHelp(name, command)}\n`);
    return Exit.clean;
  } catch (error) {
    terminal.error(
      error instanceof UserError ? error.message : `burnish failed: ${error instanceof Error ? error.stack : error}`,
    );
    return Exit.failure;
  }
}

/** Flags may come before the command, and only the command knows which of them take a value. */
async function findCommand(
  words: readonly string[],
): Promise<{ name: string; command: Command; rest: string[] } | null> {
  for (const [at, name] of words.entries()) {
    const command = (await commands.get(name)?.load())?.command;
    if (command && firstOperand(words.slice(0, at + 1), { ...command.flags, ...globalFlags }) === at) {
      return { name, command, rest: words.toSpliced(at, 1) };
    }
  }
  return null;
}

async function runWithoutCommand(words: readonly string[], terminal: Terminal): Promise<number> {
  const word = words[firstOperand(words, globalFlags)];
  if (word !== undefined) {
    const advice = didYouMean(word, commands.keys()) || ` The commands are ${[...commands.keys()].join(", ")}.`;
    throw new UserError(`unknown command \`${word}\`.${advice}`);
  }
  const args = new Arguments(words, globalFlags);
  if (args.isOn("version")) return run(["version"]);
  const isAsked = args.isOn("help");
  terminal.write(isAsked ? "stdout" : "stderr", `${await (await import("./help.js")).generalHelp()}\n`);
  return isAsked ? Exit.clean : Exit.failure;
}

/** `@FILE` stands for the lines of that file, unless there is a path that really starts with `@`. */
function expandArgumentFile(word: string): string[] {
  if (!word.startsWith("@") || existsSync(word) || !existsSync(word.slice(1))) return [word];
  try {
    return readFileSync(word.slice(1), "utf8")
      .replace(/^\ufeff/, "")
      .split(/\r?\n/)
      .filter((line) => line !== "");
  } catch (error) {
    throw new UserError(`${word.slice(1)}: cannot be read: ${causeOf(error)}`);
  }
}
