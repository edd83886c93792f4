import type { Cell } from "../source/notebook/cells.js";
import { cellMagicOf } from "../source/notebook/magics.js";
import { firstEndingAfter } from "../syntax/comments.js";
import { Kind } from "../syntax/kind.js";
import { docstringOf } from "../syntax/navigation.js";
import type { Parsed } from "../syntax/parsed.js";
import type { Statement, Suite } from "../syntax/tree.js";

/** A stretch of top-level code. */
export interface Body {
  /** The start of its first line. */
  readonly start: number;
  readonly end: number;
  readonly statements: Suite;
}

/** A cell's code, without the cell magic that opens it. */
export function bodyOfCell({ source, module: { body } }: Parsed, cell: Cell): Body {
  const statements = body.slice(firstEndingAfter(body, cell.start), firstEndingAfter(body, cell.end));
  if (cellMagicOf(source.slice(cell)) === null) return { start: cell.start, end: cell.end, statements };
  return { start: source.fullLineEnd(statements[0].end), end: cell.end, statements: statements.slice(1) };
}

/** The cell that has a statement at its top level, if a magic such as `%%time` opens that cell. */
export function magicCellOf({ source }: Parsed, statement: Statement): Cell | null {
  const cell = statement.parent?.kind === Kind.Module ? source.cellAt(statement.start) : null;
  return cell !== null && cellMagicOf(source.slice(cell)) !== null ? cell : null;
}

/**
 * Where a file's first import belongs, for code at `offset` or, with 0, for all of it. In a notebook that is the first
 * cell with code, but not one with a cell magic, which may keep its names to itself.
 */
export function homeOfImports(parsed: Parsed, offset: number, mustLead: boolean): Body {
  const { source, module } = parsed;
  for (const cell of source.cells) {
    const body = bodyOfCell(parsed, cell);
    const hasCode = body.statements.length > (docstringOf(body.statements) === null ? 0 : 1);
    if ((hasCode && (mustLead || body.start === cell.start)) || (offset > 0 && offset < cell.end)) return body;
  }
  if (source.cells.length > 0) return bodyOfCell(parsed, source.cells[0]);
  return { start: 0, end: source.text.length, statements: module.body };
}
