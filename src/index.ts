/** The public API. It works on text alone, and never touches a file. */

import { checkSource } from "./lint/check.js";
import type { LintResult, Notice } from "./lint/finding.js";
import { fixSource } from "./lint/fix-loop.js";
import type { Rule } from "./lint/rule.js";
import { failureNotice, fixAndFormat, formatFile } from "./project/format-file.js";
import { formatting } from "./project/settings/format-options.js";
import { project } from "./project/settings/options.js";
import { resolvePath } from "./project/settings/patterns.js";
import { Settings } from "./project/settings/resolve.js";
import { type LocatedFinding, locate } from "./report/located.js";
import { PythonFile } from "./source/python-file.js";
import { parse as parseSource } from "./syntax/parse.js";
import type { Parsed } from "./syntax/parsed.js";

export type { Notice } from "./lint/finding.js";
export * from "./plugin.js";
export { SettingsError } from "./project/errors.js";
export type { LocatedEdit, LocatedFinding, LocatedFix } from "./report/located.js";
export type { Position } from "./source/text.js";

export interface SourceOptions {
  /** The name that the text goes by. It marks stubs and `__init__.py`, and per-file settings match against it. */
  readonly path?: string;
  /** The oldest Python that the code must run on, such as `py310`. */
  readonly targetVersion?: string;
}

export interface CheckOptions extends SourceOptions {
  /** What a `burnish.toml` would hold. The other options override it, as flags do. */
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly select?: readonly string[];
  readonly extendSelect?: readonly string[];
  readonly ignore?: readonly string[];
  readonly preview?: boolean;
  /** Rules of your own. They are on unless a selection leaves them out. */
  readonly rules?: readonly Rule[];
}

export interface FixOptions extends CheckOptions {
  /** Apply unsafe fixes too. */
  readonly unsafe?: boolean;
  /** Format too, until neither fixing nor formatting changes anything. */
  readonly format?: boolean;
}

export interface FormatOptions extends SourceOptions {
  /** What a `burnish.toml` would hold. The other options override it, as flags do. */
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly lineLength?: number;
  /** Format only the logical lines that this touches. Offsets are in UTF-16 code units, and `end` is left out. */
  readonly range?: { readonly start: number; readonly end: number };
}

export interface FormatResult {
  readonly text: string;
  readonly changed: boolean;
  /** Why the text was left as it was: it does not parse, or the result failed its check. */
  readonly notices: readonly Notice[];
}

export interface CheckResult {
  /** In source order. */
  readonly findings: readonly LocatedFinding[];
  /** What went wrong on the way, such as a rule that threw or a fix that was dropped. */
  readonly notices: readonly Notice[];
}

/** `findings` are those that remain in `text`. */
export interface FixResult extends CheckResult {
  readonly text: string;
  readonly changed: boolean;
  /** How many fixes were applied, by rule code. */
  readonly fixed: Readonly<Record<string, number>>;
}

const BOM = "\ufeff";
const ROOT = "/";

/** Finds the problems in Python source. Throws a `SettingsError` if the options are wrong. */
export function check(text: string, options: CheckOptions = {}): CheckResult {
  const { file, lint } = resolve(options);
  return located(checkSource(withoutBom(text), file, lint));
}

/** Applies fixes until none is left. Text that does not parse comes back as it was. */
export function fix(text: string, options: FixOptions = {}): FixResult {
  const { file, lint, settings } = resolve(options);
  const unsafe = options.unsafe ?? settings.get(project.unsafeFixes) ?? false;
  const result =
    (options.format ?? settings.get(formatting.afterFix))
      ? fixAndFormat(withoutBom(text), file, settings, { unsafe })
      : fixSource(withoutBom(text), file, lint, { unsafe });
  const fixedText = (text.startsWith(BOM) ? BOM : "") + result.source.text;
  return { text: fixedText, changed: fixedText !== text, fixed: Object.fromEntries(result.fixed), ...located(result) };
}

/** Formats Python source or, if `path` says so, a stub or the Python blocks of a Markdown text. */
export function format(text: string, options: FormatOptions = {}): FormatResult {
  const { file, settings } = resolve(options);
  const source = withoutBom(text);
  const skipped = text.length - source.length;
  const { range } = options;
  if (range !== undefined && (!(range.start <= range.end) || settings.languageOf(file.path) === "markdown")) {
    throw new RangeError("A range must not end before it starts, and works only on Python source");
  }
  const outcome = formatFile(
    source,
    file.path,
    settings,
    range && [{ start: range.start - skipped, end: range.end - skipped }],
  );
  if (outcome.status !== "formatted") return { text, changed: false, notices: [failureNotice(source, outcome)] };
  return { text: text.slice(0, skipped) + outcome.text, changed: outcome.text !== source, notices: [] };
}

/** Gives a tree for any text at all, with what is wrong with it in `problems`. */
export function parse(text: string, { path, targetVersion }: SourceOptions = {}): Parsed {
  const { file, lint } = resolve({ path, targetVersion });
  return parseSource(withoutBom(text), { targetVersion: lint.targetVersion ?? undefined, isStub: file.isStub });
}

function resolve(options: CheckOptions & FormatOptions) {
  const { path = "module.py", select, extendSelect, ignore, preview, targetVersion } = options;
  const shorthands = {
    "target-version": targetVersion,
    "line-length": options.lineLength,
    lint: { select, "extend-select": extendSelect, ignore, preview },
  };
  const sources = [
    { table: options.settings ?? {}, origin: "settings", root: ROOT },
    { table: shorthands, origin: "options", root: ROOT },
  ];
  const settings = new Settings({ sources, root: ROOT }, options.rules);
  const absolute = resolvePath(ROOT, path.replaceAll("\\", "/"));
  const language = settings.languageOf(absolute) === "pyi" ? "pyi" : "python";
  const file = new PythonFile(absolute, null, settings.namespacePackages, language);
  return { settings, file, lint: settings.lintSettingsOf(absolute) };
}

function withoutBom(text: string): string {
  if (typeof text !== "string") throw new TypeError("The source must be a string");
  return text.startsWith(BOM) ? text.slice(BOM.length) : text;
}

function located({ findings, source, notices }: LintResult): CheckResult {
  return { findings: findings.map((finding) => locate(finding, source)), notices };
}
