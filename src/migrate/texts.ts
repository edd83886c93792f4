import { applyEdits } from "../edit/apply.js";
import { chooseFixes, editsOf } from "../lint/choose.js";
import { type Advice, type Finding, type FixResult, type Notice, screened } from "../lint/finding.js";
import { type FixOptions, wantedFixes } from "../lint/fix-loop.js";
import type { Rule, TextContext } from "../lint/rule.js";
import type { LintSettings } from "../lint/settings.js";
import type { FileView } from "../source/files.js";
import { SourceText } from "../source/text.js";

const PASS_LIMIT = 20;

export interface TextFile {
  readonly path: string;
  readonly project: FileView | null;
}

/** The listeners that these rules have for a file that is not Python. */
export function textListeners(rules: readonly Rule[], path: string): [Rule, (context: TextContext) => void][] {
  return rules.flatMap((rule) =>
    Object.entries(rule.texts ?? {})
      .filter(([endings]) =>
        endings
          .trim()
          .split(/\s+/)
          .some((ending) => path.endsWith(ending)),
      )
      .map(([, listen]): [Rule, (context: TextContext) => void] => [rule, listen]),
  );
}

/** Checks a file that is not Python and, unless `fixing` is null, fixes it until nothing changes. */
export function lintText(text: string, file: TextFile, settings: LintSettings, fixing: FixOptions | null): FixResult {
  const check = (current: string) => screened(checkText(current, file, settings), fixing?.screen);
  const first = check(text);
  const fixed = new Map<string, number>();
  let result = first;
  for (let pass = 0; pass < PASS_LIMIT; pass++) {
    const wanted = fixing === null ? [] : wantedFixes(result.findings, result.source, fixing);
    if (wanted.length === 0) return { ...result, fixed, advice: first.advice };
    const chosen = chooseFixes(wanted, result.source.text.length, () => 0);
    for (const { code } of chosen) fixed.set(code, (fixed.get(code) ?? 0) + 1);
    const [before, edits] = [result.source.text, editsOf(chosen)];
    result = check(applyEdits(before, edits));
    fixing?.onPass?.(before, edits, result.source.text);
  }
  const message = `the fixes of ${[...fixed.keys()].sort().join(", ")} never settle, so they were not applied`;
  return { ...first, notices: [...first.notices, { kind: "failure", message }] };
}

function checkText(text: string, { path, project }: TextFile, settings: LintSettings): FixResult {
  const source = new SourceText(text);
  const findings: Finding[] = [];
  const notices: Notice[] = [];
  const advice: Advice[] = [];
  for (const [{ code, name }, listen] of textListeners(settings.rules, path)) {
    const report: TextContext["report"] = ({ start, end }, message, build) => {
      const noqa = /\bnoqa\b(:[ \w,]+)?/.exec(text.slice(start, source.lineEnd(start)));
      if (noqa && settings.respectsSuppressions && (noqa[1]?.split(/\W+/).includes(code) ?? true)) return;
      const fix = settings.unfixable.has(code) ? null : (build?.() ?? null);
      findings.push({ code, name, message, start, end, fix: fix?.edits.length ? fix : null, noqaOffset: () => start });
    };
    try {
      listen({ path, project, source, report, advise: (message, item) => void advice.push({ message, item }) });
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      notices.push({ kind: "failure", message: `rule ${code} (${name}) failed: ${cause}` });
    }
  }
  return { source, findings: findings.sort((a, b) => a.start - b.start), notices, advice, fixed: new Map() };
}
