import { diffArrays } from "diff/lib/diff/array.js";

/** The index of a line in the old text, and of the same line in the new. */
export type Match = readonly [number, number];

/** Myers's algorithm is quadratic in the number of changes, so a stretch with more is shown as replaced whole. */
const MOST_CHANGES = 500;

/** The lines that two texts share, in order, in time near to linear. */
export function matchLines(before: readonly string[], after: readonly string[]): Match[] {
  // A line that only one side has cannot match, and most changed lines are such.
  const old = indicesOfShared(before, new Set(after));
  const fresh = indicesOfShared(after, new Set(before));
  const a = old.map((at) => before[at]);
  const b = fresh.map((at) => after[at]);

  const matches: Match[] = [];
  let [i, j] = [0, 0];
  for (const [anchorI, anchorJ] of [...anchors(a, b), [a.length, b.length]]) {
    for (const [x, y] of matchStretch(a.slice(i, anchorI), b.slice(j, anchorJ)))
      matches.push([old[i + x], fresh[j + y]]);
    if (anchorI < a.length) matches.push([old[anchorI], fresh[anchorJ]]);
    [i, j] = [anchorI + 1, anchorJ + 1];
  }
  return matches;
}

function indicesOfShared(lines: readonly string[], other: ReadonlySet<string>): number[] {
  return lines.map((_, at) => at).filter((at) => other.has(lines[at]));
}

/** The longest run, in order on both sides, of lines that occur once on each. */
function anchors(a: readonly string[], b: readonly string[]): Match[] {
  const inB = uniquePositions(b);
  const candidates: Match[] = [];
  for (const [line, i] of uniquePositions(a)) {
    const j = inB.get(line) ?? -1;
    if (i >= 0 && j >= 0) candidates.push([i, j]);
  }

  const tails: number[] = [];
  const previous = candidates.map(([, j], at) => {
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (candidates[tails[middle]][1] < j) low = middle + 1;
      else high = middle;
    }
    tails[low] = at;
    return low > 0 ? tails[low - 1] : -1;
  });
  const run: Match[] = [];
  for (let at = tails.at(-1) ?? -1; at >= 0; at = previous[at]) run.push(candidates[at]);
  return run.reverse();
}

/** Each line's index, or -1 if it is repeated. */
function uniquePositions(lines: readonly string[]): Map<string, number> {
  const positions = new Map<string, number>();
  for (const [at, line] of lines.entries()) positions.set(line, positions.has(line) ? -1 : at);
  return positions;
}

function matchStretch(a: string[], b: string[]): Match[] {
  if (a.length === 0 || b.length === 0) return [];
  const matches: Match[] = [];
  let [i, j] = [0, 0];
  for (const { added, removed, count } of diffArrays(a, b, { maxEditLength: MOST_CHANGES }) ?? []) {
    if (!added && !removed) for (let at = 0; at < count; at++) matches.push([i + at, j + at]);
    if (!added) i += count;
    if (!removed) j += count;
  }
  return matches;
}
