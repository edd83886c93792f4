import { applyEdits } from "../edit/apply.js";
import { type Edit, isApplicable } from "../edit/fix.js";
import { mergeImports, writtenImports } from "../edit/merge-imports.js";
import type { PythonFile } from "../source/python-file.js";
import type { SourceText } from "../source/text.js";
import { type Analysis, analyse } from "./analysis.js";
import { lint } from "./check.js";
import { chooseFixes, editsOf, type Fixable, fixesOf } from "./choose.js";
import type { Advice, Finding, FixResult, Notice, Screen } from "./finding.js";
import { applyGuarded, REJECTIONS_PER_RULE } from "./guarded-pass.js";
import { damageBetween } from "./guards/damage.js";
import { Earlier } from "./guards/earlier.js";
import { listenersFor } from "./listeners.js";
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
      hasSafeFix(finding) || (hasApplicableFix(finding) && (unsafe || accepts?.(finding, source) === true)),
  );
}

function hasSafeFix({ fix }: Finding): boolean {
  return isApplicable(fix, false);
}

function hasApplicableFix({ fix }: Finding): boolean {
  return isApplicable(fix, true);
}

interface Pass {
  readonly text: string;
  readonly codes: readonly string[];
  /** How many fixes there were to choose from. */
  readonly wanted: number;
}

interface Plan {
  readonly before: Earlier;
  readonly chosen: readonly Fixable[];
  readonly wanted: number;
}

interface Unsettled {
  /** The codes of the rules at fault. */
  readonly restless: readonly string[];
}

const PASS_LIMIT = 250;
/** How many of the last passes are blamed when the limit is reached without a repeated text. */
const BLAMED_PASSES = 4;

/** Applies fixes, pass after pass, until none is left. */
export function fixSource(text: string, file: PythonFile, settings: LintSettings, options: FixOptions): FixResult {
  const restless = new Set<string>();
  for (;;) {
    const outcome = new FixLoop(settings, options, restless).run(text, file);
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
  private readonly history: Pass[] = [];
  /** The text that is to be linted next. No variable holds it meanwhile, so that one tree is alive at a time. */
  private next: Analysis | null = null;
  /** The text that the loop started from, once a fix has been applied to it. */
  private original: Earlier | null = null;
  /** Its `from` imports, once a fix moves one. */
  private written: Set<string> | null = null;

  constructor(
    private readonly settings: LintSettings,
    private readonly options: FixOptions,
    private readonly restless: ReadonlySet<string>,
  ) {}

  run(text: string, file: PythonFile): FixResult | Unsettled {
    for (;;) {
      const plan = this.plan(text, file);
      if (plan === null) continue;
      if ("findings" in plan) return plan;
      const unsettled = this.apply(plan, text.length * 10 + 100_000);
      if (unsettled !== null) return unsettled;
    }
  }

  /** Lints the next text, and gives the fixes to apply or else the result. Null if imports were merged instead. */
  private plan(firstText: string, file: PythonFile): Plan | FixResult | null {
    const analysis = this.next ?? analyse(firstText, file, this.settings);
    const { source, findings: found, notices, advice = [] } = lint(analysis, this.settings, this.sureTest());
    this.advice = this.advice.concat(advice);
    const findings = this.withoutWithdrawn(this.options.screen?.(found, source) ?? found, source);
    const candidates = wantedFixes(findings, source, this.options);
    if (analysis.semantic === null || candidates.length === 0) {
      this.next = this.withImportsMerged(analysis);
      if (this.next !== null) return null;
      return { source, findings, notices: [...this.notices, ...notices], fixed: this.fixed, advice: this.advice };
    }

    const { byCode } = listenersFor(this.settings);
    const chosen = chooseFixes(candidates, source.text.length, (code) => byCode.get(code)?.priority ?? 0);
    if (this.written === null && fixesOf(chosen).some(({ edits }) => edits.some((edit) => edit.importsFrom)))
      this.written = writtenImports(this.original?.semantic ?? analysis.semantic);
    const before = new Earlier(analysis.semantic, this.settings);
    this.original ??= before;
    this.next = null;
    return { before, chosen: chosen.map(withoutTree), wanted: candidates.length };
  }

  /** Tells the findings whose fixes are sure to be candidates, unless something else has a say. */
  private sureTest(): ((finding: Finding) => boolean) | undefined {
    if (this.options.screen !== undefined || this.restless.size + this.rejections.size > 0) return undefined;
    return this.options.unsafe ? hasApplicableFix : hasSafeFix;
  }

  private apply({ before, chosen, wanted }: Plan, lengthLimit: number): Unsettled | null {
    const { history } = this;
    const { source } = before;
    const { analysis, applied, rejected } = applyGuarded(before, chosen);
    this.next = analysis;
    for (const { finding, damage } of rejected) this.reject(finding, damage, source);
    for (const { code } of applied) this.fixed.set(code, (this.fixed.get(code) ?? 0) + 1);
    if (applied.length === 0) return null;

    history.push({ text: source.text, codes: applied.map(({ code }) => code), wanted });
    if (history.length >= PASS_LIMIT && isNearerTheEnd(history[PASS_LIMIT - 1], history[PASS_LIMIT / 2 - 1]))
      history.splice(0, PASS_LIMIT / 2);
    const { text } = analysis.parsed.source;
    for (const fix of fixesOf(applied)) {
      for (const { importsFrom } of fix.edits)
        if (importsFrom) for (const name of importsFrom) this.importedFrom.add(name);
    }
    this.options.onPass?.(source.text, editsOf(applied), text);
    // With no fix left waiting this is probably the last pass, and merging now spares the rules a run.
    if (applied.length === wanted) this.next = this.withImportsMerged(analysis) ?? analysis;
    const merged = this.next.parsed.source.text;
    const repeated = history.findIndex((earlier) => earlier.text === merged);
    if (repeated < 0 && history.length < PASS_LIMIT && text.length <= lengthLimit) return null;
    return { restless: history.slice(repeated >= 0 ? repeated : -BLAMED_PASSES).flatMap(({ codes }) => codes) };
  }

  /** Fixes that each move one import cannot know of each other, so what they leave apart is joined afterwards. */
  private withImportsMerged({ semantic }: Analysis): Analysis | null {
    const { settings, options, importedFrom, written } = this;
    // A screen may have put the other statement's line out of bounds.
    if (written === null || semantic === null || importedFrom.size === 0 || options.screen) return null;
    const edits = mergeImports(semantic, {
      modules: importedFrom,
      written,
      lineLength: readOption(settings, lineLength),
      indentWidth: readOption(settings, indentWidth),
    });
    importedFrom.clear();
    if (edits.length === 0) return null;
    const { text } = semantic.parsed.source;
    const after = analyse(applyEdits(text, edits), semantic.file, settings);
    if (damageBetween(new Earlier(semantic, settings, true), after, true) !== null) return null;
    options.onPass?.(text, edits, after.parsed.source.text);
    return after;
  }

  private withoutWithdrawn(findings: readonly Finding[], source: SourceText): readonly Finding[] {
    if (this.restless.size === 0 && this.rejections.size === 0) return findings;
    return findings.map((finding) => (this.isWithdrawn(finding, source) ? { ...finding, fix: null } : finding));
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

/** A finding's functions hold on to its tree. */
function withoutTree({ code, name, message, start, end, fix }: Fixable): Fixable {
  return { code, name, message, start, end, fix, noqaOffset: null };
}
