import { applyEdits } from "../edit/apply.js";
import { analyse } from "../lint/analysis.js";
import { checkSource } from "../lint/check.js";
import { chooseFixes, editsOf, type Fixable } from "../lint/choose.js";
import type { LintResult } from "../lint/finding.js";
import { fixSource } from "../lint/fix-loop.js";
import type { LintSettings } from "../lint/settings.js";
import { memoryFiles } from "../source/files.js";
import { PythonFile } from "../source/python-file.js";
import type { SpecCase } from "./cases.js";
import { matchFindings } from "./expected-findings.js";
import { lostComments } from "./kept-comments.js";
import { type CaseKind, type CaseOutcome, difference } from "./run.js";

export interface LintHost {
  /** Resolves the settings of a case. It may throw. */
  settingsOf(spec: SpecCase): LintSettings;
  /** Told of each case's findings, for checks that span a whole spec. */
  onChecked?(result: LintResult): void;
}

/** Cases that are checked and fixed. */
export function lintCases(host: LintHost): CaseKind {
  return {
    labels: ["fixed", "fixed-unsafe", "suggested"],
    keywords: ["error"],
    run: (spec) => new LintCase(spec, host).run(),
  };
}

class LintCase {
  private readonly file: PythonFile;
  private readonly settings: LintSettings;
  /** What the case did wrong, whatever it asserts. */
  private readonly faults = new Set<string>();

  constructor(
    private readonly spec: SpecCase,
    private readonly host: LintHost,
  ) {
    this.file = new PythonFile(spec.path, memoryFiles(new Map(spec.files).set(spec.path, spec.text)));
    this.settings = host.settingsOf(spec);
  }

  run(): CaseOutcome {
    const { spec, file, settings } = this;
    const checked = this.heed(checkSource(spec.text, file, settings));
    this.host.onChecked?.(checked);
    const hasFixes = checked.findings.some(({ fix }) => fix !== null);
    const safe = hasFixes ? this.fix(false) : spec.text;
    const unsafe = hasFixes ? this.fix(true) : spec.text;
    if (safe !== spec.text && this.faults.size === 0) {
      for (const comment of lostComments(spec.text, file, settings)) this.faults.add(`a safe fix loses \`${comment}\``);
    }

    const outputs = [
      { label: "fixed", text: safe, implied: spec.text },
      { label: "fixed-unsafe", text: unsafe, implied: safe },
    ];
    if (spec.outputs.has("suggested"))
      outputs.push({ label: "suggested", text: suggested(checked), implied: spec.text });
    const faults = [...this.faults].map((message) => ({ line: spec.fence.line, message }));
    return { failures: [...faults, ...matchFindings(spec, checked, settings)], outputs };
  }

  private fix(unsafe: boolean): string {
    const { spec, file, settings } = this;
    const { text } = this.heed(fixSource(spec.text, file, settings, { unsafe })).source;
    if (text === spec.text) return text;

    const known = new Set(this.problemsOf(spec.text));
    for (const problem of this.problemsOf(text)) {
      if (!known.has(problem)) this.faults.add(`the fixed code does not compile: ${problem}`);
    }
    const again = fixSource(text, file, settings, { unsafe }).source.text;
    if (again !== text) this.faults.add(`a second run changes the code again\n${difference(text, again, spec.isCrlf)}`);
    return text;
  }

  private problemsOf(text: string): string[] {
    return analyse(text, this.file, this.settings).parsed.problems.map(({ message }) => message);
  }

  private heed(result: LintResult): LintResult {
    for (const { kind, message } of result.notices) if (kind !== "warning") this.faults.add(message);
    return result;
  }
}

function suggested({ source, findings }: LintResult): string {
  const shown = findings.filter((finding): finding is Fixable => finding.fix?.safety === "display");
  return applyEdits(source.text, editsOf(chooseFixes(shown, source.text.length, () => 0)));
}
