import { checkSource } from "../../lint/check.js";
import { type Advice, type FixResult, INVALID_SYNTAX, type LintResult, type Notice } from "../../lint/finding.js";
import { fixSource } from "../../lint/fix-loop.js";
import type { LintSettings } from "../../lint/settings.js";
import { lintText } from "../../migrate/texts.js";
import { fixAndFormat } from "../../project/format-file.js";
import type { Job, OpenFile } from "../../project/job.js";
import { displayPath } from "../../project/paths.js";
import { formatting } from "../../project/settings/format-options.js";
import { outputFormats } from "../../report/format.js";
import { palette } from "../../report/style.js";
import { type RuleTally, tallyFile } from "../../report/tally.js";
import { SourceText } from "../../source/text.js";
import { createRewriter, type Destination, type PostponedWrite } from "./rewrite.js";

export interface LintJobOptions {
  readonly cwd: string;
  /** Null only checks. */
  readonly destination: Destination | null;
  readonly unsafe: boolean;
  /** Whether fixed files are formatted too, if their settings ask for it. */
  readonly mayFormat: boolean;
  /** Null if the findings are only counted. */
  readonly format: string | null;
  /** Whether to give a notice for a syntax error, since no list of findings will show it. */
  readonly warnsOfSyntax: boolean;
  readonly isColoured: boolean;
  readonly namesRules: boolean;
  /** Whether the file is standard input without a name. */
  readonly isUnnamed: boolean;
}

export interface LintJobResult {
  readonly rendered: string;
  readonly tallies: readonly RuleTally[];
  readonly notices: readonly Notice[];
  /** The diff or the fixed bytes, if they were asked for and something changed. */
  readonly output: Uint8Array | null;
  readonly postponed?: PostponedWrite;
  readonly advice: readonly Advice[];
  readonly isReformatted?: boolean;
}

type Linted = FixResult & Pick<LintJobResult, "output" | "postponed" | "isReformatted">;

const NOTHING_FIXED: ReadonlyMap<string, number> = new Map();

/** Checks a file, fixes it if asked, and renders what is left. */
export async function createJob(options: LintJobOptions): Promise<Job<LintJobResult>> {
  const { cwd, destination, unsafe, isColoured, namesRules } = options;
  const format = options.format === null ? null : await outputFormats[options.format]();
  const rewrite = destination === null ? null : await createRewriter(destination, cwd, isColoured);
  const style = { colours: palette(isColoured), unsafe, namesRules };

  function lint(file: OpenFile, settings: LintSettings): Linted {
    const { text, problem } = file.source;
    const isText = file.language === "text";
    if (problem !== null && isText) {
      const notice = { kind: "warning", message: `skipped: ${problem.message}` } as const;
      return unchanged({ source: new SourceText(text), findings: [], notices: [notice] });
    }
    if (problem !== null) {
      const finding = { ...problem, code: INVALID_SYNTAX, name: INVALID_SYNTAX, fix: null, noqaOffset: null };
      return unchanged({ source: new SourceText(text), findings: [finding], notices: [] });
    }
    const check = () =>
      unchanged(isText ? lintText(text, file.python, settings, null) : checkSource(text, file.python, settings));
    if (rewrite === null) return check();

    const result =
      options.mayFormat && !isText && file.settings.get(formatting.afterFix)
        ? fixAndFormat(text, file.python, file.settings, { unsafe })
        : (isText ? lintText : fixSource)(text, file.python, settings, { unsafe });
    if (result.source.text === text) return unchanged(result);
    const { isDone, output, notices, postponed } = rewrite(file, result.source.text);
    // What is reported must be true of the file as it now stands.
    const linted = isDone ? { ...result, output, postponed } : check();
    return { ...linted, notices: [...linted.notices, ...notices] };
  }

  return (file) => {
    const settings = file.settings.lintSettingsOf(file.path);
    const linted = lint(file, settings);
    const { source, findings, fixed, output, postponed, advice = [] } = linted;
    const path = options.isUnnamed ? "-" : file.path;
    const shown = { path, name: displayPath(cwd, path), source, findings };
    return {
      rendered: format === null || findings.length === 0 ? "" : format.render(shown, style),
      tallies: tallyFile(findings, fixed, (code) => settings.rules.find((rule) => rule.code === code)?.name ?? code),
      notices: options.warnsOfSyntax ? [...linted.notices, ...syntaxNotices(linted)] : linted.notices,
      output,
      postponed,
      advice,
      isReformatted: linted.isReformatted,
    };
  };
}

function unchanged({ source, findings, notices, advice }: LintResult): Linted {
  return { source, findings, notices, advice, fixed: NOTHING_FIXED, output: null };
}

function syntaxNotices({ source, findings }: LintResult): Notice[] {
  const first = findings.find(({ code }) => code === INVALID_SYNTAX);
  if (first === undefined) return [];
  return [{ kind: "warning", message: `${INVALID_SYNTAX} at ${source.place(first.start)}: ${first.message}` }];
}
