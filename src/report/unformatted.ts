import type { Edit } from "../edit/fix.js";
import type { Finding } from "../lint/finding.js";
import { SourceText } from "../source/text.js";
import { matchLines } from "./line-matching.js";

const UNFORMATTED = "unformatted";

/** A finding at the first place where two texts differ. Its fix has an edit for each run of changed lines. */
export function unformattedFinding(before: SourceText, formatted: string): Finding {
  let start = 0;
  while (start < before.text.length && before.text[start] === formatted[start]) start++;
  const fix = { safety: "safe", title: "Format the file", edits: lineEdits(before, formatted) } as const;
  const message = "Formatting would change this file";
  return { start, end: start, code: UNFORMATTED, name: UNFORMATTED, message, fix, noqaOffset: null };
}

/** The edits that turn one text into another, by whole lines. */
export function lineEdits(before: SourceText, after: string): Edit[] {
  const [olds, news] = [linesOf(before), linesOf(new SourceText(after))];
  const offsetOf = (line: number): number => before.lineStarts[line] ?? before.text.length;
  const edits: Edit[] = [];
  let [old, fresh] = [0, 0];
  for (const [nextOld, nextFresh] of [...matchLines(olds, news), [olds.length, news.length]]) {
    const edit = { start: offsetOf(old), end: offsetOf(nextOld), text: news.slice(fresh, nextFresh).join("") };
    if (edit.start < edit.end || edit.text !== "") edits.push(edit);
    [old, fresh] = [nextOld + 1, nextFresh + 1];
  }
  return edits;
}

function linesOf({ text, lineStarts }: SourceText): string[] {
  return lineStarts.map((start, at) => text.slice(start, lineStarts[at + 1]));
}
