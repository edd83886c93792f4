import { displayWidth } from "burnish/plugin";
import { compareNaturally } from "../../shared/natural-order.js";
import type { Entry, Member } from "./entries.js";
import type { SortSettings } from "./options.js";

/** An entry with its members in order. */
export interface SortedEntry {
  readonly entry: Entry;
  readonly members: readonly Member[];
}

/** Orders the statements of one section. */
export function sortEntries(entries: readonly Entry[], section: string, settings: SortSettings): SortedEntry[] {
  const isFuture = section === "future";
  const mixes = settings.sortWithinSections && !isFuture;
  // `from __future__ import` compiles only if nothing is above it.
  const fromRank = settings.fromFirst || isFuture ? -1 : 1;
  const rank = ({ members }: Entry): number => (mixes || members === null ? 0 : fromRank);
  return entries
    .map((entry) => ({
      entry,
      members: [...(entry.members?.values() ?? [])].sort((a, b) => compareMembers(a, b, settings)),
    }))
    .sort(
      (a, b) =>
        Number(a.entry.isLazy) - Number(b.entry.isLazy) ||
        rank(a.entry) - rank(b.entry) ||
        compareModules(a.entry, b.entry, settings) ||
        compareOptional(a.members.at(0) ?? null, b.members.at(0) ?? null, (x, y) => compareMembers(x, y, settings)),
    );
}

function compareModules(a: Entry, b: Entry, settings: SortSettings): number {
  const { forceToTop, lengthSort, lengthSortStraight, relativeOrder } = settings;
  const length = ({ members, module, level }: Entry): number =>
    lengthSort || (lengthSortStraight && members === null) ? displayWidth(module, 1) + level : -1;
  const distance = ({ level }: Entry): number => {
    if (level === 0) return Number.MAX_SAFE_INTEGER;
    return relativeOrder === "closest-to-furthest" ? level : -level;
  };
  return (
    Number(forceToTop.includes(b.module)) - Number(forceToTop.includes(a.module)) ||
    length(a) - length(b) ||
    distance(a) - distance(b) ||
    compareNames(a.module, b.module, settings) ||
    Number(a.members !== null) - Number(b.members !== null) ||
    compareOptional(a.asname, b.asname, compareNaturally)
  );
}

function compareMembers(a: Member, b: Member, settings: SortSettings): number {
  return (
    Number(b.name === "*") - Number(a.name === "*") ||
    (settings.orderByType ? typeRank(a.name, settings) - typeRank(b.name, settings) : 0) ||
    (settings.lengthSort ? displayWidth(a.name, 1) - displayWidth(b.name, 1) : 0) ||
    compareNames(a.name, b.name, settings) ||
    compareOptional(a.asname, b.asname, compareNaturally)
  );
}

/** Constants, then classes, then variables. */
function typeRank(name: string, { constants, classes, variables }: SortSettings): number {
  const listed = [constants, classes, variables].findIndex((names) => names.includes(name));
  if (listed >= 0) return listed;
  if (name.length > 1 && name === name.toUpperCase() && name !== name.toLowerCase()) return 0;
  return /^\p{Uppercase}/u.test(name) ? 1 : 2;
}

function compareNames(a: string, b: string, { caseSensitive }: SortSettings): number {
  return (caseSensitive ? 0 : compareNaturally(a.toLowerCase(), b.toLowerCase())) || compareNaturally(a, b);
}

function compareOptional<T>(a: T | null, b: T | null, compare: (a: T, b: T) => number): number {
  return a === null || b === null ? Number(a !== null) - Number(b !== null) : compare(a, b);
}
