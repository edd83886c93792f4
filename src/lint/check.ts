import type { PythonFile } from "../source/python-file.js";
import type { SyntaxProblem } from "../syntax/parsed.js";
import { type Analysis, analyse } from "./analysis.js";
import { dispatch } from "./dispatch.js";
import { type Finding, INVALID_SYNTAX, type LintResult } from "./finding.js";
import { listenersFor } from "./listeners.js";
import { RuleRun } from "./rule-run.js";
import type { LintSettings } from "./settings.js";

export function checkSource(text: string, file: PythonFile, settings: LintSettings): LintResult {
  return lint(analyse(text, file, settings), settings);
}

/**
 * Runs the rules. A text that does not parse gets only its syntax errors.
 * @param isWanted If it takes one of the findings, some that have no fix may be missing.
 */
export function lint(
  { parsed, semantic }: Analysis,
  settings: LintSettings,
  isWanted?: (finding: Finding) => boolean,
): LintResult {
  const { source } = parsed;
  const errors = parsed.problems.filter((problem) => problem.code === null).map(syntaxFinding);
  if (semantic === null) return { source, findings: errors, notices: [] };

  const listeners = listenersFor(settings);
  const run = new RuleRun(semantic, settings, listeners.byCode);
  dispatch(listeners, run, isWanted);
  run.end();
  return {
    source,
    findings: errors.concat(run.findings).sort(bySourceOrder),
    notices: run.notices,
    advice: run.advice,
  };
}

function syntaxFinding({ start, end, message }: SyntaxProblem): Finding {
  return { code: INVALID_SYNTAX, name: INVALID_SYNTAX, message, start, end, fix: null, noqaOffset: null };
}

function bySourceOrder(a: Finding, b: Finding): number {
  return a.start - b.start || a.end - b.end || (a.code < b.code ? -1 : a.code > b.code ? 1 : 0);
}
