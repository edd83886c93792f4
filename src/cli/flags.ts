import { UserError } from "../project/errors.js";
import { formatting } from "../project/settings/format-options.js";
import { project, VERSION_NAMES } from "../project/settings/options.js";
import { outputFormats } from "../report/format.js";
import type { Flag, Flags } from "./arguments.js";

/** Splits at commas, but not at those in a pattern's braces. */
function items(values: readonly string[]): string[] {
  const parts = values.flatMap((value) => value.match(/(?:\{[^}]*\}|[^,])+/g) ?? []);
  return parts.map((part) => part.trim()).filter((part) => part !== "");
}

function pairs(values: readonly string[]): [string, string][] {
  return items(values).map((item) => {
    const colon = item.lastIndexOf(":");
    if (colon < 0) throw new UserError(`expected two parts with a colon between them, but found \`${item}\``);
    return [item.slice(0, colon).trim(), item.slice(colon + 1).trim()];
  });
}

function grouped(values: readonly string[]): Record<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const [key, value] of pairs(values)) groups.set(key, [...(groups.get(key) ?? []), value]);
  return Object.fromEntries(groups);
}

function list({ key }: { key: string }, value: string, describe: string): Flag {
  return { value, describe, sets: [key], toSetting: items };
}

function toggle({ key }: { key: string }, describe: string): Flag {
  return { describe, sets: [key], isNegatable: true };
}

/** For every command that works through files. */
export const fileFlags: Flags = {
  "target-version": {
    value: "VERSION",
    choices: VERSION_NAMES,
    describe: "The oldest Python that the code must run on",
    sets: [project.targetVersion.key],
  },
  preview: {
    ...toggle(project.preview, "Turn on preview rules and behaviour"),
    sets: [project.preview.key, project.lintPreview.key],
  },
  "line-length": {
    value: "N",
    describe: "The width that lines should keep within",
    sets: ["line-length"],
    toSetting: (values) => Number(values.at(-1)) || values.at(-1),
  },
  exclude: list(project.exclude, "PATTERNS", "Skip these files and directories, in place of the configured ones"),
  "extend-exclude": list(project.extendExclude, "PATTERNS", "Skip these files and directories too"),
  "force-exclude": toggle(project.forceExclude, "Apply excludes even to the paths named here"),
  "respect-gitignore": toggle(project.respectGitignore, "Skip what Git ignores (the default)"),
  extension: {
    value: "EXT:LANGUAGE",
    describe: "Treat files with this extension as `python`, `pyi` or `ipynb`",
    sets: [project.extension.key],
    toSetting: (values) => Object.fromEntries(pairs(values)),
  },
  "stdin-filename": { value: "PATH", describe: "Read standard input, as if it were this file" },
  workers: { value: "N", describe: "How many threads to use (default: as many cores as the run is worth)" },
  "no-cache": { short: "n", describe: "Neither read nor write the cache" },
  "cache-dir": { value: "DIR", describe: "Keep the cache in this directory" },
};

export const pythonFlag: Flag = {
  value: "PATH",
  describe: "The interpreter or environment whose packages imports are resolved in",
  sets: [project.python.key],
};

/** For every command that runs rules. */
export const ruleFlags: Flags = {
  types: toggle(project.types, "Let rules infer types across files"),
  python: pythonFlag,
  select: list(project.select, "RULES", "Run these rules, named by code, prefix or name, or ALL"),
  "extend-select": list(project.extendSelect, "RULES", "Run these rules too"),
  ignore: { ...list(project.ignore, "RULES", "Do not run these rules"), alias: "extend-ignore" },
  fixable: list(project.fixable, "RULES", "Fix only these rules"),
  "extend-fixable": list(project.extendFixable, "RULES", "Fix these rules too"),
  unfixable: { ...list(project.unfixable, "RULES", "Do not fix these rules"), alias: "extend-unfixable" },
  "per-file-ignores": {
    ...list(project.perFileIgnores, "PATTERN:RULE", "Do not run a rule on the files that match"),
    toSetting: grouped,
  },
  "extend-per-file-ignores": {
    ...list(project.extendPerFileIgnores, "PATTERN:RULE", "The same, beside the configured ones"),
    toSetting: grouped,
  },
  "dummy-variable-rgx": {
    value: "REGEX",
    describe: "Matches the names that are unused on purpose",
    sets: ["lint.dummy-variable-rgx"],
    isHidden: true,
  },
  "ignore-noqa": { describe: "Take no notice of suppression comments" },
};

/** For every command that applies fixes. */
export const fixFlags: Flags = {
  unsafe: { ...toggle(project.unsafeFixes, "Apply unsafe fixes too"), alias: "unsafe-fixes" },
  diff: { describe: "Write nothing, and print the fixes as a patch" },
  format: toggle(formatting.afterFix, "Format too, until neither fixing nor formatting changes anything"),
  "fix-only": toggle(project.fixOnly, "Fix, and neither report nor fail on what is left"),
  "show-fixes": toggle(project.showFixes, "List what was fixed in each file"),
  "exit-non-zero-on-fix": { describe: "Exit with 1 if anything was fixed" },
};

/** For every command that reports findings. */
export const reportFlags: Flags = {
  "output-format": {
    value: "FORMAT",
    choices: Object.keys(outputFormats),
    describe: "How to print findings",
    sets: [project.outputFormat.key],
  },
  "output-file": { short: "o", value: "FILE", describe: "Write the findings to a file" },
  statistics: { describe: "Count the findings of each rule, in place of listing them" },
  "show-files": { describe: "List the files that would be read, and stop" },
  "show-settings": { describe: "Print the settings that hold for the first file, and stop" },
  "exit-zero": { short: "e", describe: "Exit with 0 even if there are findings" },
};

/** For `check`. */
export const suppressFlags: Flags = {
  "add-noqa": { optionalValue: "REASON", describe: "Suppress each finding with a `noqa` comment on its line" },
  "add-ignore": { optionalValue: "REASON", describe: "The same, with `ruff: ignore` comments" },
};

export const sinceFlag: Flag = {
  value: "REV",
  describe: "Work only on the lines that have changed since this Git revision",
};
export const baselineFlag: Flag = { value: "FILE", describe: "Pass over the findings that this file lists" };
export const interactiveFlag: Flag = { short: "i", describe: "Show each unsafe fix, and ask whether to apply it" };

export const fixToggle: Flag = toggle(project.fix, "Apply fixes, as `burnish fix` does");

/** For `migrate` and `rewrite`. */
export const migrationFlags: Flags = {
  unsafe: fixFlags.unsafe,
  interactive: interactiveFlag,
  diff: fixFlags.diff,
  "show-fixes": fixFlags["show-fixes"],
  "ignore-noqa": ruleFlags["ignore-noqa"],
  python: pythonFlag,
  ...reportFlags,
  ...fileFlags,
};
