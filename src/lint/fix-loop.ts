import { applyEdits } from "../edit/apply.js";
import type { Edit } from "../edit/fix.js";
import { mergeImports } from "../edit/merge-imports.js";
import type { PythonFile } from "../source/python-file.js";
import type { SourceText } from "../source/text.js";
import { type Analysis, analyse } from "./analysis.js";
import { lint } from "./check.js";
import { chooseFixes, editsOf, type Fixable } from "./choose.js";
import type { Advice, Finding, FixResult, Notice, Screen } from "./finding.js";
import { applyGuarded, REJECTIONS_PER_RULE } from "./guarded-pass.js";
import { damageBetween } from "./guards/damage.js";
import { type LintSettings, readOption } from "./settings.js";
import { indentWidth, lineLength } from "./shared-options.js";

export interface FixOptions {
  readonly unsafe: boolean;
  /** Applied in every pass. */
  readonly screen?: Screen;
  /** Lets single unsafe fixes through. */
  readonly accepts?: (finding: Finding, source: SourceText) => boolean;
  readonly onPass?: (before: string, edits: readonly Edit[], after: string) => void;
}

/** The findings whose fixes are to be applied. */
export function wantedFixes(
  findings: readonly Finding[],
  source: SourceText,
  { unsafe, accepts }: FixOptions,
): Fixable[] {
  return findings.filter(
    (finding): finding is Fixable =>
      finding.fix?.safety === "safe" ||
      (finding.fix?.safety === "unsafe" && (unsafe || accepts?.(finding, source) === true)),
  );
}

interface Pass {
  readonly text: string;
  readonly codes: readonly string[];
  /** How many fixes there were to choose from. */
  readonly wanted: number;
}

const PASS_LIMIT = 250;
/** How many of the last passes are blamed when the limit is reached without a repeated text. */
const BLAMED_PASSES = 4;

/** Applies fixes, pass after pass, until none is left. */
export function fixSource(text: string, file: PythonFile, settings: LintSettings, options: FixOptions): FixResult {
  const original = analyse(text, file, settings);
  const restless = new Set<string>();
  for (;;) {
    const outcome = new FixLoop(settings, options, restless).run(original);
    if ("findings" in outcome) {
      if (restless.size === 0) return outcome;
      const message = `the fixes of ${[...restless].sort().join(", ")} never settle, so they were not applied`;
      return { ...outcome, notices: [...outcome.notices, { kind: "failure", message }] };
    }
    // Start again without them, so that the other rules' fixes are kept and a second run changes nothing.
    for (const code of outcome.restless) restless.add(code);
  }
}

class FixLoop {
  private readonly fixed = new Map<string, number>();
  private readonly notices: Notice[] = [];
  /** From every pass, since what it is about may be gone by the last. */
  private advice: readonly Advice[] = [];
  /** The fixes that failed a guard, by a key that edits elsewhere do not change. */
  private readonly rejected = new Set<string>();
  private readonly rejections = new Map<string, number>();
  /** The modules that migrations have moved imports to, since their statements were last merged. */
  private readonly importedFrom = new Set<string>();

  constructor(
    private readonly settings: LintSettings,
    private readonly options: FixOptions,
    private readonly restless: ReadonlySet<string>,
  ) {}

  run(original: Analysis): FixResult | { readonly restless: readonly string[] } {
    const lengthLimit = original.parsed.source.text.length * 10 + 100_000;
    const history: Pass[] = [];
    let analysis = original;
    for (;;) {
      const { source, findings: found, notices, advice = [] } = lint(analysis, this.settings);
      this.advice = this.advice.concat(advice);
      const findings = (this.options.screen?.(found, source) ?? found).map((finding) =>
        this.isWithdrawn(finding, source) ? { ...finding, fix: null } : finding,
      );
      const candidates = wantedFixes(findings, source, this.options);
      if (analysis.semantic === null || candidates.length === 0) {
        const merged = this.withImportsMerged(original, analysis);
        if (merged !== null) {
          analysis = merged;
          continue;
        }
        return { source, findings, notices: [...this.notices, ...notices], fixed: this.fixed, advice: this.advice };
      }

      const priorities = prioritiesOf(this.settings);
      const chosen = chooseFixes(candidates, source.text.length, (code) => priorities.get(code) ?? 0);
      const pass = applyGuarded(analysis.semantic, chosen, this.settings);
      for (const { finding, damage } of pass.rejected) this.reject(finding, damage, source);
      for (const { code } of pass.applied) this.fixed.set(code, (this.fixed.get(code) ?? 0) + 1);
      if (pass.applied.length === 0) continue;

      const codes = [...new Set(pass.applied.map(({ code }) => code))];
      history.push({ text: source.text, codes, wanted: candidates.length });
      if (history.length >= PASS_LIMIT && isNearerTheEnd(history[PASS_LIMIT - 1], history[PASS_LIMIT / 2 - 1]))
        history.splice(0, PASS_LIMIT / 2);
      analysis = pass.analysis;
      const { text } = analysis.parsed.source;
      const edits = editsOf(pass.applied);
      for (const { importsFrom } of edits) for (const module of importsFrom ?? []) this.importedFrom.add(module);
      this.options.onPass?.(source.text, edits, text);
      const repeated = history.findIndex((earlier) => earlier.text === text);
      if (repeated >= 0 || history.length >= PASS_LIMIT || text.length > lengthLimit) {
        return { restless: history.slice(repeated >= 0 ? repeated : -BLAMED_PASSES).flatMap(({ codes }) => codes) };
      }
    }
  }

  /** Fixes that each move one import cannot know of each other, so what they leave apart is joined afterwards. */
  private withImportsMerged({ semantic: original }: Analysis, { semantic }: Analysis): Analysis | null {
    const { settings, options, importedFrom } = this;
    // A screen may have put the other statement's line out of bounds.
    if (original === null || semantic === null || importedFrom.size === 0 || options.screen) return null;
    const edits = mergeImports(semantic, {
      modules: importedFrom,
      original,
      lineLength: readOption(settings, lineLength),
      indentWidth: readOption(settings, indentWidth),
    });
    importedFrom.clear();
    if (edits.length === 0) return null;
    const { text } = semantic.parsed.source;
    const after = analyse(applyEdits(text, edits), semantic.file, settings);
    if (damageBetween(semantic, after, true) !== null) return null;
    options.onPass?.(text, edits, after.parsed.source.text);
    return after;
  }

  private isWithdrawn(finding: Finding, source: SourceText): boolean {
    if (this.restless.has(finding.code)) return true;
    const count = this.rejections.get(finding.code) ?? 0;
    return count >= REJECTIONS_PER_RULE || (count > 0 && this.rejected.has(keyOf(finding, source)));
  }

  private reject(finding: Fixable, damage: string, source: SourceText): void {
    const count = (this.rejections.get(finding.code) ?? 0) + 1;
    this.rejections.set(finding.code, count);
    this.rejected.add(keyOf(finding, source));
    const rest = count === REJECTIONS_PER_RULE ? `; no more ${finding.code} fixes are tried in this file` : "";
    const message = `the ${finding.code} fix at ${source.describeLine(finding.start)} was dropped: its result ${damage}${rest}`;
    this.notices.push({ kind: "guard", message });
  }
}

/** Fewer fixes to make, or else a shorter text: neither can go on for ever, so such a run gets more passes. */
function isNearerTheEnd(now: Pass, earlier: Pass): boolean {
  return (now.wanted - earlier.wanted || now.text.length - earlier.text.length) < 0;
}

function keyOf({ code, fix, start }: Finding, source: SourceText): string {
  const line = source.text.slice(source.lineStart(start), source.lineEnd(start));
  return JSON.stringify([code, line, fix?.edits.map((edit) => [source.slice(edit), edit.text])]);
}

function prioritiesOf(settings: LintSettings): Map<string, number> {
  return new Map(settings.rules.filter((rule) => rule.priority).map((rule) => [rule.code, rule.priority ?? 0]));
}
