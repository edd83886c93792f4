import type { Range } from "../../source/range.js";
import { decodeLiteral } from "../strings.js";
import type { StringPart } from "../tree.js";

const RAW_PIECE = /\r\n|./gs;
const PIECE = /\\(?:\r\n|[\r\n\\'"abfnrtv]|[0-7]{1,3}|x..|u.{4}|U.{8}|N\{[^}]*\})|\r\n|./gs;
const BYTES_PIECE = /\\(?:\r\n|[\r\n\\'"abfnrtv]|[0-7]{1,3}|x..)|\r\n|./gs;

/**
 * Where each character of a literal's value is written. Templates are parsed as values, since `"\x7b}"` is a field
 * and `"\N{BULLET}"` is not; this takes their offsets back to the source.
 */
export class LiteralSpelling {
  /** Offsets into the body, by offset into the value. Null if the two are the same. */
  private readonly places: Range[] | null = null;
  private readonly bodyStart: number;

  constructor(private readonly part: StringPart) {
    const { body, isRaw } = part;
    this.bodyStart = part.end - part.quote.length - body.length;
    if (body === part.value) return;
    const isBytes = /b/i.test(part.prefix);
    this.places = [];
    for (const { 0: piece, index } of body.matchAll(isRaw ? RAW_PIECE : isBytes ? BYTES_PIECE : PIECE)) {
      const count = piece.length === 1 ? 1 : decodeLiteral(piece, { isRaw, isBytes }).length;
      for (let unit = 0; unit < count; unit++) this.places.push({ start: index, end: index + piece.length });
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
    const { places } = this;
    return places === null ? range : { start: places[range.start].start, end: places[range.end - 1].end };
  }
}
