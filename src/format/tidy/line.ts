// Judges one logical line by its tokens alone, or spaces it as it would be on one line.
import { Token, type Tokens } from "../../syntax/tokens.js";
import type { Copy } from "./copy.js";
import { endOfSimpleFString, isTidyNumber } from "./literals.js";

const SPACE = 32;

/** What the last token asks of the next. */
enum After {
  /** The start of the line, an opening bracket or a prefix: no space. */
  Prefix,
  /** A keyword, an infix operator or a comma: one space. */
  Infix,
  Operand,
}

/** The depth at which a piece of a bracketed list is read: the rules for less concern whole statements. */
const INSIDE = 2;

export class LineReader {
  /** How many brackets were open at most in the last piece. */
  deepest = 0;
  /** Whether wrong white space between two tokens is put right, in place of making the line untidy. */
  mayRespace = false;
  private readonly kinds: Uint8Array;
  /** For each open bracket, its token and how many commas it holds so far. */
  private readonly openers: number[] = [0, 0, 0];
  private readonly commas: number[] = [0, 0, 0];

  constructor(
    private readonly text: string,
    private readonly tokens: Tokens,
    private readonly copy: Copy,
    private readonly targetVersion: number,
  ) {
    this.kinds = tokens.kinds;
  }

  /** Whether the tokens from `first` up to `end` stand as they would if they were formatted on one line. */
  isTidyLine(first: number, end: number): boolean {
    const { kinds } = this;
    return this.read(first, end, 0, kinds[first] === Token.Async ? kinds[first + 1] : kinds[first]);
  }

  /** Likewise for some of the items between brackets. */
  isTidyPiece(first: number, end: number): boolean {
    this.deepest = 0;
    this.openers[INSIDE] = this.tokens.count - 1;
    return this.read(first, end, INSIDE, Token.EndOfFile);
  }

  // One loop over local variables, as most tokens of most files pass through it.
  private read(first: number, end: number, outerDepth: number, keyword: Token): boolean {
    const { text, kinds, openers, commas } = this;
    const { starts, ends } = this.tokens;
    let depth = outerDepth;
    let after = After.Prefix;
    let isAnnotated = false;
    for (let at = first; at < end; at++) {
      const kind: Token = kinds[at];
      const start = starts[at];
      const gapStart = at === first ? start : ends[at - 1];
      const isAfterOperand: boolean = after === After.Operand;
      let isSpaced: boolean = after === After.Infix;
      after = After.Operand;
      switch (kind) {
        case Token.Name:
        case Token.None:
        case Token.True:
        case Token.False:
          if (isAfterOperand) return false;
          break;
        case Token.Dot:
          after = After.Prefix;
          break;
        case Token.LeftParen:
        case Token.LeftBracket:
        case Token.LeftBrace:
          openers[++depth] = isAfterOperand ? ~at : at;
          commas[depth] = 0;
          if (depth === 1) isAnnotated = false;
          if (depth - outerDepth > this.deepest) this.deepest = depth - outerDepth;
          after = After.Prefix;
          break;
        case Token.RightParen:
        case Token.RightBracket:
        case Token.RightBrace:
          if (!this.mayClose(at, depth--, keyword)) return false;
          isSpaced = false;
          break;
        case Token.Comma:
          if (depth === 0 && (keyword === Token.Except || at + 1 === end)) return false;
          if (kinds[at + 1] === Token.Equal || kinds[at + 1] === Token.In) return false;
          if (depth === 0 && kinds[at + 1] === Token.Colon) return false;
          if (depth === 1) isAnnotated = false;
          commas[depth]++;
          isSpaced = false;
          after = After.Infix;
          break;
        case Token.Equal:
          isSpaced = depth === 0 || (depth === 1 && isAnnotated);
          if (!isSpaced && kinds[at - 1] !== Token.Name) return false;
          after = isSpaced ? After.Infix : After.Prefix;
          break;
        case Token.Colon:
          after = After.Infix;
          if (depth === 0) {
            if (at + 1 === end ? keyword < Token.And : !isDottedName(kinds, first, at)) return false;
            isSpaced = false;
          } else if (kinds[tokenOf(openers[depth])] === Token.LeftBracket) {
            // A comment earlier in the statement can break a slice.
            if (outerDepth > 0 || !hasSimpleBounds(kinds, at)) return false;
            after = After.Prefix;
          } else if (depth === 1 && keyword === Token.Def) isAnnotated = true;
          break;
        case Token.String:
        case Token.InterpolatedStart:
          if (kind === Token.InterpolatedStart) at = endOfSimpleFString(this.tokens, at);
          if (isAfterOperand || at < 0) return false;
          break;
        case Token.Number:
          if (isAfterOperand || kinds[at + 1] === Token.Dot || !isTidyNumber(text, start, ends[at])) return false;
          break;
        case Token.Ellipsis:
          if (isAfterOperand || depth === 0) return false;
          break;
        default:
          if (!isPlainOperator(kinds, at, first, isAfterOperand)) return false;
          if (isAfterOperand || (kind === Token.Import && at > first)) isSpaced = true;
          after = isAfterOperand || kind >= Token.And ? After.Infix : After.Prefix;
      }
      const isRight = isSpaced ? start === gapStart + 1 && text.charCodeAt(gapStart) === SPACE : start === gapStart;
      if (!isRight && !(this.mayRespace && this.copy.respace(gapStart, start, isSpaced))) return false;
      if ((kind === Token.String || kind === Token.InterpolatedStart) && !this.copy.requote(start, ends[at]))
        return false;
    }
    return true;
  }

  /** False if the brackets that the token `at` closes might be taken away, or broken by a last comma. */
  private mayClose(at: number, depth: number, keyword: Token): boolean {
    const { kinds } = this;
    const opener = this.openers[depth];
    const commas = this.commas[depth];
    const isGrouping = opener >= 0 && kinds[at] === Token.RightParen;
    if (kinds[at - 1] === Token.Comma && !(isGrouping && commas === 1 && kinds[opener - 1] !== Token.With))
      return false;
    if (!isGrouping) {
      if (depth > 1 || (keyword !== Token.Class && keyword !== Token.Def)) return true;
      const hasTypeParameters = kinds[at] === Token.RightBracket && kinds[~opener - 2] === keyword;
      return !hasTypeParameters && (keyword === Token.Def || ~opener + 1 < at);
    }
    const before: Token = kinds[opener - 1];
    const next: Token = kinds[at + 1];
    if (before === Token.LeftParen && next === Token.RightParen && this.openers[depth - 1] >= 0) return false;
    if (depth > 1 || next === Token.Dot || bindsOperand(before, keyword) || bindsOperand(next, keyword)) return true;
    return this.isKeptTuple(opener, at) && (next === Token.Newline || next === Token.Colon || next === Token.As);
  }

  private isKeptTuple(opener: number, closer: number): boolean {
    const before: Token = this.kinds[opener - 1];
    if (before === Token.Except) return this.commas[1] > 0 && this.targetVersion < 14;
    return (
      (this.commas[1] > 0 || opener + 1 === closer) &&
      (before === Token.Equal || before === Token.Return || before === Token.In)
    );
  }
}

/** The bracket of a call or a subscript is noted as the complement of its index. */
function tokenOf(opener: number): number {
  return opener < 0 ? ~opener : opener;
}

/** Whether parentheses beside this token are around part of an expression only, and so are kept. */
function bindsOperand(kind: Token, keyword: Token): boolean {
  if (kind === Token.In) return keyword !== Token.For;
  if (kind === Token.At) return keyword !== Token.At;
  return (
    (kind >= Token.Plus && kind <= Token.NotEqual) || kind === Token.And || kind === Token.Or || kind === Token.Not
  );
}

/** Whether an operator or a keyword has no rules but those of spacing. */
function isPlainOperator(kinds: Uint8Array, at: number, first: number, isInfix: boolean): boolean {
  const kind: Token = kinds[at];
  switch (kind) {
    case Token.DoubleStar:
      return !isInfix;
    case Token.Star:
      return at === first || kinds[at - 1] !== Token.Except;
    case Token.Yield:
      return at === first;
    case Token.Await:
      return kinds[at + 1] === Token.Name && kinds[at - 1] !== Token.Colon && kinds[at - 1] !== Token.Arrow;
    case Token.Lambda:
      return false;
    default:
      return kind >= Token.AugmentedAssign || kind === Token.Arrow;
  }
}

function isDottedName(kinds: Uint8Array, first: number, end: number): boolean {
  for (let at = first; at < end; at++) if (kinds[at] !== Token.Name && kinds[at] !== Token.Dot) return false;
  return true;
}

/** Whether each side of a slice's colon has at most a name or a number, with or without a minus. */
function hasSimpleBounds(kinds: Uint8Array, colon: number): boolean {
  let before = colon - 1;
  if (isAtom(kinds[before])) before -= kinds[before - 1] === Token.Minus ? 2 : 1;
  let next = kinds[colon + 1] === Token.Minus ? colon + 2 : colon + 1;
  if (isAtom(kinds[next])) next++;
  return endsBound(kinds[before], Token.LeftBracket) && endsBound(kinds[next], Token.RightBracket);
}

function isAtom(kind: Token): boolean {
  return kind === Token.Name || kind === Token.Number;
}

function endsBound(kind: Token, bracket: Token): boolean {
  return kind === bracket || kind === Token.Comma || kind === Token.Colon;
}
