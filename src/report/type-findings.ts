import type { TypeFinding } from "../types/inference.js";
import { CodeFrames } from "./code-frames.js";
import type { FileFindings } from "./format.js";
import { type Palette, printable } from "./style.js";

export const TYPE_FORMATS = ["full", "concise", "json"] as const;
export type TypeFormat = (typeof TYPE_FORMATS)[number];

/** One piece of output for each finding. */
export function renderTypeFindings(
  findings: readonly TypeFinding[],
  { path, name, source }: Omit<FileFindings, "findings">,
  format: TypeFormat,
  colours: Palette,
): string[] {
  return findings.map((finding) => {
    const { severity, rule, message, start, end } = finding;
    const location = source.position(start);
    if (format === "json")
      return JSON.stringify({
        filename: path,
        severity,
        code: rule,
        message,
        location,
        end_location: source.position(end),
      });
    const label = (severity === "error" ? colours.red : colours.cyan)(`${severity}[${rule}]`);
    const place = `${printable(name)}:${location.row}:${location.column}`;
    if (format === "concise") return `${place}: ${label} ${printable(message)}\n`;
    const frames = new CodeFrames(source, colours, end);
    return [
      `${label}: ${colours.bold(printable(message))}`,
      `${frames.margin}${colours.blue("-->")} ${place}`,
      ...frames.underline(finding),
      "\n",
    ].join("\n");
  });
}

export function joinTypeFindings(pieces: readonly string[], format: TypeFormat): string {
  if (format !== "json") return pieces.join("");
  return pieces.length === 0 ? "[]\n" : `[\n  ${pieces.join(",\n  ")}\n]\n`;
}
