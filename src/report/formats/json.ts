import type { Position } from "../../source/text.js";
import type { OutputFormat } from "../format.js";
import { type LocatedFinding, locate } from "../located.js";

/** An array of findings in Ruff's shape, key for key. */
export const json: OutputFormat = {
  isProse: false,
  render({ path, source, findings }) {
    const records = findings.map((finding) => jsonRecord(locate(finding, source), path));
    return JSON.stringify(records, null, 2).slice("[\n".length, -"\n]".length);
  },
  join: (pieces) => (pieces.length === 0 ? "[]\n" : `[\n${pieces.join(",\n")}\n]\n`),
};

export function jsonRecord({ code, name, message, location, endLocation, noqaRow, fix }: LocatedFinding, path: string) {
  return {
    cell: null,
    code,
    end_location: place(endLocation),
    filename: path,
    fix: fix && {
      applicability: fix.safety === "display" ? "displayonly" : fix.safety,
      edits: fix.edits.map((edit) => ({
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
