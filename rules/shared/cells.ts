import { Kind, nextStatement, type SourceText, type Statement } from "burnish/plugin";

/** Whether a statement is not code, but stands between two cells of a notebook. */
export function isBetweenCells(source: SourceText, statement: Statement): boolean {
  return statement.kind === Kind.MagicStatement && !source.isInCell(statement.start);
}

/** Whether a statement is the last of a notebook cell, whose value is shown. */
export function endsCell(source: SourceText, statement: Statement): boolean {
  const next = source.cells.length > 0 ? nextStatement(statement) : null;
  return next !== null && isBetweenCells(source, next);
}
