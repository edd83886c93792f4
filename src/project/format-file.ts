import { type FormatOutcome, formatSource } from "../format/format.js";
import { formatMarkdown } from "../format/markdown.js";
import { formatNotebook } from "../format/notebook.js";
import { checkSource } from "../lint/check.js";
import { type FixResult, type Notice, screened } from "../lint/finding.js";
import { type FixOptions, fixSource } from "../lint/fix-loop.js";
import { findCells } from "../source/notebook/cells.js";
import type { PythonFile } from "../source/python-file.js";
import type { Range } from "../source/range.js";
import { SourceText } from "../source/text.js";
import { formatOptionsOf } from "./settings/format-options.js";
import { project } from "./settings/options.js";
import type { Settings } from "./settings/resolve.js";

const MOST_ROUNDS = 10;

type ChangeFinder = (source: SourceText) => readonly Range[];

/** Formats a file's text in the way that its name and settings ask for. */
export function formatFile(text: string, path: string, settings: Settings, ranges?: readonly Range[]): FormatOutcome {
  const options = formatOptionsOf(settings, path);
  const language = settings.languageOf(path);
  if (language === "markdown") return formatMarkdown(text, options, ranges);
  if (language === "ipynb" && findCells(text).length > 0) return formatNotebook(text, options, ranges);
  return formatSource(text, options, { dialect: language === "pyi" ? "pyi" : "python", ranges });
}

/**
 * Formats the lines that `rangesIn` finds changed. Formatting can make a diff pair like lines differently, so that
 * others count as changed; they are formatted too, or else the next run would do it.
 */
export function formatChanged(
  text: string,
  file: PythonFile,
  settings: Settings,
  rangesIn: ChangeFinder,
): FormatOutcome {
  let current = text;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const ranges = rangesIn(new SourceText(current, file.isNotebook));
    if (ranges.length === 0) break;
    const outcome = formatFile(current, file.path, settings, ranges);
    if (outcome.status !== "formatted" && round === 0) return outcome;
    if (outcome.status !== "formatted" || outcome.text === current) break;
    current = outcome.text;
  }
  return { status: "formatted", text: current };
}

/** Says why a text was not formatted. */
export function failureNotice(
  text: string,
  outcome: Exclude<FormatOutcome, { status: "formatted" }>,
  isNotebook = false,
): Notice {
  const at = (offset: number | null): string =>
    offset === null ? "" : ` at ${new SourceText(text, isNotebook).place(offset)}`;
  const cause =
    outcome.status === "invalid"
      ? `invalid-syntax${at(outcome.problem.start)}: ${outcome.problem.message}`
      : `${outcome.reason}${at(outcome.offset)}. This is a fault in burnish; \`# fmt: skip\` gets around it`;
  return { kind: "failure", message: `not formatted: ${cause}` };
}

/** Fixes and formats by turns until neither has anything left to do. */
export function fixAndFormat(
  text: string,
  file: PythonFile,
  settings: Settings,
  options: FixOptions,
  rangesIn?: ChangeFinder,
): FixResult & { readonly isReformatted: boolean } {
  const lint = settings.lintSettingsOf(file.path);
  let result = fixSource(text, file, lint, options);
  if (settings.matcher(project.formatExclude)(file.path)) return { ...result, isReformatted: false };
  const fixed = new Map(result.fixed);
  const seen = new Set<string>();
  for (let round = 0; ; round++) {
    const current = result.source.text;
    const outcome = rangesIn
      ? formatChanged(current, file, settings, rangesIn)
      : formatFile(current, file.path, settings);
    if (outcome.status !== "formatted" || outcome.text === current) {
      // A syntax error is among the findings already.
      const notices =
        outcome.status === "refused"
          ? [...result.notices, failureNotice(current, outcome, file.isNotebook)]
          : result.notices;
      return { ...result, fixed, notices, isReformatted: round > 0 };
    }
    if (seen.has(outcome.text) || round === MOST_ROUNDS) {
      const message = `formatting undoes the fixes of ${[...result.fixed.keys()].sort().join(", ")}, so they were not kept`;
      for (const code of result.fixed.keys()) fixed.delete(code);
      const checked = screened(checkSource(outcome.text, file, lint), options.screen);
      return {
        ...checked,
        fixed,
        notices: [...checked.notices, { kind: "warning", message }],
        isReformatted: outcome.text !== text,
      };
    }
    seen.add(outcome.text);
    result = fixSource(outcome.text, file, lint, options);
    for (const [code, count] of result.fixed) fixed.set(code, (fixed.get(code) ?? 0) + count);
    if (result.source.text === outcome.text) return { ...result, fixed, isReformatted: true };
  }
}
