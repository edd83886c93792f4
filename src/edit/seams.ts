import type { SemanticModel } from "../semantic/model.js";
import { firstEndingAfter } from "../syntax/comments.js";
import { isKeyword } from "../syntax/identifiers.js";
import { Kind } from "../syntax/kind.js";
import { IS_NAME_PART } from "../syntax/lexer/characters.js";
import { Token } from "../syntax/tokens.js";
import type { Edit } from "./fix.js";

/** More than the longest keyword. */
const CONTEXT = 16;
const NOTHING = 0;
const DOT = 46;
const ASCII_END = 128;
const LAST_WORD = /[\w\u0080-\uffff]+\.?$/;
const FIRST_WORD = /^[\w\u0080-\uffff]+/;
/** A keyword may follow a number without a space, as in `0else` and `1e3jelse`. */
const WORD_AFTER_NUMBER = /(?<![\w\u0080-\uffff])(?:0[xob][\da-f_]+|\d[\d_]*\.?(?:e\d[\d_]*)?j?)([a-z]+)$/i;
const SOFT_KEYWORDS = new Set(["match", "case"]);

/** Adds a space wherever the text of an edit would run into what stands beside it. */
export class Seams {
  private fields: { starts: Set<number>; ends: Set<number> } | null = null;

  constructor(private readonly semantic: SemanticModel) {}

  /** @param edits Sorted, and not overlapping. */
  pad(edits: readonly Edit[]): readonly Edit[] {
    const source = this.semantic.parsed.source.text;
    if (!mayTouch(source, edits)) return edits;
    let before = "";
    let done = 0;
    return edits.map((edit, index) => {
      const { start, end } = edit;
      before = (before + source.slice(Math.max(done, start - CONTEXT), start)).slice(-CONTEXT);
      const after = source.slice(end, Math.min(end + CONTEXT, edits.at(index + 1)?.start ?? source.length));
      let { text } = edit;
      const next = text === "" ? after : text;
      if (start > done && next.startsWith("{") && before.endsWith("{") && this.opensField(start)) text = ` ${text}`;
      else if (wouldGlue(before, next) && this.isBetweenTokens(start)) text = ` ${text}`;
      else if (start > done && next[0] === before.at(-1) && this.followsEmptyString(start)) text = ` ${text}`;
      if (text.endsWith("}") && after.startsWith("}") && this.closesField(end)) text += " ";
      else if (text !== "" && wouldGlue(before + text, after) && this.isBetweenTokens(end)) text += " ";
      before += text;
      done = end;
      return text === edit.text ? edit : { ...edit, text };
    });
  }

  private isBetweenTokens(offset: number): boolean {
    const { tokens, comments } = this.semantic.parsed;
    const comment = comments.at(firstEndingAfter(comments, offset - 1));
    if (comment !== undefined && comment.start < offset) return false;
    const index = tokens.indexBefore(offset);
    if (index < 0) return true;
    const kind: Token = tokens.kinds[index];
    if (tokens.ends[index] > offset || kind === Token.InterpolatedStart || kind === Token.InterpolatedText)
      return false;
    return tokens.kinds[index + 1] !== Token.InterpolatedText && tokens.kinds[index + 1] !== Token.InterpolatedEnd;
  }

  /** The characters alone cannot tell the empty string that ends `"a"""` from closing triple quotes. */
  private followsEmptyString(offset: number): boolean {
    const { tokens } = this.semantic.parsed;
    const index = tokens.indexBefore(offset);
    return tokens.kinds[index] === Token.String && tokens.starts[index] === offset - 2 && tokens.ends[index] === offset;
  }

  private opensField(offset: number): boolean {
    return this.fieldEdges().starts.has(offset - 1);
  }

  /** A space before the closing brace only mirrors the one after the opening brace, so a format spec gets none. */
  private closesField(offset: number): boolean {
    return this.fieldEdges().ends.has(offset + 1);
  }

  private fieldEdges(): { starts: Set<number>; ends: Set<number> } {
    if (this.fields === null) {
      const fields = this.semantic.nodesOf(Kind.Interpolation);
      const plain = fields.filter((field) => field.formatSpec === null && !field.isDebug);
      this.fields = { starts: new Set(fields.map(({ start }) => start)), ends: new Set(plain.map(({ end }) => end)) };
    }
    return this.fields;
  }
}

/** Most edits have a space or a bracket at each seam. */
function mayTouch(source: string, edits: readonly Edit[]): boolean {
  let last = NOTHING;
  let done = 0;
  for (let index = 0; index < edits.length; index++) {
    const { start, end, text } = edits[index];
    if (start > done) last = source.charCodeAt(start - 1);
    if (text !== "") {
      if (mayStick(last, text.charCodeAt(0))) return true;
      last = text.charCodeAt(text.length - 1);
    }
    const next = index + 1 < edits.length ? edits[index + 1].start : source.length;
    if (end < next && mayStick(last, source.charCodeAt(end))) return true;
    done = end;
  }
  return false;
}

/** Whether the second of two characters could run into the first. */
function mayStick(left: number, right: number): boolean {
  if (left < ASCII_END && IS_NAME_PART[left] === 0) {
    if (left !== DOT) return left === right;
  } else if (right === DOT) return true;
  return right >= ASCII_END || IS_NAME_PART[right] === 1;
}

function wouldGlue(left: string, right: string): boolean {
  if (right === "") return false;
  if (right[0] === '"' || right[0] === "'")
    return left.endsWith(right[0].repeat(2)) && !left.endsWith(right[0].repeat(3));
  const nextWord = FIRST_WORD.exec(right)?.[0];
  if (nextWord === undefined) return /^\.\D/.test(right) && /(?<![\w.\u0080-\uffff])\d[\d_]*$/.test(left);
  const word = LAST_WORD.exec(left.slice(-CONTEXT))?.[0];
  if (word === undefined) return false;
  if (word.endsWith(".")) return /^\d/.test(word) && isKeyword(nextWord);
  // Two names never stand side by side, so without a keyword the edit must mean to lengthen a name.
  return isKeyword(WORD_AFTER_NUMBER.exec(left)?.[1] ?? word) || SOFT_KEYWORDS.has(word) || isKeyword(nextWord);
}
