import { applyEdits } from "../edit/apply.js";
import type { Fix } from "../edit/fix.js";
import { analyse } from "../lint/analysis.js";
import { lint } from "../lint/check.js";
import type { Finding, Notice } from "../lint/finding.js";
import { fixSource } from "../lint/fix-loop.js";
import { applyGuarded } from "../lint/guarded-pass.js";
import { Earlier } from "../lint/guards/earlier.js";
import type { LintSettings } from "../lint/settings.js";
import { hasSameCode, suppressingEdits } from "../lint/suppression/add-comments.js";
import { project } from "../project/settings/options.js";
import type { Range } from "../source/range.js";
import type { Subject } from "./subject.js";

/** A change that deals with one finding, and has passed its guards. */
export interface QuickFix {
  readonly title: string;
  readonly finding: Finding;
  /** The subject's whole text after it. */
  readonly text: string;
  readonly isPreferred: boolean;
}

/** A change to a whole file. It takes long enough that it is worked out only when it is wanted. */
export interface SourceAction {
  readonly kind: string;
  readonly title: string;
  run(subject: Subject): { readonly text: string; readonly notices: readonly Notice[] };
}

const MISSING_IMPORT = "BUR001";
const IMPORT_ORDER = ["I001", "I002"];
/** Guarding a fix takes a parse of the file, and a selection may hold thousands. */
const MOST_FINDINGS = 50;
const MOST_CHOICES = 30;

export const sourceActions: readonly SourceAction[] = [
  {
    kind: "source.fixAll.burnish",
    title: "burnish: Fix all",
    run: (subject) => fixAll(subject, subject.lintSettings, subject.settings.get(project.unsafeFixes) === true),
  },
  {
    kind: "source.organizeImports.burnish",
    title: "burnish: Organise imports",
    run: (subject) => fixAll(subject, withOnly(subject, IMPORT_ORDER), false),
  },
];

/** The fixes, and then the `noqa` comments, for the findings that a range touches. */
export function quickFixes(subject: Subject, range: Range): QuickFix[] {
  const touched = (findings: readonly Finding[]): Finding[] =>
    findings.filter((finding) => touches(finding, range)).slice(0, MOST_FINDINGS);
  const findings = touched(subject.result.findings);
  return [
    ...[...findings, ...touched(unselectedImports(subject, range))].flatMap((finding) => fixesOf(subject, finding)),
    ...findings.flatMap((finding) => suppressionOf(subject, finding) ?? []),
  ];
}

function touches(a: Range, b: Range): boolean {
  return a.start <= b.end && b.start <= a.end;
}

function fixAll({ text, file }: Subject, settings: LintSettings, unsafe: boolean) {
  const { source, notices } = fixSource(text, file, settings, { unsafe });
  return { text: source.text, notices };
}

/** An undefined name is offered its import even if the rule that would report it is off. */
function unselectedImports(subject: Subject, range: Range): readonly Finding[] {
  const { analysis, lintSettings } = subject;
  const isSelected = lintSettings.rules.some(({ code }) => code === MISSING_IMPORT);
  if (isSelected || !analysis.semantic?.unresolved.some(({ node }) => touches(node, range))) return [];
  return lint(analysis, withOnly(subject, [MISSING_IMPORT])).findings;
}

function withOnly({ settings, lintSettings }: Subject, codes: readonly string[]): LintSettings {
  return { ...lintSettings, rules: settings.rules.filter(({ code }) => codes.includes(code)), unfixable: new Set() };
}

function fixesOf(subject: Subject, finding: Finding): QuickFix[] {
  const fixes = [finding.fix, ...(finding.choices?.() ?? []).slice(0, MOST_CHOICES)];
  return fixes.flatMap((fix) => fixOf(subject, finding, fix) ?? []);
}

function fixOf({ analysis: { semantic }, lintSettings }: Subject, finding: Finding, fix: Fix | null): QuickFix | null {
  const { code } = finding;
  if (semantic === null || fix === null || fix.safety === "display") return null;
  const { applied, analysis } = applyGuarded(new Earlier(semantic, lintSettings, true), [{ ...finding, fix }]);
  if (applied.length === 0) return null;
  const isSafe = fix.safety === "safe";
  const title = `${fix.title} (${code}${isSafe ? "" : ", unsafe"})`;
  return { title, finding, text: analysis.parsed.source.text, isPreferred: isSafe };
}

function suppressionOf({ analysis: { parsed }, file, lintSettings }: Subject, finding: Finding): QuickFix | null {
  const edits = suppressingEdits(parsed, [finding], { kind: "noqa", reason: "" });
  if (edits.length === 0) return null;
  const text = applyEdits(parsed.source.text, edits);
  if (!hasSameCode(parsed, analyse(text, file, lintSettings).parsed)) return null;
  return { title: `Suppress ${finding.code} on this line with \`noqa\``, finding, text, isPreferred: false };
}
