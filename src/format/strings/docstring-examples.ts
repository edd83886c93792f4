// Formats the code in docstrings: doctests, reStructuredText blocks and Markdown fences.
import { parse } from "../../syntax/parse.js";
import type { Quote } from "../../syntax/tree.js";
import { findDifference } from "../check/same-tree.js";
import { Context } from "../context.js";
import { layOut } from "../layout.js";
import { indentationOf, indentationWidth, isBlank } from "./docstring-indentation.js";

/** Lines from `start` up to `end` that hold code. With no `code`, they only looked like it. */
interface Example {
  readonly start: number;
  readonly end: number;
  readonly code: readonly string[] | null;
  readonly indentation: string;
  readonly isDoctest: boolean;
  /** The line at which to look for the next example. */
  readonly next: number;
}

const DIRECTIVE = /^\.\. \s*(?:code-block|sourcecode)::\s*(?:python|py|python3|py3)$/i;
const DIRECTIVE_OPTION = /^\s*:[^:]*:/;
const FENCE = /^(?:(```+)(?:\s*py[^`]*)?|(~~~+)(?:\s*py.*)?)$/i;
const PROMPT_WIDTH = 4;

/** `margin` is the width of the indentation that all the lines will lose. Code that does not parse stays as it is. */
export function withFormattedExamples(cx: Context, lines: readonly string[], quote: Quote, margin: number): string[] {
  const result: string[] = [];
  for (let at = 0; at < lines.length;) {
    const example = exampleAt(lines, at);
    const formatted = example === null ? null : formatExample(cx, example, quote, margin);
    const next = example?.next ?? at + 1;
    for (; at < next; at++) {
      if (example === null || formatted === null || at < example.start || at >= example.end) result.push(lines[at]);
      else if (at === example.start) for (const line of formatted) result.push(line);
    }
    // The closing quotes do not move up to the line before an empty example.
    if (formatted?.length === 0 && example?.end === lines.length) result.push("");
  }
  return result;
}

/** The stretches of a docstring's text before, between and after the lines that `withFormattedExamples` may change. */
export function textAroundExamples(text: string): string[] {
  const [summary, ...lines] = text.split("\n");
  const stretches = [summary];
  for (let at = 0; at < lines.length;) {
    const example = exampleAt(lines, at);
    for (const next = example?.next ?? at + 1; at < next; at++) {
      if (example === null || at < example.start || at >= example.end)
        stretches[stretches.length - 1] += `\n${lines[at]}`;
      else if (at === example.start) stretches.push("");
    }
  }
  return stretches;
}

function exampleAt(lines: readonly string[], at: number): Example | null {
  return doctestAt(lines, at) ?? literalBlockAt(lines, at) ?? fenceAt(lines, at);
}

function doctestAt(lines: readonly string[], start: number): Example | null {
  const indentation = indentationOf(lines[start]);
  if (!lines[start].startsWith(">>> ", indentation.length)) return null;
  let end = start + 1;
  while (end < lines.length && `${lines[end]} `.startsWith(`${indentation}... `)) end++;
  const code = lines.slice(start, end).map((line) => line.slice(indentation.length + PROMPT_WIDTH));
  return { start, end, code, indentation, isDoctest: true, next: end };
}

function literalBlockAt(lines: readonly string[], opening: number): Example | null {
  const header = lines[opening].trimStart();
  const isDirective = header.startsWith(".. ");
  if (isDirective ? !DIRECTIVE.test(header) : !header.trimEnd().endsWith("::")) return null;
  const outer = indentationWidth(lines[opening]);
  let start = opening + 1;
  while (start < lines.length && (isBlank(lines[start]) || (isDirective && DIRECTIVE_OPTION.test(lines[start]))))
    start++;
  let next = start;
  let end = start;
  let least = Number.POSITIVE_INFINITY;
  for (; next < lines.length; next++) {
    if (isBlank(lines[next])) continue;
    if (indentationWidth(lines[next]) <= outer) break;
    least = Math.min(least, indentationWidth(lines[next]));
    end = next + 1;
  }
  // A block must end in a blank line, or with the docstring.
  const isBlock = end > start && (next > end || next === lines.length);
  return isBlock ? blockOf(lines, start, end, least, next) : notCode(next);
}

function fenceAt(lines: readonly string[], opening: number): Example | null {
  const match = FENCE.exec(lines[opening].trimStart());
  if (match === null) return null;
  const fence = match[1] ?? match[2];
  const width = indentationWidth(lines[opening]);
  let end = opening + 1;
  for (; end < lines.length; end++) {
    const line = lines[end].trim();
    if (line.startsWith(fence) && line === fence[0].repeat(line.length)) break;
    if (line !== "" && indentationWidth(lines[end]) < width) return notCode(end + 1);
  }
  return blockOf(lines, opening + 1, end, width, Math.min(end + 1, lines.length));
}

function blockOf(lines: readonly string[], start: number, end: number, width: number, next: number): Example {
  const code = lines.slice(start, end).map((line) => {
    let cut = 0;
    const indentation = indentationOf(line);
    while (cut < indentation.length && indentationWidth(indentation.slice(0, cut)) < width) cut++;
    return line.slice(cut);
  });
  return { start, end, code, indentation: " ".repeat(width), isDoctest: false, next };
}

function notCode(next: number): Example {
  return { start: next, end: next, code: null, indentation: "", isDoctest: false, next };
}

function formatExample(
  cx: Context,
  { code, indentation, isDoctest }: Example,
  quote: Quote,
  margin: number,
): string[] | null {
  if (code === null || code.length === 0) return null;
  const parsed = parse(code.join("\n"));
  if (parsed.hasGrammarError) return null;
  const { options } = cx;
  const taken =
    cx.depth * options.indentWidth +
    Math.max(indentationWidth(indentation) - margin, 0) +
    (isDoctest ? PROMPT_WIDTH : 0);
  const { docstringCodeLineLength: length } = options;
  const lineLength = length === "dynamic" ? Math.max(options.lineLength - taken, 1) : length;
  const inner = new Context(parsed, { ...options, lineLength, indentStyle: "space" }, cx.dialect);
  inner.docstringQuote = quote;
  const formatted = layOut(inner);
  // The check of the whole file cannot see into docstrings, so each example gets its own.
  if (parse(quote + formatted + quote).hasGrammarError || findDifference(parsed, parse(formatted), options) !== null)
    return null;
  const lines = formatted.split("\n").slice(0, -1);
  return lines.map((line, at) => indentation + (isDoctest ? (at === 0 ? ">>> " : "... ") : "") + line);
}
