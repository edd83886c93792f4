import { applyEdits } from "../edit/apply.js";
import type { Edit, Fix } from "../edit/fix.js";
import { type Finding, INVALID_SYNTAX, type Screen } from "../lint/finding.js";
import { withoutCellNumber } from "../source/notebook/cells.js";
import type { Range } from "../source/range.js";
import type { SourceText } from "../source/text.js";
import { matchLines } from "./line-matching.js";
import { withInsertionsSlid } from "./sliding.js";

/**
 * The lines of a text that an earlier one lacks, whatever their line ends. It is worked out afresh for each pass of
 * fixes, so a line that a fix moves or adds is followed, and a second run sees what the last pass saw.
 */
export class ChangedLines {
  private readonly lines: readonly string[];
  /** How many of the lines before each index have changed. */
  private readonly counts: Int32Array;

  constructor(
    earlier: string,
    private readonly source: SourceText,
  ) {
    this.lines = linesOf(source.text);
    const old = linesOf(earlier);
    const kept = new Set(withInsertionsSlid(matchLines(old, this.lines), old, this.lines).map(([, at]) => at));
    this.counts = new Int32Array(source.lineStarts.length + 1);
    for (let at = 0; at < source.lineStarts.length; at++)
      this.counts[at + 1] = this.counts[at] + Number(at < this.lines.length && !kept.has(at));
  }

  /** A range for each changed line. That of a line with code leaves out its indentation. */
  get ranges(): Range[] {
    const { source } = this;
    return source.lineStarts.flatMap((start, at) => {
      if (!this.hasAny(at, at) || (source.cells.length > 0 && !source.isInCell(start))) return [];
      const line = this.lines[at];
      if (line.trim() === "") return [{ start, end: source.fullLineEnd(start) }];
      const end = start + line.length;
      // A last line without a line break takes in the place where that belongs.
      return [{ start: end - line.trimStart().length, end: end === source.text.length ? end + 1 : end }];
    });
  }

  touches(range: Range): boolean {
    return this.hasAny(...this.rowsOf(range));
  }

  /** Whether edits leave every other line as it is, apart from bringing in an import. */
  contains(edits: readonly Edit[], finding: Range): boolean {
    const [first, last] = this.rowsOf(finding);
    return this.clusters(edits.filter((edit) => !edit.bringsImport)).every(({ from, to, own }) => {
      const start = this.source.lineStarts[from];
      const before = this.source.text.slice(start, this.source.lineStarts[to + 1]);
      const after = applyEdits(before, own, start);
      const isBeside = this.hasAny(from, to) || (from <= last + 1 && to >= first - 1);
      const others = this.lines.slice(from, to + 1).filter((_, at) => !this.hasAny(from + at, from + at));
      return after === before || (isBeside && isSubsequence(others, linesOf(after)));
    });
  }

  /** Edits that share a line, with the lines that they reach. Deleting a line break reaches the line after it. */
  private clusters(edits: readonly Edit[]): { from: number; to: number; own: Edit[] }[] {
    const clusters: { from: number; to: number; own: Edit[] }[] = [];
    for (const edit of edits) {
      const [from, to] = [this.source.row(edit.start) - 1, this.source.row(edit.end) - 1];
      const previous = clusters.at(-1);
      if (previous === undefined || previous.to < from) {
        clusters.push({ from, to, own: [edit] });
      } else {
        previous.to = to;
        previous.own.push(edit);
      }
    }
    return clusters;
  }

  private rowsOf({ start, end }: Range): [number, number] {
    const first = Math.min(this.source.row(start), Math.max(1, this.lines.length)) - 1;
    return [first, this.source.row(Math.max(start, end - 1)) - 1];
  }

  private hasAny(first: number, last: number): boolean {
    return this.counts[last + 1] > this.counts[first];
  }
}

/** Keeps the findings on changed lines, and of their fixes those that stay there. A syntax error hides all else. */
export function sinceScreen(earlier: string): Screen {
  return (findings, source) => {
    if (findings.length === 0) return findings;
    const changed = new ChangedLines(earlier, source);
    // Many findings may share one large fix.
    const verdicts = new Map<Fix, boolean>();
    const confined = (finding: Finding): Finding => {
      const { fix } = finding;
      if (fix === null) return finding;
      if (!verdicts.has(fix)) verdicts.set(fix, changed.contains(fix.edits, finding));
      return verdicts.get(fix) ? finding : { ...finding, fix: null };
    };
    return findings.filter((finding) => finding.code === INVALID_SYNTAX || changed.touches(finding)).map(confined);
  };
}

function linesOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/).map(withoutCellNumber);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

function isSubsequence(wanted: readonly string[], lines: readonly string[]): boolean {
  let found = 0;
  for (const line of lines) if (line === wanted[found]) found++;
  return found === wanted.length;
}
