import type { Range } from "../../source/range.js";
import { firstEndingAfter, hasComments } from "../../syntax/comments.js";
import type { Parsed } from "../../syntax/parsed.js";
import { Token } from "../../syntax/tokens.js";

/** In tokens. */
const LONG_STATEMENT = 500;

/**
 * The runs of lines that cannot take a comment of their own, because a string or a backslash carries them on.
 * Each starts at the start of a line, and ends somewhere on the first line that can take one.
 */
export class JoinedLines {
  private readonly runs: { start: number; end: number }[] = [];

  constructor(private readonly parsed: Parsed) {
    const joints = [...multilineStrings(parsed), ...continuations(parsed)].sort((a, b) => a.start - b.start);
    for (const joint of joints) {
      const start = parsed.source.lineStart(joint.start);
      const last = this.runs.at(-1);
      if (last !== undefined && start <= last.end) last.end = Math.max(last.end, joint.end);
      else this.runs.push({ start, end: joint.end });
    }
  }

  /** An offset on the line whose comment speaks for `offset`. */
  commentOffset(offset: number): number {
    const run = this.runs.at(firstEndingAfter(this.runs, offset));
    return run !== undefined && run.start <= offset ? run.end : offset;
  }

  /** The start of the first line that the line of `offset` carries on. */
  start(offset: number): number {
    const lineStart = this.parsed.source.lineStart(offset);
    const run = this.runs.at(firstEndingAfter(this.runs, lineStart - 1));
    return run !== undefined && run.start < lineStart ? run.start : lineStart;
  }
}

/** False if the line of `offset` can surely take a comment, which is quicker to see than to find all the runs. */
export function mayBeCarriedOn({ source, tokens }: Parsed, offset: number): boolean {
  const { kinds, ends } = tokens;
  const lineEnd = source.lineEnd(offset);
  const last = tokens.indexBefore(lineEnd);
  if (ends[last] > lineEnd || source.text.charAt(lineEnd - 1) === "\\") return true;
  // The line may end inside an f-string.
  for (let index = last; index >= 0 && kinds[index] !== Token.Newline; index--) {
    if (kinds[index] === Token.InterpolatedStart || last - index > LONG_STATEMENT) return true;
  }
  return false;
}

function multilineStrings({ source, tokens }: Parsed): Range[] {
  const { kinds, starts, ends } = tokens;
  const strings: Range[] = [];
  let depth = 0;
  let start = 0;
  let lineEnd = -1;
  for (let index = 0; index < tokens.count; index++) {
    const kind = kinds[index];
    if (kind !== Token.String && kind !== Token.InterpolatedStart && kind !== Token.InterpolatedEnd) continue;
    if (depth === 0) start = starts[index];
    if (kind !== Token.String) depth += kind === Token.InterpolatedStart ? 1 : -1;
    if (depth > 0) continue;
    if (lineEnd < start) lineEnd = source.lineEnd(start);
    if (lineEnd < ends[index]) strings.push({ start, end: ends[index] });
  }
  return strings;
}

function continuations(parsed: Parsed): Range[] {
  return [...parsed.source.text.matchAll(/\\(?:\r\n?|\n)/g)]
    .map(({ 0: text, index }) => ({ start: index, end: index + text.length }))
    .filter(({ start }) => !hasComments(parsed, { start, end: start + 1 }));
}
