import type { Fix } from "../edit/fix.js";
import type { Finding } from "../lint/finding.js";

/** About how many characters the repeats of one fix may add to a report. */
const MOST_REPEATED = 2_000_000;
const CHARACTERS_PER_EDIT = 100;

/** A large fix that many findings share keeps its edits only in the first, or else the report would be quadratic. */
export function withoutRepeatedEdits(findings: readonly Finding[]): readonly Finding[] {
  const repeats = new Map<Fix, number>();
  for (const { fix } of findings) if (fix !== null) repeats.set(fix, (repeats.get(fix) ?? -1) + 1);
  const large = new Set<Fix | null>();
  for (const [fix, count] of repeats) if (count > 0 && count * sizeOf(fix) > MOST_REPEATED) large.add(fix);
  if (large.size === 0) return findings;
  const shown = new Set<Fix>();
  return findings.map((finding) => {
    const { fix } = finding;
    if (fix === null || !large.has(fix)) return finding;
    if (shown.has(fix)) return { ...finding, fix: { ...fix, edits: [] } };
    shown.add(fix);
    return finding;
  });
}

function sizeOf({ edits }: Fix): number {
  return edits.reduce((sum, { start, end, text }) => sum + CHARACTERS_PER_EDIT + end - start + text.length, 0);
}
