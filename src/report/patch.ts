import { systemPath } from "../project/raw-names.js";
import { matchLines } from "./line-matching.js";
import type { Palette } from "./style.js";

const CONTEXT = 3;

/** Old lines from `oldStart` up to `oldEnd` give way to new ones. */
interface Change {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** A unified diff that `git apply` takes. It is made of the files' own bytes, so it holds for any encoding. */
export function unifiedDiff(path: string, before: Uint8Array, after: Uint8Array, colours: Palette): Uint8Array {
  const old = linesOf(before);
  const fresh = linesOf(after);
  const output = [`${colours.bold(`--- ${quoted(`a/${path}`)}`)}\n`, `${colours.bold(`+++ ${quoted(`b/${path}`)}`)}\n`];
  const emit = (sign: string, lines: string[], paint = (text: string) => text) => {
    for (const line of lines) {
      const isWhole = line.endsWith("\n");
      output.push(
        paint(sign + (isWhole ? line.slice(0, -1) : line)),
        isWhole ? "\n" : "\n\\ No newline at end of file\n",
      );
    }
  };

  for (const hunk of hunksOf(old, fresh)) {
    const [first, last] = [hunk[0], hunk[hunk.length - 1]];
    const lead = Math.min(CONTEXT, first.oldStart);
    const trail = Math.min(CONTEXT, old.length - last.oldEnd);
    const removed = span(first.oldStart - lead, last.oldEnd + trail);
    output.push(`${colours.cyan(`@@ -${removed} +${span(first.newStart - lead, last.newEnd + trail)} @@`)}\n`);
    let done = first.oldStart - lead;
    for (const change of hunk) {
      emit(" ", old.slice(done, change.oldStart));
      emit("-", old.slice(change.oldStart, change.oldEnd), colours.red);
      emit("+", fresh.slice(change.newStart, change.newEnd), colours.green);
      done = change.oldEnd;
    }
    emit(" ", old.slice(done, done + trail));
  }
  return Buffer.from(output.join(""), "latin1");
}

/** One character a byte. To Git only a line feed ends a line. */
function linesOf(bytes: Uint8Array): string[] {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function hunksOf(old: readonly string[], fresh: readonly string[]): Change[][] {
  const hunks: Change[][] = [];
  let [oldStart, newStart, lastEnd] = [0, 0, Number.NEGATIVE_INFINITY];
  for (const [oldEnd, newEnd] of [...matchLines(old, fresh), [old.length, fresh.length]]) {
    if (oldEnd > oldStart || newEnd > newStart) {
      if (oldStart - lastEnd > 2 * CONTEXT) hunks.push([]);
      hunks[hunks.length - 1].push({ oldStart, oldEnd, newStart, newEnd });
      lastEnd = oldEnd;
    }
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  }
  return hunks;
}

function span(start: number, end: number): string {
  return end - start === 1 ? `${end}` : `${start === end ? start : start + 1},${end - start}`;
}

/** As Git writes a name: in C's quotes if it holds anything odd, and with a tab after it if it holds a space. */
function quoted(path: string): string {
  const bytes = Buffer.from(systemPath(path)).toString("latin1");
  const escaped = bytes.replace(
    /["\\]|[^ -~\x80-\xff]/g,
    (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  return escaped !== bytes || bytes.endsWith(" ") ? `"${escaped}"` : bytes.includes(" ") ? `${bytes}\t` : bytes;
}
