import { baselineScreen, describeFindings, type KnownFinding } from "../../lint/baseline.js";
import { checkSource } from "../../lint/check.js";
import {
  type Advice,
  type Finding,
  type FixResult,
  INVALID_SYNTAX,
  type LintResult,
  type Notice,
  type Screen,
  screened,
} from "../../lint/finding.js";
import { type Chooser, fixByChoice } from "../../lint/fix-by-choice.js";
import { type FixOptions, fixSource } from "../../lint/fix-loop.js";
import { listenersFor } from "../../lint/listeners.js";
import type { LintSettings } from "../../lint/settings.js";
import { lintText } from "../../migrate/texts.js";
import { type Baseline, knownIn, nameInBaseline } from "../../project/baseline-file.js";
import { fixAndFormat } from "../../project/format-file.js";
import { earlierText, type Job, type OpenFile } from "../../project/job.js";
import { displayPath } from "../../project/paths.js";
import { formatting } from "../../project/settings/format-options.js";
import type { Replacement } from "../../project/write.js";
import { outputFormats } from "../../report/format.js";
import { withoutRepeatedEdits } from "../../report/shared-fixes.js";
import { palette } from "../../report/style.js";
import { type RuleTally, tallyFile } from "../../report/tally.js";
import { SourceText } from "../../source/text.js";
import type { Stream } from "../terminal.js";
import { createRewriter, type Destination } from "./rewrite.js";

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
  readonly isSince: boolean;
  readonly baseline: Baseline | null;
  /** Whether to describe the findings for the baseline, in place of hiding those that it has. */
  readonly isRecording: boolean;
  /** Where to ask about each unsafe fix, if anywhere. Such a job must run on the main thread. */
  readonly prompt: { readonly stream: Stream; readonly isColoured: boolean } | null;
}

export interface LintJobResult {
  readonly rendered: string;
  readonly tallies: readonly RuleTally[];
  readonly notices: readonly Notice[];
  /** The diff or the fixed bytes, if they were asked for and something changed. */
  readonly output: Uint8Array | null;
  readonly postponed?: Replacement;
  readonly advice: readonly Advice[];
  readonly isReformatted?: boolean;
  /** The file's name in the baseline, and its entries. */
  readonly record?: readonly [string, readonly KnownFinding[]];
  /** Whether Ctrl-C has been pressed at a question. */
  readonly isInterrupted?: boolean;
}

type Linted = FixResult & Pick<LintJobResult, "output" | "postponed" | "isReformatted">;

const UNUSED_IMPORT = "F401";
const NOTHING_FIXED: ReadonlyMap<string, number> = new Map();

/** Checks a file, fixes it if asked, and renders what is left. */
export async function createJob(options: LintJobOptions): Promise<Job<LintJobResult>> {
  const { cwd, destination, unsafe, isColoured, namesRules } = options;
  const format = options.format === null ? null : await outputFormats[options.format]();
  const rewrite = destination === null ? null : await createRewriter(destination, cwd, isColoured);
  const style = { colours: palette(isColoured), unsafe, namesRules };
  const since = options.isSince ? await import("../../report/changed-lines.js") : null;
  const prompt =
    options.prompt && new (await import("../prompt.js")).Prompt(options.prompt.stream, options.prompt.isColoured);

  /** The baseline comes first, since it has to count the findings on old lines too. */
  function screenFor(file: OpenFile): Screen | undefined {
    const known = options.baseline === null || options.isRecording ? [] : knownIn(options.baseline, file.path);
    const earlier = earlierText(file);
    const first = known.length === 0 ? undefined : baselineScreen(known);
    const second = earlier === null ? undefined : since?.sinceScreen(earlier);
    return first && second ? (findings, source) => second(first(findings, source), source) : (first ?? second);
  }

  function fix(file: OpenFile, settings: LintSettings, screen: Screen | undefined, chooser?: Chooser): FixResult {
    const { python, source } = file;
    const isText = file.language === "text";
    const loop = (text: string, { unsafe, accepts, onPass }: FixOptions) =>
      (isText ? lintText : fixSource)(text, python, settings, { unsafe, screen, accepts, onPass });
    const chosen = chooser && fixByChoice(source.text, loop, chooser);
    if (!options.mayFormat || isText || !file.settings.get(formatting.afterFix))
      return chosen ?? loop(source.text, { unsafe });

    const earlier = earlierText(file);
    const rangesIn =
      since && earlier !== null ? (now: SourceText) => new since.ChangedLines(earlier, now).ranges : undefined;
    const formatted = fixAndFormat(
      chosen?.source.text ?? source.text,
      python,
      file.settings,
      { unsafe, screen },
      rangesIn,
    );
    return chosen ? together(chosen, formatted) : formatted;
  }

  function lint(file: OpenFile, settings: LintSettings): Linted {
    const { text, problem } = file.source;
    const isText = file.language === "text";
    if (problem !== null && isText) {
      const notice = { kind: "warning", message: `skipped: ${problem.message}` } as const;
      return unchanged({ source: new SourceText(text), findings: [], notices: [notice] });
    }
    const screen = screenFor(file);
    if (problem !== null) {
      const finding = { ...problem, code: INVALID_SYNTAX, name: INVALID_SYNTAX, fix: null, noqaOffset: null };
      return unchanged(screened({ source: new SourceText(text), findings: [finding], notices: [] }, screen));
    }
    const check = () =>
      unchanged(
        screened(
          isText ? lintText(text, file.python, settings, null) : checkSource(text, file.python, settings),
          screen,
        ),
      );
    if (rewrite === null || prompt?.isInterrupted) return check();

    const result = prompt
      ? prompt.about(displayPath(cwd, file.path), (chooser) => fix(file, settings, screen, chooser))
      : fix(file, settings, screen);
    if (result.source.text === text) return unchanged(result);
    // Other files may still be asking which names this one imports from them.
    const mustWait = file.python.project?.isSettled === true && result.fixed.has(UNUSED_IMPORT);
    const { isDone, output, notices, postponed } = rewrite(file, result.source.text, mustWait);
    // What is reported must be true of the file as it now stands.
    const linted = isDone ? { ...result, output, postponed } : check();
    return { ...linted, notices: [...linted.notices, ...notices] };
  }

  return (file) => {
    const settings = file.settings.lintSettingsOf(file.path);
    const linted = lint(file, settings);
    const { source, findings, fixed, output, postponed, advice = [] } = linted;
    // A diff leaves the file as it was, so a warning must name a place in that text.
    const isProposed = destination === "diff" && output !== null && findings.some(isSyntaxError);
    const onDisk = isProposed ? checkSource(file.source.text, file.python, settings) : linted;
    const path = options.isUnnamed ? "-" : file.path;
    return {
      rendered:
        format === null || findings.length === 0
          ? ""
          : format.render(
              { path, name: displayPath(cwd, path), source, findings: withoutRepeatedEdits(findings) },
              style,
            ),
      tallies: tallyFile(findings, fixed, (code) => listenersFor(settings).byCode.get(code)?.name ?? code),
      notices: options.warnsOfSyntax ? [...linted.notices, ...syntaxNotices(onDisk)] : linted.notices,
      output,
      postponed,
      advice,
      isReformatted: linted.isReformatted,
      record:
        options.baseline && options.isRecording
          ? [nameInBaseline(options.baseline, file.path), describeFindings(findings, source)]
          : undefined,
      isInterrupted: prompt?.isInterrupted,
    };
  };
}

function unchanged({ source, findings, notices, advice }: LintResult): Linted {
  return { source, findings, notices, advice, fixed: NOTHING_FIXED, output: null };
}

function together(first: FixResult, second: FixResult): FixResult {
  const fixed = new Map(first.fixed);
  for (const [code, count] of second.fixed) fixed.set(code, (fixed.get(code) ?? 0) + count);
  return { ...second, fixed, notices: [...first.notices.filter(({ kind }) => kind !== "warning"), ...second.notices] };
}

function isSyntaxError({ code }: Finding): boolean {
  return code === INVALID_SYNTAX;
}

function syntaxNotices({ source, findings }: LintResult): Notice[] {
  const first = findings.find(isSyntaxError);
  if (first === undefined) return [];
  return [{ kind: "warning", message: `${INVALID_SYNTAX} at ${source.place(first.start)}: ${first.message}` }];
}
