import type { Finding } from "../lint/finding.js";
import type { Position, SourceText } from "../source/text.js";

/** A finding for a format that points into files, and knows nothing of cells. */
export interface Annotation {
  readonly start: Position;
  readonly end: Position;
  readonly message: string;
}

export const TOOL = "burnish";

const TOP: Position = { row: 1, column: 1 };

/** The rows of a cell are not those of its file, so a notebook's findings stand at its top and say where they are. */
export function annotate(finding: Finding, source: SourceText): Annotation {
  const { start, end, message } = finding;
  if (source.cells.length > 0) return { start: TOP, end: TOP, message: messageWithCell(finding, source) };
  return { start: source.position(start), end: source.position(end), message };
}

export function messageWithCell({ start, message }: Finding, source: SourceText): string {
  return source.cells.length === 0 ? message : `${source.place(start)}: ${message}`;
}
