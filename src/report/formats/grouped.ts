import { labelOf, type OutputFormat } from "../format.js";
import { printable } from "../style.js";

/** Each file's name once, and under it one line a finding, with the places lined up. */
export const grouped: OutputFormat = {
  isProse: true,
  render({ name, source, findings }, options) {
    const places = findings.map(({ start }) => /^(.*):(\d+)$/.exec(source.place(start)) ?? []);
    const [rows, columns] = [1, 2].map((part) => places.reduce((most, each) => Math.max(most, each[part].length), 0));
    const lines = findings.map((finding, at) => {
      const place = `${places[at][1].padStart(rows)}:${places[at][2].padEnd(columns)}`;
      return `  ${place} ${labelOf(finding, options)} ${printable(finding.message)}\n`;
    });
    return `${options.colours.bold(printable(name))}:\n${lines.join("")}\n`;
  },
  join: (pieces) => pieces.join(""),
};
