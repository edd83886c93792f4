import type { Safety } from "../../edit/fix.js";
import type { Finding } from "../../lint/finding.js";
import { CodeFrames } from "../code-frames.js";
import { type FileFindings, labelOf, type OutputFormat, type RenderOptions } from "../format.js";
import { printable } from "../style.js";

const NOTES: Readonly<Record<Safety, string | null>> = {
  safe: null,
  unsafe: "this fix is unsafe: it may change behaviour or lose a comment",
  display: "this is only a suggestion, and is never applied for you",
};

/** Each finding in its code, and then its fix as a small diff. */
export const full: OutputFormat = {
  isProse: true,
  render: (file, options) =>
    file.findings.map((finding) => `${describe(finding, file, options).join("\n")}\n\n`).join(""),
  join: (pieces) => pieces.join(""),
};

function describe(finding: Finding, { name, source }: FileFindings, options: RenderOptions): string[] {
  const { bold, blue, cyan } = options.colours;
  const { fix } = finding;
  const { row, column } = source.position(finding.start);
  const frames = new CodeFrames(source, options.colours, Math.max(finding.end, fix?.edits.at(-1)?.end ?? 0));
  const lines = [
    `${labelOf(finding, options)} ${bold(printable(finding.message))}`,
    `${frames.margin}${blue("-->")} ${printable(name)}:${row}:${column}`,
    ...frames.underline(finding),
  ];
  if (fix === null) return lines;
  const note = NOTES[fix.safety];
  return [
    ...lines,
    `${cyan("help")}: ${bold(printable(fix.title))}`,
    ...frames.changes(fix.edits),
    ...(note === null ? [] : [`${cyan("note")}: ${note}`]),
  ];
}
