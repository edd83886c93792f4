// Pairs each logical line of a text with its formatted counterpart, and lists those that have changed.
//
// At the start of a logical line the lexer remembers nothing but the indentation of the open blocks. So if the new text
// is the counterparts in order, each on a line of its own at the depth of the old, with only blank lines and the old
// comments between them, then it has the old blocks, and its tree can differ only inside a line.
import type { Range } from "../../source/range.js";
import { hasComments } from "../../syntax/comments.js";
import { MOST_INDENTS } from "../../syntax/lexer/state.js";
import type { Parsed } from "../../syntax/parsed.js";
import { Token } from "../../syntax/tokens.js";
import { indentation, type PageOptions } from "../doc/printer.js";
import { Role, roleOf } from "../tidy/spacing.js";
import { indentationAt } from "../trivia.js";
import { Change, Follower, isClosing, isOpening } from "./same-tokens.js";

/** A simple statement, a decorator or a header, with the comment beside it. */
export interface ChangedLine {
  readonly change: Change;
  /** The index of its first token in the old text, and of the token after its last. */
  readonly first: number;
  readonly after: number;
  readonly old: Range;
  readonly fresh: Range;
  /** How many blocks are around it. */
  readonly depth: number;
}

const CLAUSE_KEYWORDS: ReadonlySet<Token> = new Set([
  ...[Token.If, Token.Elif, Token.Else, Token.For, Token.While, Token.Try, Token.Except, Token.Finally],
  ...[Token.With, Token.Def, Token.Class, Token.Async],
]);

/** A bracket, a line break, a continued line, a comment or the start of a string. */
const LANDMARK = /[()[\]{}\r\n]|\\\r?\n|#[^\r\n]*|"""|'''|["']/g;

/** The lines that differ by more than their quotes. Null if the two texts cannot be paired, or a comment has moved. */
export function changedLines(before: Parsed, text: string, options: PageOptions): ChangedLine[] | null {
  const pairing = new Pairing(before, text, options);
  return pairing.passAll() ? pairing.changed : null;
}

class Pairing {
  readonly changed: ChangedLine[] = [];
  private readonly follower: Follower;
  /** The end of the last line in the old text. */
  private passed = 0;
  private readonly margins: string[] = [];

  constructor(
    private readonly before: Parsed,
    private readonly text: string,
    private readonly options: PageOptions,
  ) {
    this.follower = new Follower(before, text);
  }

  passAll(): boolean {
    const { follower } = this;
    const { source, tokens } = this.before;
    const { kinds, starts, ends, count } = tokens;
    /** For each open block, whether it had the right indentation already. */
    const isInPlace = [true];
    let depth = 0;
    for (let first = 0; first < count - 1; first++) {
      const kind: Token = kinds[first];
      if (kind === Token.Indent) {
        depth++;
        isInPlace[depth] = source.text.slice(starts[first], ends[first]) === this.margin(depth);
      } else if (kind === Token.Dedent) depth--;
      else {
        let newline = first + 1;
        while (kinds[newline] !== Token.Newline) newline++;
        const isKept = isInPlace[depth] && follower.passKeptLine(this.passed, first, newline);
        if (isKept) this.passed = ends[newline];
        first = isKept ? newline : this.passChanged(first, newline, depth);
        if (first < 0) return false;
      }
    }
    return follower.passRestOfText(this.passed);
  }

  /** Passes a line and what is above it. Returns the last token that it took, or -1. */
  private passChanged(first: number, newline: number, depth: number): number {
    const { follower } = this;
    const { starts, ends } = this.before.tokens;
    if (!follower.passComments(this.passed, starts[first], true)) return -1;
    const joinsBody = this.hasEllipsisBelow(first, newline);
    const last = joinsBody ? newline + 3 : newline;
    if (!(joinsBody ? this.passPart(first, last, starts[last], depth) : this.passParts(first, last, depth))) return -1;
    follower.skipLineBreak();
    this.passed = ends[last];
    return joinsBody ? last + 1 : last;
  }

  /** Whether the line heads a definition whose body is a lone `...`, which is expected to move up to it. */
  private hasEllipsisBelow(first: number, newline: number): boolean {
    const { kinds, starts, ends } = this.before.tokens;
    return (
      kinds[newline + 1] === Token.Indent &&
      kinds[newline + 2] === Token.Ellipsis &&
      kinds[newline + 3] === Token.Newline &&
      kinds[newline + 4] === Token.Dedent &&
      roleOf(kinds, first) >= Role.Function &&
      !hasComments(this.before, { start: ends[newline - 1], end: starts[newline + 2] })
    );
  }

  /** An old line becomes several if it has semicolons, or a body after its colon. */
  private passParts(start: number, newline: number, lineDepth: number): boolean {
    const { kinds, starts, ends } = this.before.tokens;
    let depth = lineDepth;
    for (let first = start; first < newline;) {
      const after = endOfPart(kinds, first, newline);
      const next = kinds[after] === Token.Semicolon ? after + 1 : after;
      const end = next === newline ? starts[newline] : ends[after - 1];
      if (!this.passPart(first, after, end, depth)) return false;
      if (kinds[after - 1] === Token.Colon && ++depth >= MOST_INDENTS) return false;
      first = next;
    }
    return true;
  }

  private passPart(first: number, after: number, end: number, depth: number): boolean {
    const { follower, text } = this;
    const { starts, ends } = this.before.tokens;
    follower.skipLines();
    const start = follower.at;
    const margin = this.margin(depth);
    if (indentationAt(text, start) !== margin.length || !text.endsWith(margin, start)) return false;
    let change = follower.passTokens(first, after);
    if (change === Change.Unknown || !follower.passRestOfLine(ends[after - 1], end)) {
      change = Change.Unknown;
      follower.at = likelyLineEnd(text, start);
      if (!follower.isAtLineEnd()) return false;
    }
    if (change !== Change.Quotes) {
      const old = { start: starts[first], end };
      this.changed.push({ change, first, after, old, fresh: { start, end: follower.at }, depth });
    }
    return true;
  }

  private margin(depth: number): string {
    this.margins[depth] ??= indentation(depth, this.options);
    return this.margins[depth];
  }
}

/** The token after the header or the simple statement that starts at `first`. In doubt, the rest of the line is one. */
function endOfPart(kinds: Uint8Array, first: number, newline: number): number {
  let depth = 0;
  for (let at = first; at < newline; at++) {
    const kind: Token = kinds[at];
    if (isOpening(kind)) depth++;
    else if (isClosing(kind)) depth--;
    else if (depth > 0) continue;
    else if (kind === Token.Semicolon) return at;
    else if (kind === Token.Lambda) break;
    else if (kind === Token.Colon)
      return CLAUSE_KEYWORDS.has(kinds[first]) && kinds[at + 1] !== Token.Ellipsis ? at + 1 : newline;
  }
  return newline;
}

/** Only a guess, as it knows nothing of f-strings. The lexer confirms it when the line is parsed. */
function likelyLineEnd(text: string, start: number): number {
  let depth = 0;
  LANDMARK.lastIndex = start;
  for (let match = LANDMARK.exec(text); match !== null; match = LANDMARK.exec(text)) {
    const found = match[0];
    if ("([{".includes(found)) depth++;
    else if (")]}".includes(found)) depth--;
    else if (found[0] === '"' || found[0] === "'") LANDMARK.lastIndex = endOfString(text, LANDMARK.lastIndex, found);
    else if (depth === 0 && "\r\n".includes(found)) return match.index;
  }
  return text.length;
}

function endOfString(text: string, from: number, quote: string): number {
  for (let at = text.indexOf(quote, from); at >= 0; at = text.indexOf(quote, at + 1)) {
    let backslashes = 0;
    while (text[at - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return at + quote.length;
  }
  return text.length;
}
