import { UserError } from "../project/errors.js";
import type { Range } from "../source/range.js";
import type { Position, SourceText } from "../source/text.js";

/** The end is left out of the span. With none, it runs to the end of the text. */
export interface Span {
  readonly start: Position;
  readonly end: Position | null;
}

const SPAN = /^(?:(\d+)(?::(\d+))?)?(?:-(?:(\d+)(?::(\d+))?)?)?$/;

/** Reads `LINE[:COLUMN]-LINE[:COLUMN]`, of which either side may be missing. */
export function readSpan(text: string): Span {
  const wrong = (cause: string): UserError => new UserError(`\`--range\` is \`${text}\`, but ${cause}`);
  const match = SPAN.exec(text);
  if (match === null || text === "") throw wrong("expected START-END, each a line or LINE:COLUMN");
  const [row, column, endRow, endColumn] = match.slice(1).map((digits) => (digits === undefined ? 1 : Number(digits)));
  if ([row, column, endRow, endColumn].includes(0)) throw wrong("lines and columns are counted from 1");
  if (match[3] === undefined) return { start: { row, column }, end: null };
  if (endRow < row || (endRow === row && endColumn < column)) throw wrong("its end comes before its start");
  return { start: { row, column }, end: { row: endRow, column: endColumn } };
}

export function rangeOf({ start, end }: Span, source: SourceText): Range {
  return { start: offsetOf(start, source), end: end === null ? source.text.length : offsetOf(end, source) };
}

/** A position beyond its line, or beyond the text, stands for the end of that. */
function offsetOf({ row, column }: Position, source: SourceText): number {
  const start = source.lineStarts[row - 1] ?? source.text.length;
  const characters = [...source.text.slice(start, source.fullLineEnd(start))];
  return start + characters.slice(0, column - 1).join("").length;
}
