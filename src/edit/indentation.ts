import { indentationOf, LONE_BACKSLASH } from "../source/margin.js";
import type { Range } from "../source/range.js";
import { lex } from "../syntax/lexer/lex.js";
import { Mode } from "../syntax/lexer/state.js";
import type { Parsed } from "../syntax/parsed.js";
import { Token, Tokens } from "../syntax/tokens.js";
import { decline } from "./decline.js";
import { bracketStep } from "./fragment.js";

/** A line's start is in a string, continues a statement, or starts one. Blank and comment lines between are `other`. */
type LineRole = "string" | "continuation" | "statement" | "other";

const LINE = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;

/** Rewrites each line of a range, with its line break. The range starts between statements or at one. */
function mapLines(
  text: string,
  tokens: Tokens,
  range: Range,
  rewrite: (line: string, role: LineRole, index: number) => string,
): string {
  let next = tokens.indexAfter(range.start);
  let openStrings = 0;
  let depth = 0;
  let isMidStatement = false;
  let count = 0;
  return text.slice(range.start, range.end).replace(LINE, (line, offset: number) => {
    const start = range.start + offset;
    for (; next < tokens.count && tokens.starts[next] < start; next++) {
      const kind: Token = tokens.kinds[next];
      openStrings += kind === Token.InterpolatedStart ? 1 : kind === Token.InterpolatedEnd ? -1 : 0;
      depth += bracketStep(kind);
      isMidStatement = depth > 0 || (kind !== Token.Newline && kind !== Token.Indent && kind !== Token.Dedent);
    }
    const isInString =
      openStrings > 0 || (next > 0 && tokens.kinds[next - 1] === Token.String && tokens.ends[next - 1] > start);
    // After a lone backslash, a statement's indentation is not that of its own line.
    if (!isInString && !isMidStatement && LONE_BACKSLASH.test(line)) decline();
    const hasCode = /^[ \t\f]*[^\s#]/.test(line);
    return rewrite(
      line,
      isInString ? "string" : isMidStatement ? "continuation" : hasCode ? "statement" : "other",
      count++,
    );
  });
}

/** The text of a range, moved as a whole so that the indentation `from` becomes `to`. Strings are left as they are. */
export function shiftLines({ source, tokens }: Parsed, range: Range, from: string, to: string): string {
  const startsMidLine = source.lineStart(range.start) < range.start;
  return mapLines(source.text, tokens, range, (line, role, index) => {
    if (role === "string" || (index === 0 && startsMidLine)) return line;
    const body = line.replace(/^[ \t\f]+/, "");
    if (/^[\r\n]*$/.test(body)) return body;
    const margin = line.slice(0, line.length - body.length).replace(/^.*\f/s, "");
    if (margin.startsWith(from)) return to + margin.slice(from.length) + body;
    if (role === "statement") decline();
    return (
      (to.startsWith(from) ? to.slice(from.length) + margin : margin.slice(Math.max(from.length - to.length, 0))) + body
    );
  });
}

/**
 * Lays out statements that start at the left margin: every line but the first gets `indentation`, and each
 * ends in `lineEnding`. Lines that only continue a statement were copied from the file, so they stay where they are.
 */
export function indentStatements(text: string, indentation: string, lineEnding: string): string {
  const { count, kinds, starts, ends, values } = lex(text, Mode.Module);
  const whole = { start: 0, end: text.length };
  return mapLines(text, new Tokens(count, kinds, starts, ends, values), whole, (line, role, index) => {
    const isIndented = index > 0 && (role === "statement" || role === "other") && line.trim() !== "";
    return (isIndented ? indentation : "") + line.replace(/\r\n?|\n/, lineEnding);
  });
}

/** The reverse of `indentStatements`: the statements of a range, moved to the left margin. */
export function atLeftMargin({ source, tokens }: Parsed, range: Range): string {
  const indentation = indentationOf(source, range.start);
  return mapLines(source.text, tokens, range, (line, role, index) => {
    if (index === 0 || role === "string" || role === "continuation") return line;
    if (line.startsWith(indentation)) return line.slice(indentation.length);
    return role === "statement" ? decline() : line.replace(/^[ \t]+/, "");
  });
}
