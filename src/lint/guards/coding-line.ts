import { applyEdits } from "../../edit/apply.js";
import type { Fix } from "../../edit/fix.js";
import { declaredEncoding } from "../../source/encoding.js";
import type { Parsed } from "../../syntax/parsed.js";

/** How many of a file's first comments are looked at. A guard after the pass covers the rest. */
const NEARBY_COMMENTS = 8;

/** Whether a fix moves a coding comment into or out of the first two lines, where alone it counts. */
export function movesCodingLine({ source, comments }: Parsed, { edits }: Fix): boolean {
  if (edits.length === 0 || source.row(edits[0].start) > 2) return false;
  const comment = comments.slice(0, NEARBY_COMMENTS).find((each) => declaredEncoding(source.slice(each)) !== null);
  if (comment === undefined) return false;
  const above = edits.filter(({ start }) => start < comment.end);
  const head = source.text.slice(0, Math.max(comment.end, above.at(-1)?.end ?? 0));
  return declaredEncoding(applyEdits(head, above)) !== declaredEncoding(head);
}
