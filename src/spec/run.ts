import { structuredPatch } from "diff";
import type { AssertionKeyword } from "./assertions.js";
import { readCases, type SpecCase } from "./cases.js";
import { fenced, type SpecFailure } from "./markdown.js";
import { spell } from "./visible.js";

/** What became of a case's code, to be compared with the block of the same label. */
export interface ActualOutput {
  readonly label: string;
  readonly text: string;
  /** The text that a missing block stands for. */
  readonly implied: string;
}

export interface CaseOutcome {
  readonly failures: readonly SpecFailure[];
  readonly outputs: readonly ActualOutput[];
}

/** What is done with the cases of a spec: linting, formatting, inferring types. */
export interface CaseKind {
  /** The words that mark its blocks of expected code. */
  readonly labels: readonly string[];
  /** The assertions that it checks. Any other fails its case. */
  readonly keywords: readonly AssertionKeyword[];
  run(spec: SpecCase): CaseOutcome;
}

export interface RunOptions {
  /** Which cases to run. By default, all. */
  readonly select?: (spec: SpecCase) => boolean;
  /** Rewrite the blocks of expected code that are wrong, in place of failing. */
  readonly update?: boolean;
}

export interface SpecResult {
  readonly caseCount: number;
  readonly failedCount: number;
  /** In the order of their lines. */
  readonly failures: readonly SpecFailure[];
  /** The spec's text, after any update. */
  readonly text: string;
}

/** Replaces the lines from `start` up to `end`, counted from 0. */
interface LineEdit {
  readonly start: number;
  readonly end: number;
  readonly lines: readonly string[];
}

/** Runs the cases of a Markdown spec. If the spec is malformed, none is run. */
export function runSpec(text: string, kind: CaseKind, options: RunOptions = {}): SpecResult {
  const lines = text.replace(/^\ufeff/, "").split(/\r?\n/);
  const failures: SpecFailure[] = [];
  const all = readCases(lines, kind.labels, failures);
  if (all.length + failures.length === 0) failures.push({ line: 1, message: "this spec has no Python block to run" });

  const cases = failures.length > 0 ? [] : all.filter(options.select ?? (() => true));
  const edits: LineEdit[] = [];
  let failedCount = 0;
  for (const spec of cases) {
    const before = failures.length;
    const { failures: found, outputs } = runCase(spec, kind);
    failures.push(...found);
    if (options.update) edits.push(...updatesOf(spec, outputs, lines));
    else failures.push(...outputs.flatMap((output) => compare(spec, output)));
    if (failures.length > before) failedCount++;
  }

  for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end).reverse()) {
    lines.splice(edit.start, edit.end - edit.start, ...edit.lines);
  }
  const updated = edits.length === 0 ? text : lines.join(text.includes("\r\n") ? "\r\n" : "\n");
  return { caseCount: cases.length, failedCount, failures: failures.sort((a, b) => a.line - b.line), text: updated };
}

/** The line on which a case, with its blocks of expected code, ends. */
export function lastLineOf(spec: SpecCase): number {
  return Math.max(spec.fence.endLine, ...[...spec.outputs.values()].map(({ fence }) => fence.endLine));
}

function runCase(spec: SpecCase, kind: CaseKind): CaseOutcome {
  const unchecked = spec.assertions
    .filter(({ keyword }) => !kind.keywords.includes(keyword))
    .map(({ keyword, line }) => ({ line, message: `this kind of spec cannot check \`# ${keyword}:\` assertions` }));
  if (unchecked.length > 0) return { failures: unchecked, outputs: [] };
  try {
    return kind.run(spec);
  } catch (error) {
    const message = `this case could not be run: ${error instanceof Error ? error.message : String(error)}`;
    return { failures: [{ line: spec.fence.line, message }], outputs: [] };
  }
}

function compare(spec: SpecCase, { label, text, implied }: ActualOutput): SpecFailure[] {
  const block = spec.outputs.get(label);
  const expected = block?.text ?? implied;
  if (text === expected) return [];
  const what = block
    ? `the \`${label}\` block is not what came out`
    : `the code changed, but has no \`${label}\` block`;
  const message = `${what} (- expected, + actual)\n${difference(expected, text, spec.isCrlf)}`;
  return [{ line: (block ?? spec).fence.line, message }];
}

export function difference(before: string, after: string, isCrlf: boolean): string {
  const shown = (text: string): string => {
    const { lines, hasFinalNewline } = spell(text, isCrlf);
    return lines.join("\n") + (hasFinalNewline && lines.length > 0 ? "\n" : "");
  };
  const { hunks } = structuredPatch("", "", shown(before), shown(after), "", "", { context: 1 });
  return hunks.map((hunk) => hunk.lines.join("\n")).join("\n ...\n");
}

function updatesOf(spec: SpecCase, outputs: readonly ActualOutput[], specLines: readonly string[]): LineEdit[] {
  const edits: LineEdit[] = [];
  let after = spec.fence.endLine;
  for (const { label, text, implied } of outputs) {
    const block = spec.outputs.get(label);
    const { lines: code, hasFinalNewline } = spell(text, spec.isCrlf);
    const lines = fenced([spec.fence.words[0], label, ...(hasFinalNewline ? [] : ["no-final-newline"])], code);
    if (block === undefined) {
      if (text !== implied) edits.push({ start: after, end: after, lines: ["", ...lines] });
      continue;
    }
    const start = block.fence.line - 1;
    after = block.fence.endLine;
    if (text === implied) edits.push({ start: specLines[start - 1] === "" ? start - 1 : start, end: after, lines: [] });
    else if (text !== block.text) edits.push({ start, end: after, lines });
  }
  return edits;
}
