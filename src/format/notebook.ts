import { mapCells } from "../source/notebook/cells.js";
import { isPythonCell } from "../source/notebook/magics.js";
import type { Range } from "../source/range.js";
import { type FormatOutcome, formatSource } from "./format.js";
import type { FormatOptions } from "./options.js";

type Failure = Exclude<FormatOutcome, { status: "formatted" }>;

/** Formats each cell of a notebook's text by itself. If one cannot be formatted, none is. */
export function formatNotebook(text: string, options: FormatOptions, ranges?: readonly Range[]): FormatOutcome {
  const failures: Failure[] = [];
  const formatted = mapCells(text, (code, cell) => {
    const own = ranges
      ?.filter(({ start, end }) => start < cell.end && end > cell.start)
      .map(({ start, end }) => ({
        start: Math.max(start - cell.start, 0),
        end: Math.min(end - cell.start, code.length),
      }));
    if (own?.length === 0 || failures.length > 0) return code;
    const isWhole = own?.some(({ start, end }) => start === 0 && end === code.length);
    const outcome = formatSource(code, options, { dialect: "ipynb", ranges: isWhole ? undefined : own });
    // With spaces, `time-1` would read as a magic.
    if (outcome.status === "formatted") return isPythonCell(outcome.text) ? outcome.text : code;
    failures.push(shifted(outcome, cell.start));
    return code;
  });
  return failures.at(0) ?? { status: "formatted", text: formatted };
}

function shifted(failure: Failure, by: number): Failure {
  if (failure.status === "refused") return { ...failure, offset: by + (failure.offset ?? 0) };
  const { problem } = failure;
  return { ...failure, problem: { ...problem, start: problem.start + by, end: problem.end + by } };
}
