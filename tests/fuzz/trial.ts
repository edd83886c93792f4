// Runs the parser, the fixer and the formatter on one input, and says what went wrong.
import { type Difference, findDifference } from "../../src/format/check/same-tree.js";
import { fixSource } from "../../src/lint/fix-loop.js";
import { formatFile } from "../../src/project/format-file.js";
import { formatOptionsOf } from "../../src/project/settings/format-options.js";
import { Settings } from "../../src/project/settings/resolve.js";
import { PythonFile } from "../../src/source/python-file.js";
import { merge, SPEC_ROOT, type Table } from "../../src/spec/cases.js";
import { parse } from "../../src/syntax/parse.js";
import type { Seed } from "./seeds.js";

export interface Input extends Seed {
  readonly unsafe: boolean;
}

export interface Verdict {
  readonly faults: readonly string[];
  readonly fixed: string;
}

const resolved = new Map<string, Settings>();

/** A seed's settings, with every rule on. Inference across files is left off, as an input has no project. */
export function settingsOf(table: Table): Settings {
  const key = JSON.stringify(table);
  let settings = resolved.get(key);
  if (settings === undefined) {
    const sources = [
      { table: merge(table, { types: false, lint: { select: ["ALL"] } }), origin: "seed", root: SPEC_ROOT },
    ];
    settings = new Settings({ sources, root: SPEC_ROOT });
    resolved.set(key, settings);
  }
  return settings;
}

export function tryInput(input: Input): Verdict {
  const faults: string[] = [];
  let fixed = input.text;
  try {
    fixed = tryFixing(input, faults);
    tryFormatting(input, faults);
  } catch (error) {
    faults.push(`throws ${error instanceof Error ? error.stack?.split("\n", 2).join("") : error}`);
  }
  return { faults, fixed };
}

function tryFixing({ text, path, settings, unsafe }: Input, faults: string[]): string {
  const lint = settingsOf(settings).lintSettingsOf(path);
  const fix = (source: string) => fixSource(source, new PythonFile(path, null), lint, { unsafe });
  const first = fix(text);
  for (const { kind, message } of first.notices) if (kind !== "warning") faults.push(message);
  const fixed = first.source.text;
  if (faults.length === 0 && fixed !== text && fix(fixed).source.text !== fixed)
    faults.push("a second fix changes the text");
  return fixed;
}

function tryFormatting({ text, path, settings }: Input, faults: string[]): void {
  const first = formatFile(text, path, settingsOf(settings));
  if (first.status === "refused") faults.push(`the formatter's check fails: ${first.reason}`);
  if (first.status !== "formatted" || first.text === text) return;
  const difference = wholeDifference(text, first.text, path, settingsOf(settings));
  if (difference !== null) faults.push(`the formatter let a change through: ${difference.reason}`);
  const second = formatFile(first.text, path, settingsOf(settings));
  if (second.status !== "formatted" || second.text !== first.text) faults.push("a second format changes the text");
}

/** The formatter mostly checks its output by lines, so that check is itself checked by parsing both texts whole. */
function wholeDifference(before: string, after: string, path: string, settings: Settings): Difference | null {
  const language = settings.languageOf(path);
  if (language !== "python" && language !== "pyi") return null;
  const options = formatOptionsOf(settings, path);
  const read = (text: string) => parse(text, { targetVersion: options.targetVersion, isStub: language === "pyi" });
  return findDifference(read(before), read(after), options);
}
