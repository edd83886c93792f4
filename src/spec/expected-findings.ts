import { type Finding, INVALID_SYNTAX, type LintResult } from "../lint/finding.js";
import type { LintSettings } from "../lint/settings.js";
import type { Assertion } from "./assertions.js";
import type { SpecCase } from "./cases.js";
import type { SpecFailure } from "./markdown.js";

interface Expected extends Assertion {
  readonly column: number | null;
  readonly code: string;
  readonly text: string;
}

const FORM = /^(?:(\d+) +)?\[([\w-]+)\](?: +"(.+)")?$/;

/** Pairs each `# error:` assertion with one finding, and fails on whatever is left of either. */
export function matchFindings(spec: SpecCase, result: LintResult, settings: LintSettings): SpecFailure[] {
  const failures: SpecFailure[] = [];
  const expected = spec.assertions
    .filter(({ keyword }) => keyword === "error")
    .flatMap((assertion) => readExpected(assertion, settings, failures));
  const malformedRows = new Set(
    spec.assertions.filter((a) => failures.some((f) => f.line === a.line)).map((a) => a.row),
  );

  // A finding after the final line break counts as on the last line, where it can be asserted.
  const lastRow = Math.max(spec.specLines.length, 1);
  const found = result.findings.map((finding) => {
    const { row, column } = result.source.position(finding.start);
    return { finding, row: Math.min(row, lastRow), column };
  });
  const fits = (wanted: Expected, index: number): boolean => {
    const { finding, row, column } = found[index];
    const isPlaced = row === wanted.row && column === (wanted.column ?? column);
    return isPlaced && finding.code === wanted.code && finding.message.includes(wanted.text);
  };

  const claims = new Map<number, Expected>();
  // A loose assertion gives up its finding to a stricter one if it can take another.
  const claim = (wanted: Expected, tried: Set<number>): boolean =>
    found.some((_, index) => {
      if (tried.has(index) || !fits(wanted, index)) return false;
      const holder = claims.get(index);
      tried.add(index);
      if (holder !== undefined && !claim(holder, tried)) return false;
      claims.set(index, wanted);
      return true;
    });
  for (const wanted of expected) {
    if (!claim(wanted, new Set())) failures.push({ line: wanted.line, message: `not found: ${wanted.body}` });
  }
  for (const [index, { finding, row, column }] of found.entries()) {
    if (claims.has(index) || malformedRows.has(row)) continue;
    failures.push({ line: spec.specLines[row - 1] ?? spec.fence.line, message: unexpected(finding, column) });
  }
  return failures;
}

function unexpected({ code, message }: Finding, column: number): string {
  return `unexpected: ${column} [${code}] "${message}"`;
}

function readExpected(assertion: Assertion, settings: LintSettings, failures: SpecFailure[]): Expected[] {
  const fail = (message: string): never[] => {
    failures.push({ line: assertion.line, message });
    return [];
  };
  const [, column, rule, text = ""] = FORM.exec(assertion.body) ?? [];
  if (rule === undefined) return fail(`malformed assertion: ${faultOf(assertion.body)}`);
  const code = rule === INVALID_SYNTAX ? rule : settings.knownRules.get(rule);
  if (code === undefined) return fail(`this assertion names \`${rule}\`, and there is no such rule`);
  if (code !== INVALID_SYNTAX && !settings.rules.some((each) => each.code === code)) {
    return fail(`this assertion names \`${rule}\`, which is not selected here`);
  }
  return [{ ...assertion, column: column === undefined ? null : Number(column), code, text }];
}

function faultOf(body: string): string {
  const [, before, after] = /^(.*?)\[[\w-]+\](.*)$/.exec(body) ?? [];
  if (before === undefined) return "it needs one rule code in square brackets, as in `# error: [B028]`";
  if (!/^(\d+ +)?$/.test(before)) return "only a column number and a space may stand before the code";
  if (/^ +"[^"]*$/.test(after)) return "the text has no closing quote";
  return "only a space and some text in double quotes may follow the code";
}
