// The short way to check a formatted text, which parses only the few lines that need it.
import { Kind } from "../../syntax/kind.js";
import { lineAt } from "../bodies.js";
import { Context } from "../context.js";
import { layOutLine } from "../statements/line.js";
import { withLineFeeds } from "../trivia.js";
import { excerpt } from "./excerpt.js";
import { type ChangedLine, changedLines } from "./same-lines.js";
import { Change } from "./same-tokens.js";
import { findDifference } from "./same-tree.js";
import { mayBeUnsettled } from "./unsettled.js";

/**
 * True only if `findDifference` would find none between the two whole texts, and another pass would change nothing.
 * False says nothing: the whole text must then be parsed.
 */
export function isSameAndSettled(cx: Context, text: string): boolean {
  // Escapes, suppression, split strings and the version that a file needs all reach beyond one line.
  if (cx.dialect === "ipynb" || cx.maySuppress || cx.options.splitLongStrings || cx.parsed.problems.length > 0)
    return false;
  const lines = changedLines(cx.parsed, text, cx.options);
  if (lines === null) return false;
  const rewritten = lines.filter(({ change }) => change === Change.Unknown);
  const unsettled = lines.filter((line) => mayBeUnsettled(cx, line, text));
  return haveSameTrees(cx, rewritten, text) && areSettled(cx, unsettled, text);
}

/** How a line parses depends only on the kind of clause that it is in, which the excerpt keeps. */
function haveSameTrees(cx: Context, lines: readonly ChangedLine[], text: string): boolean {
  if (lines.length === 0) return true;
  if (lines.some((line) => annotatesInParentheses(cx, line))) return false;
  const before = excerpt(cx, lines, "old", cx.text);
  const after = excerpt(cx, lines, "fresh", text);
  return before !== null && after !== null && findDifference(before.parsed, after.parsed, cx.options) === null;
}

/** The one case where spelling decides whether other lines compile: `(a): int` may follow `global a`. */
function annotatesInParentheses({ parsed }: Context, { old }: ChangedLine): boolean {
  const node = lineAt(parsed.module, old.start);
  return node.kind === Kind.AnnAssign && node.target.parens > 0;
}

function areSettled(cx: Context, lines: readonly ChangedLine[], text: string): boolean {
  if (lines.length === 0) return true;
  const found = excerpt(cx, lines, "fresh", text);
  if (found === null || found.parsed.problems.some(({ stage }) => stage === "version")) return false;
  const again = new Context(found.parsed, cx.options, cx.dialect, false);
  return found.ranges.every(({ start, end }, at) => {
    const line = { start, end, node: lineAt(found.parsed.module, start), depth: lines[at].depth };
    return layOutLine(again, line) === withLineFeeds(again.text.slice(start, end));
  });
}
