import type { Range } from "../source/range.js";

/** Soft keywords (`match`, `case`, `type`, `lazy`) are `Name` tokens. */
export enum Token {
  EndOfFile,
  /** Ends a logical line. Other line breaks, and comments, are not tokens. */
  Newline,
  Indent,
  Dedent,
  Unknown,
  Magic,
  Name,
  Number,
  String,
  InterpolatedStart,
  InterpolatedText,
  InterpolatedEnd,
  LeftParen,
  RightParen,
  LeftBracket,
  RightBracket,
  LeftBrace,
  RightBrace,
  Colon,
  Comma,
  Semicolon,
  Dot,
  Ellipsis,
  Arrow,
  Exclamation,
  Equal,
  ColonEqual,
  /** `+=` and its kin. */
  AugmentedAssign,
  Plus,
  Minus,
  Star,
  DoubleStar,
  Slash,
  DoubleSlash,
  Percent,
  At,
  Pipe,
  Ampersand,
  Caret,
  Tilde,
  LeftShift,
  RightShift,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  EqualEqual,
  NotEqual,
  False,
  None,
  True,
  And,
  As,
  Assert,
  Async,
  Await,
  Break,
  Class,
  Continue,
  Def,
  Del,
  Elif,
  Else,
  Except,
  Finally,
  For,
  From,
  Global,
  If,
  Import,
  In,
  Is,
  Lambda,
  Nonlocal,
  Not,
  Or,
  Pass,
  Raise,
  Return,
  Try,
  While,
  With,
  Yield,
}

/** A file's tokens in source order, as parallel arrays. The last one is always `EndOfFile`. */
export class Tokens {
  constructor(
    readonly count: number,
    readonly kinds: Uint8Array,
    readonly starts: Int32Array,
    readonly ends: Int32Array,
    /** @internal What the lexer noted of each: for a name, its number. */
    readonly values: Int32Array,
  ) {}

  /** Whether there is a token of this kind. */
  has(kind: Token): boolean {
    return this.kinds.includes(kind);
  }

  /** The index of the first token that starts at or after `offset`. */
  indexAfter(offset: number): number {
    let low = 0;
    let high = this.count - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.starts[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The index of the last token that starts before `offset`, or -1. */
  indexBefore(offset: number): number {
    return this.indexAfter(offset) - 1;
  }

  range(index: number): Range {
    return { start: this.starts[index], end: this.ends[index] };
  }

  /** The first token of this kind that starts from `start` up to, but not at, `end`. */
  find(kind: Token, start: number, end: number): Range | null {
    for (let index = this.indexAfter(start); index < this.count && this.starts[index] < end; index++) {
      if (this.kinds[index] === kind) return this.range(index);
    }
    return null;
  }

  /** The range of an expression or a pattern with all the brackets that group it. */
  withParens(node: Range & { readonly parens: number }): Range {
    if (node.parens === 0) return node;
    return {
      start: this.starts[this.indexAfter(node.start) - node.parens],
      end: this.ends[this.indexBefore(node.end) + node.parens],
    };
  }
}
