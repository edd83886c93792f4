import MagicString from "magic-string";
import { byPlace, type Edit } from "./fix.js";

/** Applies edits that do not overlap. `offset` is where `text` starts in the text that the edits were made for. */
export function applyEdits(text: string, edits: readonly Edit[], offset = 0): string {
  const result = new MagicString(text);
  for (const edit of edits.toSorted(byPlace)) {
    const start = edit.start - offset;
    // `update` throws on an empty range, and keeps what `appendLeft` has put at either end of its own.
    if (edit.start === edit.end) result.appendLeft(start, edit.text);
    else result.update(start, edit.end - offset, edit.text);
  }
  return result.toString();
}
