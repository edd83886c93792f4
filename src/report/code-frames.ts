import { eastAsianWidth } from "get-east-asian-width";
import { applyEdits } from "../edit/apply.js";
import type { Edit } from "../edit/fix.js";
import type { Range } from "../source/range.js";
import type { SourceText } from "../source/text.js";
import { type Palette, printable } from "./style.js";

const CONTEXT_ROWS = 2;
/** These limits keep the output in proportion to the number of findings, however long their lines and spans are. */
const MOST_MARKED_ROWS = 6;
const MOST_CHANGED_ROWS = 40;
const MOST_COLUMNS = 200;
const ELLIPSIS = "…";

/** Draws pieces of a text with row numbers in the margin. */
export class CodeFrames {
  /** As wide as the row numbers. */
  readonly margin: string;
  private readonly lastRow: number;

  /** @param furthest The greatest offset that will be drawn. */
  constructor(
    private readonly source: SourceText,
    private readonly colours: Palette,
    furthest: number,
  ) {
    this.lastRow = source.row(Math.max(0, source.text.length - 1));
    this.margin = " ".repeat(String(Math.min(source.row(furthest) + CONTEXT_ROWS, this.lastRow)).length);
  }

  /** The rows around a range, with carets under it. */
  underline(range: Range): string[] {
    if (this.source.text === "") return [];
    const first = Math.min(this.source.row(range.start), this.lastRow);
    const last = Math.min(this.source.row(Math.max(range.start, range.end - 1)), this.lastRow);
    const lines = [this.gutter()];
    for (let row = Math.max(1, first - CONTEXT_ROWS); row <= Math.min(last + CONTEXT_ROWS, this.lastRow); row++) {
      if (row === first + MOST_MARKED_ROWS - 2 && last > row + 1) {
        lines.push(this.colours.blue("..."));
        row = last;
      }
      if (row >= first && row <= last) lines.push(...this.markedRow(row, range, row === first));
      else lines.push(this.gutter(row, this.excerpt(this.rowRange(row))));
    }
    return [...lines, this.gutter()];
  }

  /** The rows that edits remove and add. */
  changes(edits: readonly Edit[]): string[] {
    if (edits.length === 0) return [];
    const lines: string[] = [];
    for (const group of this.groupByRows(edits)) {
      if (lines.length > 0) lines.push(this.colours.blue("..."));
      if (lines.length > MOST_CHANGED_ROWS) break;
      lines.push(...this.changedRows(group));
    }
    return [this.gutter(), ...lines, this.gutter()];
  }

  private markedRow(row: number, range: Range, isFirst: boolean): string[] {
    const line = this.rowRange(row);
    const start = Math.min(Math.max(range.start, line.start), line.end);
    const shown = window(line, start);
    const lead = (shown.start > line.start ? ELLIPSIS : "") + visible(this.source.text.slice(shown.start, start));
    const marked = visible(this.source.text.slice(start, Math.min(range.end, shown.end)));
    const indent = isFirst ? 0 : marked.length - marked.trimStart().length;
    const carets = "^".repeat(Math.max(isFirst ? 1 : 0, widthOf(marked) - indent));
    const text = this.gutter(row, this.excerpt(line, start));
    return carets === ""
      ? [text]
      : [text, this.gutter("", " ".repeat(widthOf(lead) + indent) + this.colours.red(carets))];
  }

  private groupByRows(edits: readonly Edit[]): Edit[][] {
    const groups: Edit[][] = [];
    let lastRow = Number.NEGATIVE_INFINITY;
    for (const edit of edits) {
      if (this.source.row(edit.start) > lastRow) groups.push([]);
      groups[groups.length - 1].push(edit);
      lastRow = this.source.row(edit.end);
    }
    return groups;
  }

  private changedRows(edits: readonly Edit[]): string[] {
    const { source, colours } = this;
    const from = edits[0].start;
    const to = edits[edits.length - 1].end;
    const start = window(this.rowRange(source.row(from)), from).start;
    const end = Math.min(source.fullLineEnd(to), to + MOST_COLUMNS);
    const lead = start > source.lineStart(from) ? ELLIPSIS : "";
    const before = splitRows(lead + source.text.slice(start, end));
    const after = splitRows(lead + applyEdits(source.text.slice(start, end), edits, start));

    let same = 0;
    while (same < before.length && before[same] === after[same]) same++;
    while (before.length > same && after.length > same && before.at(-1) === after.at(-1)) {
      before.pop();
      after.pop();
    }
    const draw = (rows: string[], sign: string, paint: (text: string) => string) => {
      const shown = rows.slice(same, same + MOST_CHANGED_ROWS).map((text, at) => {
        const number = sign === "-" ? String(source.row(from) + same + at) : "";
        const clipped = text.length > MOST_COLUMNS ? text.slice(0, MOST_COLUMNS) + ELLIPSIS : text;
        return `${colours.blue(number.padStart(this.margin.length))} ${paint(`${sign} ${visible(clipped)}`.trimEnd())}`;
      });
      return rows.length - same > MOST_CHANGED_ROWS ? [...shown, colours.blue("...")] : shown;
    };
    return [...draw(before, "-", colours.red), ...draw(after, "+", colours.green)];
  }

  /** Without its line break. */
  private rowRange(row: number): Range {
    const { lineStarts, text } = this.source;
    const start = lineStarts[row - 1];
    const next = lineStarts[row];
    if (next === undefined) return { start, end: text.length };
    return { start, end: next - (next - 2 >= start && text.startsWith("\r\n", next - 2) ? 2 : 1) };
  }

  private excerpt(line: Range, focus = line.start): string {
    const shown = window(line, focus);
    const text = visible(this.source.slice(shown));
    return (shown.start > line.start ? ELLIPSIS : "") + text + (shown.end < line.end ? ELLIPSIS : "");
  }

  private gutter(row: number | "" = "", text = ""): string {
    return this.colours.blue(`${String(row).padStart(this.margin.length)} |`) + (text === "" ? "" : ` ${text}`);
  }
}

/** The part of a line that is shown, which holds `focus`. */
function window(line: Range, focus: number): Range {
  if (line.end - line.start <= MOST_COLUMNS) return line;
  const start = Math.max(line.start, focus - MOST_COLUMNS / 4);
  return { start, end: Math.min(line.end, start + MOST_COLUMNS) };
}

function splitRows(text: string): string[] {
  const rows = text.split(/\r\n?|\n/);
  if (rows.at(-1) === "") rows.pop();
  return rows;
}

function visible(text: string): string {
  return printable(text).replaceAll("\t", "    ");
}

function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, ""))
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}
