// Docstrings lose the white space around their text, and are indented like the code.
import type { Quote, Str, StringPart } from "../../syntax/tree.js";
import type { Context } from "../context.js";
import { blankLine, type Doc, hardLine } from "../doc/doc.js";
import { parenthesesIfBroken } from "../expressions/brackets.js";
import { concatenation } from "./concatenation.js";
import { withFormattedExamples } from "./docstring-examples.js";
import { indentationOf, indentationWidth, isBlank, trimEnd } from "./docstring-indentation.js";
import { endsInBackslash, joined, joinedStyle } from "./joining.js";
import { chooseQuote } from "./quotes.js";
import { normalizedPrefix, respell } from "./spelling.js";

/** Also a line that would be continued once it had lost the white space at its end. */
const CONTINUED_LINE = /\\[\s\u0085]*\n/;

export function docstring(cx: Context, node: Str): Doc {
  if (node.parts.length === 1) return singleDocstring(cx, node.parts[0]);
  const style = joinedStyle(cx, node);
  return style === null ? parenthesesIfBroken(cx, () => concatenation(cx, node)) : joined(cx, node, style, true);
}

function singleDocstring(cx: Context, part: StringPart): Doc {
  const style = { prefix: normalizedPrefix(part.prefix), quote: chooseQuote(cx, part, true) };
  const { prefix, quote } = style;
  const text = respell(part.body, style);
  // Indenting a line that a backslash continues would put the spaces in the middle of the text.
  if (CONTINUED_LINE.test(text)) return cx.measured(prefix + quote + text + quote);
  const [firstLine, ...lines] = text.split("\n");
  const summary = trimEnd(firstLine.slice(indentationOf(firstLine).length));
  const opening = cx.measured(prefix + quote + (summary.startsWith(quote[0]) ? " " : "") + summary);
  if (lines.every(isBlank)) {
    return [opening, needsSpaceBefore(quote, summary) || (summary === "" && text !== "") ? " " : "", quote];
  }
  const margin = commonIndentation(lines);
  const hasExamples = cx.options.docstringCodeFormat && cx.docstringQuote === null;
  const formatted = hasExamples ? withFormattedExamples(cx, lines, quote, indentationWidth(margin)) : lines;
  const needsSpace = [lines, formatted].some((each) => needsSpaceBefore(quote, trimEnd(each[each.length - 1])));
  return [opening, hardLine, body(cx, formatted, margin), needsSpace ? " " : "", quote];
}

/** Whether the closing quotes would be escaped by the text before them, or run into it. */
function needsSpaceBefore(quote: Quote, text: string): boolean {
  return (
    endsInBackslash(text) || (quote.length === 3 && text.endsWith(quote[0]) && !endsInBackslash(text.slice(0, -1)))
  );
}

function body(cx: Context, lines: readonly string[], margin: string): Doc {
  const parts: Doc[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = trimEnd(lines[at]);
    if (line !== "") parts.push(cx.measured(dedented(cx, line, margin)));
    if (at < lines.length - 1) parts.push(line === "" ? blankLine : hardLine);
  }
  return parts;
}

function commonIndentation(lines: readonly string[]): string {
  let margin = "";
  let least = Number.POSITIVE_INFINITY;
  for (const line of lines) {
    const indentation = indentationOf(line);
    if (indentation.length === line.length || indentationWidth(indentation) >= least) continue;
    margin = indentation;
    least = indentationWidth(indentation);
  }
  return margin;
}

/** What remains of a line's indentation becomes spaces, unless the code is indented with tabs and they can stay. */
function dedented(cx: Context, line: string, margin: string): string {
  const indentation = indentationOf(line);
  // Even if the margin has tabs, a line of spaces loses only as many characters.
  if (indentation === margin || (cx.options.indentStyle === "space" && /^ *$/.test(indentation))) {
    return line.slice(Math.min(margin.length, indentation.length));
  }
  if (cx.options.indentStyle === "tab" && keepsTabs(indentation, margin)) return line.slice(margin.length);
  const width = Math.max(indentationWidth(indentation) - indentationWidth(margin), 0);
  return " ".repeat(width) + line.slice(indentation.length);
}

/** Tabs stay unless they would come after spaces, where their width would depend on the margin. */
function keepsTabs(indentation: string, margin: string): boolean {
  if (/^ +\t+$/.test(indentation)) return indentation.startsWith(margin) && indentation[margin.length] !== " ";
  const [own, shared] = [indentation, margin].map((each) => /^(\t*)( *)$/.exec(each));
  return own !== null && shared !== null && own[1].length >= shared[1].length && own[2].length >= shared[2].length;
}
