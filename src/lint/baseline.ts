import type { SourceText } from "../source/text.js";
import type { Finding, Screen } from "./finding.js";

/** A finding, described without its position. */
export interface KnownFinding {
  readonly code: string;
  /** The classes and functions around it, joined by dots. */
  readonly scope: string;
  /** The text of the line on which it starts. */
  readonly line: string;
  readonly message: string;
  readonly count: number;
}

const LONGEST_LINE = 200;
const DEFINITION = /^\s*(?:async\s+)?(?:def|class)\s+([\p{ID_Continue}]+)/u;

/**
 * From strictest to loosest. The rule and the line decide how many findings are known; the rest only decides which,
 * so that renaming a function or rewording a message brings nothing back.
 */
const KEYS: readonly ((known: KnownFinding) => string)[] = [
  (known) => [known.code, essenceOf(known.line), known.message, known.scope].join("\n"),
  (known) => [known.code, essenceOf(known.line), known.message].join("\n"),
  (known) => [known.code, essenceOf(known.line)].join("\n"),
];

/** One entry for each finding, in order. */
export function describeFindings(findings: readonly Finding[], source: SourceText): KnownFinding[] {
  const lines = source.text.split(/\r\n?|\n/);
  const scopes = scopesOf(lines);
  const texts = lines.map((line) => line.trim().slice(0, LONGEST_LINE));
  return findings.map(({ code, message, start, end }) => {
    // A finding about the whole file stands at 0, whichever line comes first.
    const row = end === 0 ? -1 : source.row(start) - 1;
    const placeless = message.replace(/\b(line|cell) \d+/g, "$1 N");
    return { code, scope: scopes[row] ?? "", line: texts[row] ?? "", message: placeless, count: 1 };
  });
}

/** Keeps the findings that a baseline does not account for. */
export function baselineScreen(baseline: readonly KnownFinding[]): Screen {
  return (findings, source) => {
    if (findings.length === 0) return findings;
    const unspent = baseline.map((known) => ({ known, left: known.count }));
    let fresh = describeFindings(findings, source).map((described, at) => ({ described, finding: findings[at] }));
    for (const keyOf of KEYS) {
      const byKey = new Map<string, typeof unspent>();
      for (const entry of unspent) {
        const key = keyOf(entry.known);
        if (entry.left > 0 && !byKey.get(key)?.push(entry)) byKey.set(key, [entry]);
      }
      fresh = fresh.filter(({ described }) => {
        const entries = byKey.get(keyOf(described)) ?? [];
        const entry = entries.at(-1);
        if (entry !== undefined && --entry.left === 0) entries.pop();
        return entry === undefined;
      });
    }
    return fresh.map(({ finding }) => finding);
  };
}

/** What formatting leaves of a line that it does not split. */
function essenceOf(line: string): string {
  return line.replace(/\s+/g, "").replaceAll("'", '"');
}

/** By indentation alone, so that it works for a text that does not parse. A wrong guess only costs a tie-break. */
function scopesOf(lines: readonly string[]): string[] {
  const open: { readonly indentation: number; readonly name: string }[] = [];
  return lines.map((line) => {
    const indentation = line.search(/\S/);
    if (indentation >= 0 && !"#)".includes(line[indentation])) {
      while (open.length > 0 && open[open.length - 1].indentation >= indentation) open.pop();
      const name = DEFINITION.exec(line)?.[1];
      if (name !== undefined) open.push({ indentation, name: open.length > 0 ? `${open.at(-1)?.name}.${name}` : name });
    }
    return open.at(-1)?.name ?? "";
  });
}
