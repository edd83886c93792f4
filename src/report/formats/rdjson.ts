import { isApplicable } from "../../edit/fix.js";
import type { Range } from "../../source/range.js";
import type { SourceText } from "../../source/text.js";
import { messageWithCell, TOOL } from "../annotation.js";
import type { OutputFormat } from "../format.js";

/** Reviewdog's diagnostic format. */
export const rdjson: OutputFormat = {
  isProse: false,
  render({ path, source, findings }, { unsafe }) {
    const diagnostics = findings.map((finding) => {
      // A suggestion is taken with one click, and would be applied to a notebook's JSON.
      const fix = isApplicable(finding.fix, unsafe) && source.cells.length === 0 ? finding.fix : null;
      return {
        code: { value: finding.code },
        location: { path, range: rangeOf(finding, source) },
        message: messageWithCell(finding, source),
        suggestions: fix?.edits.map((edit) => ({ range: rangeOf(edit, source), text: edit.text })),
      };
    });
    return JSON.stringify(diagnostics);
  },
  join(pieces) {
    const diagnostics = pieces.flatMap((piece): unknown[] => JSON.parse(piece));
    return `${JSON.stringify({ diagnostics, severity: "WARNING", source: { name: TOOL } }, null, 2)}\n`;
  },
};

function rangeOf({ start, end }: Range, source: SourceText) {
  const place = (offset: number) => {
    const { row, column } = source.position(offset);
    return { column, line: row };
  };
  return { end: place(end), start: place(start) };
}
