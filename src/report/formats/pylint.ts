import { annotate } from "../annotation.js";
import type { OutputFormat } from "../format.js";
import { printable } from "../style.js";

/** `path:row: [CODE] message`, for the tools that read Pylint's parseable output. */
export const pylint: OutputFormat = {
  isProse: false,
  render({ name, source, findings }) {
    const lines = findings.map((finding) => {
      const { start, message } = annotate(finding, source);
      return `${printable(name)}:${start.row}: [${finding.code}] ${printable(message)}\n`;
    });
    return lines.join("");
  },
  join: (pieces) => pieces.join(""),
};
