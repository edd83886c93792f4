import { type Cell, findCells } from "./notebook/cells.js";
import type { Range } from "./range.js";

export type LineEnding = "\n" | "\r\n" | "\r";

/** A place as people count it: both from 1, and columns in code points. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** Scanning is quickest for a line up to this length. A longer one may be asked about very often. */
const SHORT_LINE = 256;
const LF = 10;
const CR = 13;

/** A file's decoded text, without its byte-order mark, and its lines. Lines end in LF, CRLF or a lone CR. */
export class SourceText {
  private starts: number[] | null = null;
  /** The offset after each character that takes two code units. */
  private pairEnds: number[] | null = null;
  private cellStarts: number[] | null = null;
  /** The Python cells of a notebook, in order. Any other text has none. */
  readonly cells: readonly Cell[];

  constructor(
    readonly text: string,
    isNotebook = false,
  ) {
    this.cells = isNotebook ? findCells(text) : [];
  }

  slice(range: Range): string {
    return this.text.slice(range.start, range.end);
  }

  /** The offset at which each line starts. A final line break starts one more, empty, line. */
  get lineStarts(): readonly number[] {
    this.starts ??= findLineStarts(this.text);
    return this.starts;
  }

  /** The first line ending in the text, which is the one that new lines get. */
  get lineEnding(): LineEnding {
    const end = this.lineEnd(0);
    if (this.text.charCodeAt(end) !== CR) return "\n";
    return this.text.charCodeAt(end + 1) === LF ? "\r\n" : "\r";
  }

  /** The number, from 1, of the line that holds `offset`. */
  row(offset: number): number {
    return countUpTo(this.lineStarts, offset);
  }

  /** The cell that holds `offset` or, between cells, the one before. Null outside notebooks. */
  cellAt(offset: number): Cell | null {
    if (this.cells.length === 0) return null;
    this.cellStarts ??= this.cells.map(({ start }) => start);
    return this.cells[Math.max(0, countUpTo(this.cellStarts, offset) - 1)];
  }

  /** False for the lines that stand between a notebook's cells, and outside notebooks. */
  isInCell(offset: number): boolean {
    const cell = this.cellAt(offset);
    return cell !== null && cell.start <= offset && offset < cell.end;
  }

  /** Such as "3:1" or "cell 2:3:1", to follow a file's name. */
  place(offset: number): string {
    const cell = this.cellAt(offset);
    const { row, column } = this.position(offset);
    return `${cell === null ? "" : `cell ${cell.number}:`}${row}:${column}`;
  }

  /** Such as "line 3" or "cell 2, line 3", for messages. */
  describeLine(offset: number): string {
    const cell = this.cellAt(offset);
    return `${cell === null ? "" : `cell ${cell.number}, `}line ${this.position(offset).row}`;
  }

  /** In a notebook, rows count from the top of the cell. */
  position(offset: number): Position {
    const cell = this.cellAt(offset);
    if (cell === null) return this.positionInText(offset);
    const { row, column } = this.positionInText(Math.min(Math.max(offset, cell.start), cell.end));
    return { row: row - this.row(cell.start) + 1, column };
  }

  private positionInText(offset: number): Position {
    const row = this.row(offset);
    const start = this.lineStarts[row - 1];
    this.pairEnds ??= Array.from(this.text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g), ({ index }) => index + 2);
    const pairs = countUpTo(this.pairEnds, offset) - countUpTo(this.pairEnds, start);
    return { row, column: offset - start - pairs + 1 };
  }

  lineStart(offset: number): number {
    return this.lineStarts[this.row(offset) - 1];
  }

  /** The end of the line that holds `offset`, before its line break. */
  lineEnd(offset: number): number {
    const { text } = this;
    let at = offset;
    for (const limit = Math.min(offset + SHORT_LINE, text.length); at < limit; at++) {
      const code = text.charCodeAt(at);
      if (code === LF || code === CR) return at;
    }
    if (at >= text.length) return at;
    const next = this.lineStarts.at(this.row(at));
    return next === undefined ? text.length : Math.max(at, next - (text.startsWith("\r\n", next - 2) ? 2 : 1));
  }

  /** The end of the line that holds `offset`, after its line break. */
  fullLineEnd(offset: number): number {
    return this.lineStarts[this.row(offset)] ?? this.text.length;
  }

  /** The whole lines that `range` touches, with the last one's line break. */
  fullLines(range: Range): Range {
    return { start: this.lineStart(range.start), end: this.fullLineEnd(range.end) };
  }

  isMultiline(range: Range): boolean {
    return this.fullLineEnd(range.start) <= range.end && this.lineEnd(range.start) < range.end;
  }

  /** The white space before `offset` on its line, or null if something else stands there. */
  indentationAt(offset: number): string | null {
    const before = this.text.slice(this.lineStart(offset), offset);
    return /^[ \t\f]*$/.test(before) ? before : null;
  }
}

/** How many of the sorted offsets are at or before `limit`. */
function countUpTo(offsets: readonly number[], limit: number): number {
  let low = 0;
  let high = offsets.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (offsets[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  // V8 may move `includes` into the loop below, and so search the whole text once for each line.
  if (!/\r/.test(text)) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
    return starts;
  }
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === LF || (code === CR && text.charCodeAt(at + 1) !== LF)) starts.push(at + 1);
  }
  return starts;
}
