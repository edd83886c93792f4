import type * as lsp from "vscode-languageserver";
import type { Edit } from "../edit/fix.js";
import { type Analysis, analyse } from "../lint/analysis.js";
import { lint } from "../lint/check.js";
import type { LintResult } from "../lint/finding.js";
import type { LintSettings } from "../lint/settings.js";
import type { Settings } from "../project/settings/resolve.js";
import { lineEdits } from "../report/unformatted.js";
import { codeOfCell, findCells } from "../source/notebook/cells.js";
import { joinCells } from "../source/notebook/document.js";
import type { PythonFile } from "../source/python-file.js";
import type { Range } from "../source/range.js";
import { SourceText } from "../source/text.js";
import type { EditorBuffer } from "./buffer.js";

/** The share of a subject's text that one buffer holds. */
export class Part {
  /** @param shift What turns an offset in the buffer into one in the subject. */
  constructor(
    readonly buffer: EditorBuffer,
    private readonly shift: number,
  ) {}

  get whole(): Range {
    return { start: Math.max(this.shift, 0), end: this.shift + this.buffer.text.length };
  }

  holds(offset: number): boolean {
    return this.shift <= offset && offset <= this.shift + this.buffer.text.length;
  }

  offsetsOf(range: lsp.Range): Range {
    const { start, end } = this.buffer.offsetsOf(range);
    return { start: Math.max(start + this.shift, 0), end: Math.max(end + this.shift, 0) };
  }

  rangeOf({ start, end }: Range): lsp.Range {
    return this.buffer.rangeOf({ start: start - this.shift, end: end - this.shift });
  }
}

export interface BufferEdits {
  readonly buffer: EditorBuffer;
  readonly edits: lsp.TextEdit[];
}

/** What is checked as one text: a document, or all the cells of a notebook. It lasts for one request. */
export class Subject {
  readonly text: string;
  readonly parts: readonly Part[];
  readonly lintSettings: LintSettings;
  private readonly bom: string;
  private analysed: Analysis | null = null;
  private linted: LintResult | null = null;

  /** @param buffers Of a notebook, one for each cell, with null for those that hold no Python. */
  constructor(
    private readonly buffers: readonly (EditorBuffer | null)[],
    readonly file: PythonFile,
    readonly settings: Settings,
  ) {
    const first = buffers[0]?.text ?? "";
    this.bom = !file.isNotebook && first.startsWith("\ufeff") ? "\ufeff" : "";
    this.text = file.isNotebook ? joinCells(buffers.map((each) => each?.text ?? null)) : first.slice(this.bom.length);
    const places = file.isNotebook ? findCells(this.text) : [{ number: 1, start: -this.bom.length }];
    this.parts = places.flatMap(({ number, start }) => {
      const buffer = buffers[number - 1];
      return buffer === null ? [] : [new Part(buffer, start)];
    });
    this.lintSettings = settings.lintSettingsOf(file.path);
  }

  get analysis(): Analysis {
    this.analysed ??= analyse(this.text, this.file, this.lintSettings);
    return this.analysed;
  }

  get result(): LintResult {
    this.linted ??= lint(this.analysis, this.lintSettings);
    return this.linted;
  }

  /** The edits that give the subject a new text. They are small, so that cursors and marks stay where they are. */
  editsTo(text: string): BufferEdits[] {
    const texts = this.file.isNotebook
      ? findCells(text).map((cell) => ({ buffer: this.buffers[cell.number - 1], code: codeOfCell(text, cell) }))
      : [{ buffer: this.buffers[0], code: this.bom + text }];
    return texts.flatMap(({ buffer, code }) => {
      if (buffer === null || buffer.text === code) return [];
      const edits = lineEdits(new SourceText(buffer.text), code).map((edit) => narrowed(edit, buffer.text));
      return [{ buffer, edits: edits.map((edit) => ({ range: buffer.rangeOf(edit), newText: edit.text })) }];
    });
  }
}

function narrowed(edit: Edit, text: string): Edit {
  const old = text.slice(edit.start, edit.end);
  const fresh = edit.text;
  const most = Math.min(old.length, fresh.length);
  let head = 0;
  while (head < most && old[head] === fresh[head]) head++;
  if (isInsidePair(old, head) || isInsidePair(fresh, head)) head--;
  let tail = 0;
  while (tail < most - head && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  if (isInsidePair(old, old.length - tail) || isInsidePair(fresh, fresh.length - tail)) tail--;
  return { start: edit.start + head, end: edit.end - tail, text: fresh.slice(head, fresh.length - tail) };
}

/** No position lies between the halves of a character, or of a line break. */
function isInsidePair(text: string, offset: number): boolean {
  return offset > 0 && ((text.codePointAt(offset - 1) ?? 0) > 0xffff || text.startsWith("\r\n", offset - 1));
}
