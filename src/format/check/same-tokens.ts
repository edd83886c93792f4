// Reads a formatted text alongside the tokens of the original, to show without lexing it that it has those tokens too.
import type { Range } from "../../source/range.js";
import { firstEndingAfter, hasComments } from "../../syntax/comments.js";
import type { Parsed } from "../../syntax/parsed.js";
import { Token } from "../../syntax/tokens.js";
import { endOfLine, indentationAt } from "../trivia.js";

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const DOUBLE_QUOTE = 34;
const HASH = 35;
const SINGLE_QUOTE = 39;
const COMMA = 44;
const DOT = 46;

/** How far the new spelling of a line is from the old. */
export enum Change {
  /** At most the quotes of its strings differ. */
  Quotes,
  /** The white space between its tokens does too, or a number has gained a zero beside its point. */
  Spacing,
  /** It has gained commas that mean nothing. */
  Commas,
  /** Only its tree can tell. */
  Unknown,
}

/** What stands directly in a pair of brackets, which decides whether a last comma would mean anything. */
enum Holds {
  /** With a comma, `(a)` and `x[a]` would hold a tuple. */
  OneItem,
  Items,
  /** The commas so far may be those of a `lambda` or a `for`. */
  Names,
}

/** A position in the new text. Each method moves it past what it was asked to find, or says that it is not there. */
export class Follower {
  at = 0;
  private readonly old: string;
  /** For each open bracket. */
  private readonly holds: Holds[] = [Holds.Names];

  constructor(
    private readonly before: Parsed,
    readonly text: string,
  ) {
    this.old = before.source.text;
  }

  /** The old text from `start` to the end of the token `newline`, as it is but for the quotes of its strings. */
  passKeptLine(start: number, first: number, newline: number): boolean {
    const { kinds, starts, ends } = this.before.tokens;
    const end = ends[newline];
    const from = this.at;
    const shift = from - start;
    if (starts[newline] === end || this.text.charCodeAt(end + shift - 1) !== this.old.charCodeAt(end - 1)) return false;
    if (this.old.slice(start, end) !== this.text.slice(from, end + shift)) {
      let passed = start;
      for (let token = first; token < newline; token++) {
        if (kinds[token] !== Token.String && kinds[token] !== Token.InterpolatedStart) continue;
        const opening = starts[token];
        if (kinds[token] === Token.InterpolatedStart) token = endOfFString(kinds, token);
        if (!this.isSame(passed, opening, passed + shift) || !this.isSameString(opening, ends[token], opening + shift))
          return false;
        passed = ends[token];
      }
      if (!this.isSame(passed, end, passed + shift)) return false;
    }
    this.at = end + shift;
    return true;
  }

  /** The tokens from `first` up to `end`, with the comments between them, as one logical line. */
  passTokens(first: number, end: number): Change {
    const { text, holds } = this;
    const { kinds, starts, ends } = this.before.tokens;
    const isCommented = hasComments(this.before, { start: starts[first], end: ends[end - 1] });
    let isRespaced = false;
    let hasNewComma = false;
    let depth = 0;
    for (let token = first; token < end; token++) {
      const kind: Token = kinds[token];
      const start = starts[token];
      if (token > first) {
        const gapStart = ends[token - 1];
        const mayGainComma = isClosing(kind) && holds[depth] === Holds.Items && kinds[token - 1] !== Token.Comma;
        if (mayGainComma && text.charCodeAt(this.at) === COMMA) {
          this.at++;
          hasNewComma = true;
        }
        const from = this.at;
        if (isCommented && !this.passComments(gapStart, start, false)) return Change.Unknown;
        if (depth > 0) this.skipLines();
        else this.skipSpaces();
        if (this.at === from && gapStart < start && !mayTouch(kinds[token - 1], kind)) return Change.Unknown;
        if (this.at - from !== start - gapStart || !this.isSame(gapStart, start, from)) isRespaced = true;
      }

      if (kind === Token.InterpolatedStart) token = endOfFString(kinds, token);
      const isFound =
        kind === Token.String || kind === Token.InterpolatedStart
          ? this.isSameString(start, ends[token], this.at)
          : kind !== Token.Newline && this.isSame(start, ends[token], this.at);
      if (kind === Token.Number && this.passPaddedNumber(start, ends[token])) isRespaced = true;
      else if (isFound) this.at += ends[token] - start;
      else return Change.Unknown;
      if (isOpening(kind)) holds[++depth] = Holds.OneItem;
      else if (isClosing(kind)) depth--;
      else if (kind === Token.Lambda || kind === Token.For) holds[depth] = Holds.Names;
      else if (kind === Token.Comma && holds[depth] === Holds.OneItem) holds[depth] = Holds.Items;
    }
    return hasNewComma ? Change.Commas : isRespaced ? Change.Spacing : Change.Quotes;
  }

  /** The comment, if any, that the old text has from `start` to the end of that line at `end`. */
  passRestOfLine(start: number, end: number): boolean {
    this.skipSpaces();
    if (start < end) {
      const comment = this.before.comments.at(firstEndingAfter(this.before.comments, start));
      if (comment !== undefined && comment.start < end && !this.passComment(comment)) return false;
    }
    return this.isAtLineEnd();
  }

  /** The comments from `start` to `end`, with any white space before each. One beside code must stay there. */
  passComments(start: number, end: number, mustKeepMargin: boolean): boolean {
    const { comments } = this.before;
    for (let next = firstEndingAfter(comments, start); next < comments.length && comments[next].start < end; next++) {
      this.skipLines();
      const margin = indentationAt(this.text, this.at);
      const oldMargin = indentationAt(this.old, comments[next].start);
      const isInPlace = mustKeepMargin ? margin === oldMargin : margin < 0 === oldMargin < 0;
      if (!isInPlace || !this.passComment(comments[next])) return false;
    }
    return true;
  }

  /** The comments from `start` on, and then nothing. */
  passRestOfText(start: number): boolean {
    if (!this.passComments(start, this.old.length, true)) return false;
    this.skipLines();
    return this.at === this.text.length;
  }

  skipLineBreak(): void {
    this.at += this.text.startsWith("\r\n", this.at) ? 2 : 1;
  }

  private skipSpaces(): void {
    while (this.text.charCodeAt(this.at) === SPACE) this.at++;
  }

  skipLines(): void {
    const { text } = this;
    let { at } = this;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code !== SPACE && code !== LF && code !== CR && code !== TAB) break;
    }
    this.at = at;
  }

  isAtLineEnd(): boolean {
    const code = this.text.charCodeAt(this.at);
    return code === LF || code === CR;
  }

  private passComment({ start, end }: Range): boolean {
    const { text, at } = this;
    if (text.charCodeAt(at) !== HASH) return false;
    this.at = endOfLine(text, at);
    return text.slice(at + 1, this.at).trim() === this.old.slice(start + 1, end).trim();
  }

  /** `.5` as `0.5`, or `5.` as `5.0`. */
  private passPaddedNumber(start: number, end: number): boolean {
    const { old, text, at } = this;
    if (old.charCodeAt(start) !== DOT && old.charCodeAt(end - 1) !== DOT) return false;
    const padded = old.charCodeAt(start) === DOT ? `0${old.slice(start, end)}` : `${old.slice(start, end)}0`;
    // In `if.5`, the zero would become part of the keyword.
    if (!text.startsWith(padded, at) || /\w/.test(text.charAt(at - 1))) return false;
    this.at += padded.length;
    return true;
  }

  private isSameString(start: number, end: number, at: number): boolean {
    const { text } = this;
    const after = at + end - start;
    const isKept = text.charCodeAt(after - 1) === this.old.charCodeAt(end - 1);
    if (!(isKept ? this.isSame(start, end, at) : this.isRequoted(start, end, at))) return false;
    // Two quotes and a third would open a long string.
    const next = text.charCodeAt(after);
    return next !== DOUBLE_QUOTE && next !== SINGLE_QUOTE;
  }

  private isSame(start: number, end: number, at: number): boolean {
    const { old, text } = this;
    for (let from = start, to = at; from < end; from++, to++) {
      if (old.charCodeAt(from) !== text.charCodeAt(to)) return false;
    }
    return true;
  }

  /** Quotes say nothing about the value of a string that has no quote of either kind inside. */
  private isRequoted(start: number, end: number, at: number): boolean {
    const { old, text } = this;
    const quote = old.charCodeAt(end - 1);
    const other = quote === DOUBLE_QUOTE ? SINGLE_QUOTE : DOUBLE_QUOTE;
    let count = 0;
    for (let from = start, to = at; from < end; from++, to++) {
      const code = old.charCodeAt(from);
      if (code === other || text.charCodeAt(to) !== (code === quote ? other : code)) return false;
      if (code === quote) count++;
    }
    return count === 2 || (count === 6 && old.charCodeAt(end - 2) === quote && old.charCodeAt(end - 3) === quote);
  }
}

export function isOpening(kind: Token): boolean {
  return kind === Token.LeftParen || kind === Token.LeftBracket || kind === Token.LeftBrace;
}

export function isClosing(kind: Token): boolean {
  return kind === Token.RightParen || kind === Token.RightBracket || kind === Token.RightBrace;
}

export function endOfFString(kinds: Uint8Array, first: number): number {
  let open = 1;
  let at = first;
  while (open > 0) {
    const kind: Token = kinds[++at];
    if (kind === Token.InterpolatedStart) open++;
    else if (kind === Token.InterpolatedEnd) open--;
  }
  return at;
}

/** Whether two tokens stay two without a space between them. Two words, or two operators, may not. */
function mayTouch(left: Token, right: Token): boolean {
  if (standsAlone(left) || standsAlone(right)) return true;
  if (left === Token.Number || right === Token.Number) {
    if (left === Token.Dot || right === Token.Dot || left === Token.Ellipsis || right === Token.Ellipsis) return false;
  }
  return isOperator(left) !== isOperator(right);
}

function standsAlone(kind: Token): boolean {
  return kind === Token.Comma || isOpening(kind) || isClosing(kind);
}

function isOperator(kind: Token): boolean {
  return kind >= Token.Colon && kind <= Token.NotEqual;
}
