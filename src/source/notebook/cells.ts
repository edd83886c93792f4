import type { Range } from "../range.js";

/**
 * The Python cells of a notebook are worked on as one text, in which a line that reads as a cell magic closes each.
 * Being statements, these lines end import blocks and keep rules from joining two cells. Being text, they follow every
 * edit. No cell can hold one, since a cell with an unknown magic is not Python.
 */
const END = "%%burnish-end-of-cell";
/** Stands for a cell that is not Python, and lists the names that it may read. */
const READS = "%%burnish-reads";
const MARKER = new RegExp(`(?<![^\\r\\n])(?:${END} (\\d+)|${READS} [^\\r\\n]*)(?:\\r\\n?|\\n)`, "g");

/** The code of one cell, with a line break added at its end. */
export interface Cell extends Range {
  /** Its place among all the cells of the notebook, from 1. */
  readonly number: number;
}

export function closedCell(code: string, number: number, lineEnding: string): string {
  return `${code}${lineEnding}${END} ${number}${lineEnding}`;
}

export function foreignCell(names: readonly string[], lineEnding: string): string {
  return names.length === 0 ? "" : `${READS} ${names.join(" ")}${lineEnding}`;
}

/** A line as it would be wherever its cell stood, for comparing two versions of a notebook. */
export function withoutCellNumber(line: string): string {
  return line.startsWith(END) ? END : line;
}

export function findCells(text: string): Cell[] {
  const cells: Cell[] = [];
  let start = 0;
  for (const { 0: line, 1: number, index } of text.matchAll(MARKER)) {
    if (number !== undefined) cells.push({ number: Number(number), start, end: index });
    start = index + line.length;
  }
  return cells;
}

/** A cell's source as the notebook holds it. */
export function codeOfCell(text: string, { start, end }: Cell): string {
  return text.slice(start, end - (end - start >= 2 && text.startsWith("\r\n", end - 2) ? 2 : Math.min(1, end - start)));
}

/** The text with each cell's source changed. */
export function mapCells(text: string, change: (code: string, cell: Cell) => string): string {
  let result = "";
  let done = 0;
  for (const cell of findCells(text)) {
    const code = codeOfCell(text, cell);
    result += text.slice(done, cell.start) + change(code, cell);
    done = cell.start + code.length;
  }
  return result + text.slice(done);
}
