import type { Match } from "./line-matching.js";

/** How many lines an insertion may be moved up. */
const LONGEST_SLIDE = 50;

/**
 * New code that starts as the code below it does can be matched in several ways. This moves each insertion up to
 * where it least breaks into the old lines, so that a new statement is not taken for part of its neighbour.
 */
export function withInsertionsSlid(
  found: readonly Match[],
  before: readonly string[],
  after: readonly string[],
): Match[] {
  const matches = [...found];
  for (let at = matches.length - 1; at > 0; at--) {
    const [old, fresh] = matches[at];
    if (matches[at - 1][1] === fresh - 1) continue;
    let best = 0;
    for (let step = 1; step <= Math.min(at, LONGEST_SLIDE); step++) {
      if (matches[at - step][0] !== old - step || after[fresh - step] !== before[old - step]) break;
      if (depthOf(before, old - step) < depthOf(before, old - best)) best = step;
    }
    for (let step = 1; step <= best; step++) matches[at - step] = [old - step, fresh - step];
  }
  return matches;
}

/** How far inside a statement or a block the place above a line is. */
function depthOf(lines: readonly string[], at: number): number {
  const code = lines[at].trimStart();
  if (code === "") return 0;
  const continues = /^[)\]}]/.test(code) || (at > 0 && /^\s*@/.test(lines[at - 1]));
  return lines[at].length - code.length + Number(continues);
}
