import { annotate } from "../annotation.js";
import type { OutputFormat } from "../format.js";
import { printable } from "../style.js";

/** Logging commands for Azure Pipelines. */
export const azure: OutputFormat = {
  isProse: false,
  render({ path, source, findings }) {
    const lines = findings.map((finding) => {
      const { start, message } = annotate(finding, source);
      const place = `sourcepath=${property(path)};linenumber=${start.row};columnnumber=${start.column}`;
      return `##vso[task.logissue type=error;${place};code=${property(finding.code)};]${data(message)}\n`;
    });
    return lines.join("");
  },
  join: (pieces) => pieces.join(""),
};

function data(text: string): string {
  return printable(text.replaceAll("%", "%AZP25").replace(/[\r\n]/g, encodeURIComponent));
}

function property(text: string): string {
  return data(text).replace(/[;\]]/g, encodeURIComponent);
}
