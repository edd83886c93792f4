import { INVALID_SYNTAX } from "../../lint/finding.js";
import { annotate, TOOL } from "../annotation.js";
import type { OutputFormat } from "../format.js";
import { printable } from "../style.js";

/** Workflow commands, which GitHub Actions turns into annotations. */
export const github: OutputFormat = {
  isProse: false,
  render({ path, name, source, findings }) {
    const lines = findings.map((finding) => {
      const { code, message, fix } = finding;
      const { start, end } = annotate(finding, source);
      // GitHub takes columns only for an annotation of one line.
      const place =
        start.row === end.row
          ? `line=${start.row},col=${start.column},endLine=${end.row},endColumn=${end.column}`
          : `line=${start.row},endLine=${end.row}`;
      const label = code === INVALID_SYNTAX ? `${code}:` : code;
      const text = `${name}:${source.place(finding.start)}: ${label} ${message}${fix ? `\n  help: ${fix.title}` : ""}`;
      return `::error title=${property(`${TOOL} (${code})`)},file=${property(path)},${place}::${data(text)}\n`;
    });
    return lines.join("");
  },
  join: (pieces) => pieces.join(""),
};

function data(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function property(text: string): string {
  return data(text).replace(/[:,]/g, encodeURIComponent);
}
