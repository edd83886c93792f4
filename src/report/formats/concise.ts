import { labelOf, type OutputFormat } from "../format.js";
import { printable } from "../style.js";

/** One line a finding. */
export const concise: OutputFormat = {
  isProse: true,
  render({ name, source, findings }, options) {
    const file = options.colours.bold(printable(name));
    const lines = findings.map((finding) => {
      return `${file}:${source.place(finding.start)}: ${labelOf(finding, options)} ${printable(finding.message)}\n`;
    });
    return lines.join("");
  },
  join: (pieces) => pieces.join(""),
};
