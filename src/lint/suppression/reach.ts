import { END_OF_ANY_TEXT, type Range } from "../../source/range.js";
import type { Parsed } from "../../syntax/parsed.js";
import { Token } from "../../syntax/tokens.js";
import type { Directive } from "./directive.js";
import type { JoinedLines } from "./joined-lines.js";
import type { Warn } from "./read-directives.js";

/** The stretch in which a directive suppresses the findings that start there. */
export interface Reach extends Range {
  readonly directive: Directive;
  readonly closer: Directive | null;
}

const EVERYWHERE = { start: -1, end: END_OF_ANY_TEXT };

/** Where the directives other than a plain `noqa` hold. One that stands where it cannot work gets a warning. */
export function reachesOf(directives: readonly Directive[], parsed: Parsed, joined: JoinedLines, warn: Warn): Reach[] {
  const reaches: Reach[] = [];
  const switches: Directive[] = [];
  for (const directive of directives) {
    const { kind, tool } = directive;
    const indent = parsed.source.indentationAt(kind === "file-noqa" ? directive.comment.start : directive.start);
    const refuse = (reason: string): void =>
      warn(directive.start, `\`# ${tool}: ${kind === "file-noqa" ? "noqa" : kind}\` is ignored: ${reason}`);
    if (kind === "ignore") {
      const { start, end } = indent === null ? lineBefore(directive, joined) : codeAfter(directive, parsed, joined);
      reaches.push({ start, end, directive, closer: null });
    } else if (indent === null) refuse("it must be on a line of its own");
    else if (kind === "file-ignore" && indent !== "") refuse("it must not be indented");
    else if (kind === "file-ignore" || kind === "file-noqa") reaches.push({ ...EVERYWHERE, directive, closer: null });
    else switches.push(directive);
  }
  return switches.length === 0 ? reaches : reaches.concat(pairSwitches(switches, parsed, warn));
}

function lineBefore({ comment }: Directive, joined: JoinedLines): Range {
  return { start: joined.start(comment.start), end: comment.end + 1 };
}

/** Before a statement, that is the statement or its header. Inside brackets it is only the next line of code. */
function codeAfter({ start }: Directive, { source, tokens }: Parsed, joined: JoinedLines): Range {
  let next = tokens.indexAfter(start);
  if (isBetweenStatements(tokens.kinds[next - 1])) {
    while (next < tokens.count - 1 && tokens.kinds[next] !== Token.Newline) next++;
    return { start, end: tokens.starts[next] + 1 };
  }
  return { start, end: source.lineEnd(joined.commentOffset(tokens.starts[next])) + 1 };
}

function isBetweenStatements(previous: Token | undefined): boolean {
  return previous === undefined || previous === Token.Newline || previous === Token.Indent || previous === Token.Dedent;
}

/** The start of each logical line, and how deeply it is indented. The end of the file closes every block. */
function logicalLines({ source, tokens }: Parsed): { start: number; depth: number }[] {
  const lines = [];
  for (let index = 0; index < tokens.count - 1; index++) {
    if (isBetweenStatements(tokens.kinds[index]) || !isBetweenStatements(tokens.kinds[index - 1])) continue;
    const start = source.lineStart(tokens.starts[index]);
    lines.push({ start, depth: tokens.starts[index] - start });
  }
  return [...lines, { start: source.text.length + 1, depth: -1 }];
}

/** A `disable` holds up to the first `enable` with the same indentation and codes, or else to the end of its block. */
function pairSwitches(switches: readonly Directive[], parsed: Parsed, warn: Warn): Reach[] {
  const reaches: Reach[] = [];
  const open = new Map<number, Map<string, Directive[]>>();
  let blockDepth = 0;
  let next = 0;
  for (const line of logicalLines(parsed)) {
    for (; next < switches.length && switches[next].start < line.start; next++) {
      const directive = switches[next];
      const refuse = (reason: string): void =>
        warn(directive.start, `\`# ${directive.tool}: ${directive.kind}\` is ignored: ${reason}`);
      const depth = directive.start - parsed.source.lineStart(directive.start);
      const isInside = !isBetweenStatements(parsed.tokens.kinds[parsed.tokens.indexBefore(directive.start)]);
      // Where one block gives way to another, the comment may belong to either.
      if (depth !== blockDepth && (isInside || Math.max(line.depth, 0) === blockDepth)) {
        refuse("it must be indented like the statements around it");
        continue;
      }
      const key = directive.codes.map(({ text }) => text).join();
      const level = open.get(depth) ?? new Map<string, Directive[]>();
      const waiting = level.get(key) ?? [];
      open.set(depth, level.set(key, waiting));
      const opener = directive.kind === "enable" ? waiting.shift() : undefined;
      if (directive.kind === "disable") waiting.push(directive);
      else if (opener === undefined) refuse("no `disable` before it in its block lists the same rules");
      else reaches.push({ start: opener.start, end: directive.end, directive: opener, closer: directive });
    }
    for (const [depth, level] of open) {
      if (depth <= line.depth) continue;
      open.delete(depth);
      for (const directive of [...level.values()].flat()) {
        reaches.push({ start: directive.start, end: line.start, directive, closer: null });
      }
    }
    blockDepth = line.depth;
  }
  return reaches;
}
