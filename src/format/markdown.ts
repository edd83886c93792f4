// Formats the Python in the fenced blocks of a Markdown text.
import type { Range } from "../source/range.js";
import { SourceText } from "../source/text.js";
import { type FormatOutcome, formatSource } from "./format.js";
import type { Dialect, FormatOptions } from "./options.js";

const FENCE = /^(\s*)(`{3,}|~{3,})\s*\{?(\w*)/;
const SWITCH = /^\s*<!--\s*(?:fmt|blacken-docs)\s*:\s*(off|on)\s*-->/;
const LANGUAGES: ReadonlyMap<string, Dialect | "pycon"> = new Map([
  ["python", "python"],
  ["py", "python"],
  ["python3", "python"],
  ["py3", "python"],
  ["pyi", "pyi"],
  ["pycon", "pycon"],
]);
const PROMPT_WIDTH = 4;

/** Gives the formatted lines of some code, or null if it is to stay as it is. */
type FormatCode = (code: string, dialect: Dialect) => string[] | null;

/**
 * A block that does not parse is left as it is, since documentation is full of fragments.
 * @param ranges Only the blocks that these touch are formatted.
 */
export function formatMarkdown(text: string, options: FormatOptions, ranges?: readonly Range[]): FormatOutcome {
  const source = new SourceText(text);
  const starts = source.lineStarts;
  const lines = starts.map((start) => text.slice(start, source.lineEnd(start)));
  const refusals: FormatOutcome[] = [];
  let result = "";
  let copied = 0;
  let isOn = true;
  for (let at = 0; at < lines.length; at++) {
    const state = SWITCH.exec(lines[at])?.[1];
    if (state !== undefined) isOn = state === "on";
    const [, indentation, fence, name] = FENCE.exec(lines[at]) ?? [];
    if (fence === undefined) continue;
    const first = at + 1;
    for (at = first; at < lines.length && !closes(lines[at], fence);) at++;
    const language = LANGUAGES.get(name.toLowerCase());
    if (!isOn || language === undefined || at === lines.length) continue;
    if (ranges?.every(({ start, end }) => end <= starts[first] || start >= starts[at])) continue;

    const formatCode: FormatCode = (code, dialect) => {
      const outcome = formatSource(code, { ...options, lineEnding: "lf" }, { dialect });
      if (outcome.status === "refused") refusals.push({ ...outcome, offset: starts[first] });
      return outcome.status === "formatted" ? outcome.text.split("\n").slice(0, -1) : null;
    };
    const code = dedented(lines.slice(first, at));
    const formatted =
      language === "pycon" ? session(code, formatCode) : formatCode(code.map((line) => `${line}\n`).join(""), language);
    if (formatted === null) continue;
    const ending = lineEndingOf(text.slice(source.lineEnd(starts[first - 1]), starts[first]), options);
    result +=
      text.slice(copied, starts[first]) +
      formatted.map((line) => (line === "" ? "" : indentation + line) + ending).join("");
    copied = starts[at];
  }
  return refusals[0] ?? { status: "formatted", text: result + text.slice(copied) };
}

function closes(line: string, fence: string): boolean {
  const trimmed = line.trim();
  return trimmed.startsWith(fence) && trimmed === fence[0].repeat(trimmed.length);
}

function lineEndingOf(present: string, { lineEnding }: FormatOptions): string {
  return lineEnding === "auto" ? present : lineEnding === "lf" ? "\n" : "\r\n";
}

function dedented(lines: readonly string[]): string[] {
  let margin = Number.POSITIVE_INFINITY;
  for (const line of lines) if (line.trim() !== "") margin = Math.min(margin, line.length - line.trimStart().length);
  return lines.map((line) => (margin > 0 && line.trim() === "" ? "" : line.slice(margin)));
}

/** An interactive session: the code after the prompts is formatted, and the output stays. */
function session(lines: readonly string[], formatCode: FormatCode): string[] {
  const result: string[] = [];
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    const isCode = lines[start].startsWith(">>> ");
    while (isCode && end < lines.length && `${lines[end]} `.startsWith("... ")) end++;
    const written = lines.slice(start, end);
    const code = written.map((line) => line.slice(PROMPT_WIDTH)).join("\n");
    const formatted = isCode && code.trim() !== "" ? formatCode(code, "python") : null;
    const prompted = formatted?.map((line, at) => (at === 0 ? ">>>" : "...") + (line === "" ? "" : ` ${line}`));
    for (const line of prompted ?? written) result.push(line);
  }
  return result;
}
