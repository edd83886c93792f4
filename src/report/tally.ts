import type { Finding } from "../lint/finding.js";

/** How one rule fared, in one file or in many. */
export interface RuleTally {
  readonly code: string;
  readonly name: string;
  fixed: number;
  /** The findings that are left, and how many of them have a fix of each kind. */
  left: number;
  safe: number;
  unsafe: number;
}

export type Count = "fixed" | "left" | "safe" | "unsafe";

export function tallyFile(
  findings: readonly Finding[],
  fixed: ReadonlyMap<string, number>,
  nameOf: (code: string) => string,
): RuleTally[] {
  const tallies = new Map<string, RuleTally>();
  for (const [code, count] of fixed) entry(tallies, code, nameOf(code)).fixed = count;
  for (const { code, name, fix } of findings) {
    const tally = entry(tallies, code, name);
    tally.left++;
    if (fix !== null && fix.safety !== "display") tally[fix.safety]++;
  }
  return [...tallies.values()];
}

/** One tally a rule, for the rules that have any of `count`, the most first. */
export function ranked(tallies: readonly RuleTally[], count: Count): RuleTally[] {
  const merged = new Map<string, RuleTally>();
  for (const { code, name, fixed, left, safe, unsafe } of tallies) {
    const sum = entry(merged, code, name);
    sum.fixed += fixed;
    sum.left += left;
    sum.safe += safe;
    sum.unsafe += unsafe;
  }
  const rules = [...merged.values()].filter((tally) => tally[count] > 0);
  return rules.sort((a, b) => b[count] - a[count] || (a.code < b.code ? -1 : 1));
}

export function total(tallies: readonly RuleTally[], count: Count): number {
  return tallies.reduce((sum, tally) => sum + tally[count], 0);
}

function entry(tallies: Map<string, RuleTally>, code: string, name: string): RuleTally {
  const tally = tallies.get(code) ?? { code, name, fixed: 0, left: 0, safe: 0, unsafe: 0 };
  tallies.set(code, tally);
  return tally;
}
