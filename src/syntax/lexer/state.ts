import type { Range } from "../../source/range.js";
import type { SyntaxProblem } from "../parsed.js";
import { Token } from "../tokens.js";
import { narrowInto, PADDING } from "./characters.js";
import { NameTable } from "./names.js";

/** CPython's limits. */
const MOST_BRACKETS = 200;
const MOST_STRINGS = 149;
export const MOST_INDENTS = 100;

/** What an entry on the lexer's stack of open things is. It takes the low bits, beside a string's flags. */
export enum Frame {
  Paren,
  Bracket,
  Brace,
  /** The text of an f-string. */
  Text,
  /** The expression of a replacement field. */
  Field,
  /** The format spec of a replacement field. */
  Spec,
  Mask = 7,
}

/** The value of a `String` or `InterpolatedStart` token. */
export enum StringFlag {
  Raw = 1 << 3,
  Bytes = 1 << 4,
  Format = 1 << 5,
  Template = 1 << 6,
  Triple = 1 << 7,
  DoubleQuoted = 1 << 8,
  /** It holds a `\x`, `\u`, `\U` or `\N`, the only escapes that can be malformed. */
  CodeEscape = 1 << 9,
}

/** The value of a `Number` token. */
export enum NumberType {
  Int,
  Float,
  Complex,
}

export enum Mode {
  Module,
  Notebook,
  Expression,
  /** An expression that is read as if it stood in brackets. */
  Bracketed,
}

/** The lexer's position and output. One is reused for text after text, so its arrays must be copied to be kept. */
export class Lexer {
  text = "";
  length = 0;
  mode = Mode.Module;
  table = new NameTable();
  readonly bytes: Uint8Array;

  count = 0;
  readonly kinds: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /**
   * A name's number, a string's flags, a number's type, the operator of `+=`, an index into `faults`, or `Frame.Spec`
   * for the colon before a format spec.
   */
  readonly values: Int32Array;
  comments: Range[] = [];
  /** What is wrong with each `Unknown` token. The parser reports those that it reaches. */
  faults: SyntaxProblem[] = [];
  /** Faults of indentation, which leave no token. */
  problems: SyntaxProblem[] = [];

  depth = 0;
  readonly frames = new Int32Array(MOST_BRACKETS + MOST_STRINGS + 2);
  readonly frameStarts = new Int32Array(MOST_BRACKETS + MOST_STRINGS + 2);

  level = 0;
  /** The width of each open indentation with tabs as 8 columns, and as 1. The two must agree on the order. */
  readonly columns = new Int32Array(MOST_INDENTS + 1);
  readonly narrowColumns = new Int32Array(MOST_INDENTS + 1);

  /** The index of the first token of the current logical line. */
  lineToken = 0;
  /** The `lineToken` of the last line whose indentation was wrong. */
  misindentedLine = -1;
  /** Up to this offset a bracket is known to be left open, so indentation decides where statements end. */
  unbalancedUntil = -1;

  constructor(readonly capacity: number) {
    const mostTokens = 2 * capacity + 2 * MOST_INDENTS;
    this.bytes = new Uint8Array(capacity + PADDING);
    this.kinds = new Uint8Array(mostTokens);
    this.starts = new Int32Array(mostTokens);
    this.ends = new Int32Array(mostTokens);
    this.values = new Int32Array(mostTokens);
  }

  reset(text: string, mode: Mode): void {
    narrowInto(text, this.bytes);
    if (this.table.isFull) this.table = new NameTable();
    this.text = text;
    this.length = text.length;
    this.mode = mode;
    this.count = this.depth = this.level = this.lineToken = 0;
    this.unbalancedUntil = this.misindentedLine = -1;
    this.comments = [];
    this.faults = [];
    this.problems = [];
  }

  /** Adds a token, and returns its end. */
  push(kind: Token, start: number, end: number, value: number): number {
    const index = this.count++;
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
    this.values[index] = value;
    return end;
  }

  /** Adds an `Unknown` token, and returns its end. */
  pushFault(message: string, start: number, end: number, blamed: Range = { start, end }): number {
    return this.push(Token.Unknown, start, end, this.faults.push(grammarProblem(message, blamed)) - 1);
  }

  /** Whether the current logical line starts where brackets are known not to balance. */
  isUnbalanced(): boolean {
    return this.starts[this.lineToken] <= this.unbalancedUntil;
  }

  open(frame: number, start: number): void {
    this.frames[this.depth] = frame;
    this.frameStarts[this.depth++] = start;
  }

  /** Whether one more f-string, or one more bracket or field, would be too many. CPython counts them apart. */
  isFull(isString: boolean): boolean {
    if (this.depth < MOST_STRINGS) return false;
    const strings = this.frames.subarray(0, this.depth).filter((frame) => (frame & Frame.Mask) === Frame.Text).length;
    return isString ? strings >= MOST_STRINGS : this.depth - strings >= MOST_BRACKETS;
  }

  /** The innermost open thing, without its flags. The top level counts as a bracket. */
  innermost(): Frame {
    return this.depth === 0 ? Frame.Paren : this.frames[this.depth - 1] & Frame.Mask;
  }

  /** The offset of the first line break from `from` on, or the end of the text. */
  lineEnd(from: number): number {
    const { bytes, length } = this;
    let at = from;
    while (at < length && bytes[at] !== 10 && bytes[at] !== 13) at++;
    return at;
  }

  /** Gives up on the rest of the line, and on all that is open. */
  abandonLine(message: string, start: number): number {
    this.depth = 0;
    return this.pushFault(message, start, this.lineEnd(start));
  }
}

export function grammarProblem(message: string, { start, end }: Range): SyntaxProblem {
  return { start, end, stage: "grammar", code: null, message };
}
