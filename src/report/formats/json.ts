import type { Finding } from "../../lint/finding.js";
import type { Position } from "../../source/text.js";
import type { FileFindings, OutputFormat } from "../format.js";
import { locate } from "../located.js";

/** An array of findings in Ruff's shape, key for key. */
export const json: OutputFormat = {
  isProse: false,
  render: (file) => jsonItems(file.findings.map((finding) => jsonRecord(finding, file))),
  join: jsonArray,
};

/** The same records, one a line. */
export const jsonLines: OutputFormat = {
  isProse: false,
  render: (file) => file.findings.map((finding) => `${oneLine(jsonRecord(finding, file))}\n`).join(""),
  join: (pieces) => pieces.join(""),
};

/** A file's share of an array, for `jsonArray` to join. */
export function jsonItems(records: readonly object[]): string {
  return JSON.stringify(records, null, 2).slice("[\n".length, -"\n]".length);
}

export function jsonArray(pieces: readonly string[]): string {
  return pieces.length === 0 ? "[]\n" : `[\n${pieces.join(",\n")}\n]\n`;
}

/** Some readers also end a line at these characters, which JSON may hold raw. */
function oneLine(record: object): string {
  return JSON.stringify(record).replace(
    /[\x85\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function jsonRecord(finding: Finding, { path, source }: FileFindings) {
  const { code, name, message, location, endLocation, noqaRow, fix } = locate(finding, source);
  const cell = source.cellAt(finding.start);
  const editedCells = finding.fix?.edits.map(({ start }) => source.cellAt(start)) ?? [];
  return {
    cell: cell?.number ?? null,
    code,
    end_location: place(endLocation),
    filename: path,
    fix: fix && {
      applicability: fix.safety === "display" ? "displayonly" : fix.safety,
      edits: fix.edits.map((edit, at) => ({
        cell: editedCells[at] === cell ? undefined : editedCells[at]?.number,
        content: edit.content,
        end_location: place(edit.endLocation),
        location: place(edit.location),
      })),
      message: fix.title,
    },
    location: place(location),
    message,
    name,
    noqa_row: noqaRow,
    severity: "error",
    url: null,
  };
}

function place({ column, row }: Position): Position {
  return { column, row };
}
