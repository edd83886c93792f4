import { INVALID_SYNTAX } from "../lint/finding.js";
import { counted, type Palette, printable } from "./style.js";
import { type RuleTally, ranked, total } from "./tally.js";

export interface FileTally {
  readonly name: string;
  readonly tallies: readonly RuleTally[];
}

export interface SummaryOptions {
  readonly colours: Palette;
  readonly fixing: "none" | "done" | "proposed";
  /** Null leaves unsafe fixes off but counts them; false keeps quiet about them too. */
  readonly unsafe: boolean | null;
  /** Whether the findings that are left were shown. */
  readonly showsFindings: boolean;
  readonly listsFiles: boolean;
  /** How the user would ask for unsafe fixes. */
  readonly unsafeFlag: string;
  /** Whether some file could not be dealt with. */
  readonly hasFailures: boolean;
}

/** The closing lines of `check` and `fix`: what was found, what was fixed by each rule, and what more could be. */
export function summary(files: readonly FileTally[], options: SummaryOptions): string {
  const { colours, fixing, unsafe } = options;
  const tallies = files.flatMap((file) => file.tallies);
  const [fixed, left] = [total(tallies, "fixed"), total(tallies, "left")];
  const lines: string[] = [];

  if (options.showsFindings && fixed + left > 0) {
    const split = fixed > 0 ? ` (${fixed} fixed, ${left} remaining)` : "";
    lines.push(`Found ${counted(fixed + left, "problem")}${split}.`);
  }
  if (fixed > 0) lines.push(...fixedLines(files, options));
  if (lines.length === 0 && !options.hasFailures)
    lines.push(options.showsFindings ? "No problems found." : "Nothing to fix.");

  const fixable = fixing === "none" ? fixableCount(tallies, unsafe === true) : 0;
  if (fixable > 0)
    lines.push(`[${colours.cyan("*")}] \`burnish fix${unsafe ? " --unsafe" : ""}\` would fix ${fixable}.`);
  const hidden = unsafe === null ? total(tallies, "unsafe") : 0;
  if (hidden > 0) {
    const how = fixing === "none" ? "burnish fix --unsafe" : options.unsafeFlag;
    lines.push(`${hidden}${fixed + fixable > 0 ? " more" : ""} can be fixed with \`${how}\`.`);
  }
  return lines.map((line) => `${line}\n`).join("");
}

function fixedLines(files: readonly FileTally[], { colours, fixing, listsFiles }: SummaryOptions): string[] {
  const changed = files.filter((file) => total(file.tallies, "fixed") > 0);
  const tallies = changed.flatMap((file) => file.tallies);
  const table = (some: readonly RuleTally[], indent: string) => {
    const rules = ranked(some, "fixed");
    const codeWidth = Math.max(...rules.map(({ code }) => code.length));
    return rules.map(({ fixed, code, name }) => {
      return `${indent}${String(fixed).padStart(String(rules[0].fixed).length)}  ${colours.red(code.padEnd(codeWidth))}  ${name}`;
    });
  };
  const verb = fixing === "proposed" ? "Would fix" : "Fixed";
  return [
    `${verb} ${counted(total(tallies, "fixed"), "problem")} in ${counted(changed.length, "file")}:`,
    ...(listsFiles
      ? changed.flatMap((file) => [`  ${colours.bold(printable(file.name))}`, ...table(file.tallies, "    ")])
      : table(tallies, "  ")),
  ];
}

function fixableCount(tallies: readonly RuleTally[], unsafe: boolean): number {
  return total(tallies, "safe") + (unsafe ? total(tallies, "unsafe") : 0);
}

/** How many findings each rule has, in Ruff's columns. */
export function statisticsTable(tallies: readonly RuleTally[], unsafe: boolean, colours: Palette): string {
  const rules = statistics(tallies, unsafe);
  const codeWidth = Math.max(...rules.map(({ code }) => code?.length ?? 0));
  const hasFixes = rules.some((rule) => rule.fixable_count > 0);
  const lines = rules.map(({ code, name, count, fixable, fixable_count }) => {
    const mark = hasFixes ? `[${fixable ? colours.cyan("*") : fixable_count > 0 ? colours.cyan("-") : " "}] ` : "";
    const number = String(count).padStart(String(rules[0].count).length);
    return `${colours.bold(number)}\t${colours.red((code ?? "").padEnd(codeWidth))}\t${mark}${name}\n`;
  });
  return lines.join("");
}

/** The same in Ruff's JSON shape. */
export function statistics(tallies: readonly RuleTally[], unsafe: boolean) {
  return ranked(tallies, "left").map((tally) => {
    const fixable = fixableCount([tally], unsafe);
    return {
      code: tally.code === INVALID_SYNTAX ? null : tally.code,
      name: tally.name,
      count: tally.left,
      fixable: fixable === tally.left,
      fixable_count: fixable,
    };
  });
}
