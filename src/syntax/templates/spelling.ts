import type { Range } from "../../source/range.js";
import { firstEndingAfter } from "../comments.js";
import { decodeLiteral } from "../strings.js";
import type { StringPart } from "../tree.js";

const RAW_PIECE = /\r\n/g;
const PIECE = /\\(?:\r\n|[\r\n\\'"abfnrtv]|[0-7]{1,3}|x..|u.{4}|U.{8}|N\{[^}]*\})|\r\n/gs;
const BYTES_PIECE = /\\(?:\r\n|[\r\n\\'"abfnrtv]|[0-7]{1,3}|x..)|\r\n/gs;

/** A range of the value, perhaps empty, that is not written as it reads. */
interface Piece extends Range {
  readonly inBody: Range;
}

/**
 * Where each character of a literal's value is written. Templates are parsed as values, since `"\x7b}"` is a field
 * and `"\N{BULLET}"` is not; this takes their offsets back to the source.
 */
export class LiteralSpelling {
  private readonly pieces: Piece[] = [];
  private readonly bodyStart: number;

  constructor(private readonly part: StringPart) {
    const { body, isRaw } = part;
    this.bodyStart = part.end - part.quote.length - body.length;
    if (body === part.value) return;
    const isBytes = /b/i.test(part.prefix);
    let surplus = 0;
    for (const { 0: piece, index } of body.matchAll(isRaw ? RAW_PIECE : isBytes ? BYTES_PIECE : PIECE)) {
      const start = index - surplus;
      const { length } = decodeLiteral(piece, { isRaw, isBytes });
      this.pieces.push({ start, end: start + length, inBody: { start: index, end: index + piece.length } });
      surplus += piece.length - length;
    }
  }

  /** Where a range of the value, which is not empty, stands in the file. */
  rangeOf(inValue: Range): Range {
    const { start, end } = this.inBody(inValue);
    return { start: this.bodyStart + start, end: this.bodyStart + end };
  }

  /** How a range of the value is written. */
  slice(inValue: Range): string {
    if (inValue.start === inValue.end) return "";
    const { start, end } = this.inBody(inValue);
    return this.part.body.slice(start, end);
  }

  /** The text between the quotes, with source text in the place of some ranges of the value. The rest keeps its spelling. */
  rewrite(changes: readonly (Range & { readonly text: string })[]): string {
    const { body } = this.part;
    let result = "";
    let done = 0;
    for (const change of changes.toSorted((a, b) => a.start - b.start)) {
      const { start, end } = this.inBody(change);
      result += body.slice(done, start) + change.text;
      done = end;
    }
    return result + body.slice(done);
  }

  private inBody(range: Range): Range {
    if (this.pieces.length === 0) return range;
    return { start: this.placeOf(range.start).start, end: this.placeOf(range.end - 1).end };
  }

  /** Where one code unit of the value is written in the body. */
  private placeOf(offset: number): Range {
    const { pieces } = this;
    const next = firstEndingAfter(pieces, offset);
    if (next < pieces.length && pieces[next].start <= offset) return pieces[next].inBody;
    const start = next === 0 ? offset : offset + pieces[next - 1].inBody.end - pieces[next - 1].end;
    return { start, end: start + 1 };
  }
}
