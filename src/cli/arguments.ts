import { parseArgs } from "node:util";
import { UserError } from "../project/errors.js";
import { didYouMean } from "../project/spelling.js";

export interface Flag {
  readonly describe: string;
  readonly short?: string;
  /** Another long name for it. */
  readonly alias?: string;
  /** What help calls its value. A flag without one is a switch. */
  readonly value?: string;
  /** What help calls the value that a switch may be given after `=`. */
  readonly optionalValue?: string;
  readonly choices?: readonly string[];
  /** Whether the switch has a `--no-` form. */
  readonly isNegatable?: boolean;
  readonly isHidden?: boolean;
  /** The dotted keys of the settings that it overrides. */
  readonly sets?: readonly string[];
  /** The setting's value, from all that was given for the flag. The default is the last of them. */
  readonly toSetting?: (values: readonly string[]) => unknown;
}

/** By long name. */
export type Flags = Readonly<Record<string, Flag>>;

/**
 * A command line, read against a table of flags. yargs prints help from the same tables, but takes longer to load than
 * a small file takes to check.
 */
export class Arguments {
  readonly operands: string[] = [];
  private readonly switches = new Map<string, boolean>();
  private readonly given = new Map<string, string[]>();

  /** Throws a `UserError` if the line is wrong. */
  constructor(
    argv: readonly string[],
    readonly flags: Flags,
  ) {
    const spellings = spellingsOf(flags);
    for (const token of tokenize(argv, flags)) {
      if (token.kind === "positional") this.operands.push(token.value);
      if (token.kind !== "option") continue;
      const { rawName, value, inlineValue } = token;
      const spelling = spellings.get(rawName);
      if (spelling === undefined) {
        throw new UserError(`unknown flag \`${rawName}\`.${didYouMean(rawName, spellings.keys())}`);
      }
      const flag = flags[spelling.name];
      if (flag.value === undefined) {
        if (value !== undefined) {
          if (flag.optionalValue === undefined) throw new UserError(`\`${rawName}\` takes no value`);
          this.given.set(spelling.name, [value]);
        }
        this.switches.set(spelling.name, spelling.isOn);
      } else {
        if (value === undefined || (!inlineValue && /^-./.test(value)))
          throw new UserError(`\`${rawName}\` needs a value`);
        checkChoice(rawName, value, flag.choices);
        this.given.set(spelling.name, [...this.values(spelling.name), value]);
      }
    }
  }

  /** Undefined if the switch was not given. The last mention wins. */
  switch(name: string): boolean | undefined {
    return this.switches.get(name);
  }

  isOn(name: string): boolean {
    return this.switches.get(name) === true;
  }

  value(name: string): string | undefined {
    return this.values(name).at(-1);
  }

  values(name: string): readonly string[] {
    return this.given.get(name) ?? [];
  }
}

/** The index of the first word that is neither a flag nor a flag's value, or -1. */
export function firstOperand(argv: readonly string[], flags: Flags): number {
  return tokenize(argv, flags).find((token) => token.kind === "positional")?.index ?? -1;
}

function tokenize(argv: readonly string[], flags: Flags) {
  const options: Record<string, { type: "string"; short?: string }> = {};
  for (const [name, { value, short, alias }] of Object.entries(flags)) {
    if (value === undefined) continue;
    options[name] = short === undefined ? { type: "string" } : { type: "string", short };
    if (alias !== undefined) options[alias] = { type: "string" };
  }
  return parseArgs({ args: [...argv], options, strict: false, tokens: true }).tokens;
}

function spellingsOf(flags: Flags): Map<string, { name: string; isOn: boolean }> {
  const spellings = new Map<string, { name: string; isOn: boolean }>();
  for (const [name, { short, alias, isNegatable }] of Object.entries(flags)) {
    if (short !== undefined) spellings.set(`-${short}`, { name, isOn: true });
    for (const long of alias === undefined ? [name] : [name, alias]) {
      spellings.set(`--${long}`, { name, isOn: true });
      if (isNegatable) spellings.set(`--no-${long}`, { name, isOn: false });
    }
  }
  return spellings;
}

function checkChoice(name: string, value: string, choices: readonly string[] | undefined): void {
  if (choices === undefined || choices.includes(value)) return;
  throw new UserError(`\`${name}\` cannot be \`${value}\`; choose from ${choices.join(", ")}`);
}
