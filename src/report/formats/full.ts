import type { Edit, Safety } from "../../edit/fix.js";
import type { Finding } from "../../lint/finding.js";
import type { Cell } from "../../source/notebook/cells.js";
import type { Range } from "../../source/range.js";
import { SourceText } from "../../source/text.js";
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
  const cell = source.cellAt(finding.start);
  const { frames, shift } = framesOf(source, cell, Math.max(finding.end, fix?.edits.at(-1)?.end ?? 0), options);
  const lines = [
    `${labelOf(finding, options)} ${bold(printable(finding.message))}`,
    `${frames.margin}${blue("-->")} ${printable(name)}:${source.place(finding.start)}`,
    ...frames.underline(shift(finding)),
  ];
  if (fix === null) return lines;
  const note = NOTES[fix.safety];
  return [
    ...lines,
    `${cyan("help")}: ${bold(printable(fix.title))}`,
    ...(cell === null ? frames.changes(fix.edits) : changesByCell(source, fix.edits, options)),
    ...(note === null ? [] : [`${cyan("note")}: ${note}`]),
  ];
}

function changesByCell(source: SourceText, edits: readonly Edit[], options: RenderOptions): string[] {
  const changes = edits.filter((edit) => source.slice(edit) !== edit.text);
  return [...new Set(changes.map(({ start }) => source.cellAt(start)))].flatMap((cell) => {
    const own = changes.filter(({ start }) => source.cellAt(start) === cell);
    const { frames, shift } = framesOf(source, cell, own[own.length - 1].end, options);
    return [`${frames.margin}${options.colours.blue(":::")} cell ${cell?.number}`, ...frames.changes(own.map(shift))];
  });
}

const cellTexts = new WeakMap<Cell, SourceText>();

/** A cell is drawn as a text of its own, into which `shift` moves a range. */
function framesOf(source: SourceText, cell: Cell | null, furthest: number, { colours }: RenderOptions) {
  const { start, end } = cell ?? { start: 0, end: source.text.length };
  const within = (offset: number): number => Math.min(Math.max(offset, start), end) - start;
  const shift = <T extends Range>(range: T): T => ({ ...range, start: within(range.start), end: within(range.end) });
  const text = cell === null ? source : (cellTexts.get(cell) ?? new SourceText(source.slice(cell)));
  if (cell !== null) cellTexts.set(cell, text);
  return { frames: new CodeFrames(text, colours, within(furthest)), shift };
}
