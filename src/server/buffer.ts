import type * as lsp from "vscode-languageserver";
import type { Range } from "../source/range.js";
import { SourceText } from "../source/text.js";

/** The units in which an editor counts the characters of a line. */
export const ENCODINGS = ["utf-16", "utf-8", "utf-32"] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** One version of a document, or of a notebook cell, as the editor has it. */
export class EditorBuffer {
  private readonly source: SourceText;
  private units: Uint32Array | null = null;

  constructor(
    readonly uri: string,
    readonly languageId: string,
    readonly version: number,
    readonly text: string,
    private readonly encoding: Encoding,
  ) {
    this.source = new SourceText(text);
  }

  /** Each change speaks of the text that the one before it left. */
  changed(changes: readonly lsp.TextDocumentContentChangeEvent[], version: number): EditorBuffer {
    return changes.reduce((buffer: EditorBuffer, change) => {
      const { start, end } = "range" in change ? buffer.offsetsOf(change.range) : { start: 0, end: buffer.text.length };
      const text = buffer.text.slice(0, start) + change.text + buffer.text.slice(end);
      return new EditorBuffer(this.uri, this.languageId, version, text, this.encoding);
    }, this);
  }

  /** A place past the end of its line, or of the text, stands for that end. */
  offsetAt({ line, character }: lsp.Position): number {
    const start = this.source.lineStarts.at(Math.max(line, 0));
    if (start === undefined) return this.text.length;
    const end = this.source.lineEnd(start);
    let at = start;
    for (let left = character; at < end && left > 0; at++) left -= this.widthAt(at);
    // Past the second half of a pair, if the first half has paid for it.
    return at < end && this.widthAt(at) === 0 ? at + 1 : at;
  }

  offsetsOf(range: lsp.Range): Range {
    const [start, end] = [this.offsetAt(range.start), this.offsetAt(range.end)];
    return { start: Math.min(start, end), end: Math.max(start, end) };
  }

  rangeOf({ start, end }: Range): lsp.Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  private positionAt(offset: number): lsp.Position {
    const at = Math.min(Math.max(offset, 0), this.text.length);
    const line = this.source.row(at) - 1;
    return { line, character: this.unitsBefore(at) - this.unitsBefore(this.source.lineStarts[line]) };
  }

  private unitsBefore(offset: number): number {
    if (this.encoding === "utf-16") return offset;
    if (this.units === null) {
      this.units = new Uint32Array(this.text.length + 1);
      for (let at = 0; at < this.text.length; at++) this.units[at + 1] = this.units[at] + this.widthAt(at);
    }
    return this.units[offset];
  }

  /** Outside UTF-16, the first half of a surrogate pair has the width of both. */
  private widthAt(offset: number): number {
    const point = this.text.codePointAt(offset) ?? 0;
    if (this.encoding === "utf-16" || point < 0x80) return 1;
    if ((this.text.codePointAt(offset - 1) ?? 0) > 0xffff) return 0;
    return this.encoding === "utf-32" ? 1 : point < 0x800 ? 2 : point <= 0xffff ? 3 : 4;
  }
}
