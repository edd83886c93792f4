import { codeOfCell } from "../source/notebook/cells.js";
import type { Parsed, SyntaxProblem } from "./parsed.js";

/**
 * Each cell of a notebook has to parse alone. Where the whole does not, or a string or a backslash runs over the end
 * of a cell, this gives the problems that the cells have by themselves. Otherwise it gives null.
 */
export function problemsOfCells(whole: Parsed, parseCell: (code: string) => Parsed): SyntaxProblem[] | null {
  const { source, module } = whole;
  if (source.cells.length === 0) return null;
  const starts = new Set(module.body.map(({ start }) => start));
  const open = source.cells.find(({ end }) => !starts.has(end));
  if (open === undefined && !whole.hasGrammarError) return null;

  const problems = source.cells.flatMap((cell) =>
    parseCell(codeOfCell(source.text, cell))
      .problems.filter(({ stage }) => stage !== "compile")
      .map((problem) => ({ ...problem, start: cell.start + problem.start, end: cell.start + problem.end })),
  );
  if (problems.some(({ stage }) => stage === "grammar")) return problems;
  const last = open ?? source.cells[0];
  const end = last.start + codeOfCell(source.text, last).length;
  return [{ stage: "grammar", code: null, message: "The cell ends in the middle of a statement", start: end, end }];
}
