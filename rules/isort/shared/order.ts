import { displayWidth } from "burnish/plugin";
import { compareNaturally } from "../../shared/natural-order.js";
import { startsSmall } from "../../shared/spelling.js";
import { attach, type Entry, type Member } from "./entries.js";
import type { SortSettings } from "./options.js";

/** Puts the members of an entry in order, and merges those that repeat. */
export function sortMembers(entry: Entry, settings: SortSettings): void {
  const { members } = entry;
  if (members === null || members.length < 2) return;
  let index = 1;
  while (index < members.length && compareMembers(members[index - 1], members[index], settings) < 0) index++;
  if (index === members.length) return;

  const kept: Member[] = [];
  for (const member of members.sort((a, b) => compareMembers(a, b, settings))) {
    const last = kept.at(-1);
    if (last?.name !== member.name || last.asname !== member.asname) kept.push(member);
    else if (member.comments !== null) {
      for (const place of ["above", "beside", "after"] as const) attach(last, place, member.comments[place]);
    }
  }
  entry.members = kept;
}

/** Orders two statements of one section, whose members are in order. */
export function compareEntries(a: Entry, b: Entry, section: string, settings: SortSettings): number {
  if (a.isLazy !== b.isLazy) return a.isLazy ? 1 : -1;
  const isFuture = section === "future";
  if ((a.members === null) !== (b.members === null) && (isFuture || !settings.sortWithinSections)) {
    // `from __future__ import` compiles only if nothing is above it.
    return (a.members === null) === (settings.fromFirst || isFuture) ? 1 : -1;
  }
  const order = compareModules(a, b, settings);
  return order !== 0 || a.members === null || b.members === null
    ? order
    : compareMembers(a.members[0], b.members[0], settings);
}

function compareModules(a: Entry, b: Entry, settings: SortSettings): number {
  const { forceToTop } = settings;
  return (
    (forceToTop.length === 0 ? 0 : Number(forceToTop.includes(b.module)) - Number(forceToTop.includes(a.module))) ||
    (settings.lengthSort || settings.lengthSortStraight ? lengthOf(a, settings) - lengthOf(b, settings) : 0) ||
    (a.level === b.level ? 0 : distanceOf(a, settings) - distanceOf(b, settings)) ||
    compareNames(a.module, b.module, settings) ||
    Number(a.members !== null) - Number(b.members !== null) ||
    compareAliases(a.asname, b.asname)
  );
}

function lengthOf({ members, module, level }: Entry, { lengthSort }: SortSettings): number {
  return lengthSort || members === null ? displayWidth(module, 1) + level : -1;
}

function distanceOf({ level }: Entry, { relativeOrder }: SortSettings): number {
  if (level === 0) return Infinity;
  return relativeOrder === "closest-to-furthest" ? level : -level;
}

function compareMembers(a: Member, b: Member, settings: SortSettings): number {
  return compareMemberNames(a.name, b.name, settings) || compareAliases(a.asname, b.asname);
}

export function compareMemberNames(a: string, b: string, settings: SortSettings): number {
  if ((a === "*") !== (b === "*")) return a === "*" ? -1 : 1;
  return (
    (settings.orderByType ? typeRank(a, settings) - typeRank(b, settings) : 0) ||
    (settings.lengthSort ? displayWidth(a, 1) - displayWidth(b, 1) : 0) ||
    compareNames(a, b, settings)
  );
}

/** Constants, then classes, then variables. */
function typeRank(name: string, { constants, classes, variables }: SortSettings): number {
  if (constants.length + classes.length + variables.length > 0) {
    const listed = [constants, classes, variables].findIndex((names) => names.includes(name));
    if (listed >= 0) return listed;
  }
  if (startsSmall(name)) return 2;
  const first = name[0];
  if (name.length > 1 && !/[a-z]/.test(name) && name === name.toUpperCase() && name !== name.toLowerCase()) return 0;
  return (first <= "~" ? first >= "A" && first <= "Z" : /^\p{Uppercase}/u.test(name)) ? 1 : 2;
}

function compareNames(a: string, b: string, { caseSensitive }: SortSettings): number {
  if (a[0] !== b[0] && startsSmall(a) && startsSmall(b)) return a < b ? -1 : 1;
  return (caseSensitive ? 0 : compareNaturally(a.toLowerCase(), b.toLowerCase())) || compareNaturally(a, b);
}

function compareAliases(a: string | null, b: string | null): number {
  return a === null || b === null ? Number(a !== null) - Number(b !== null) : compareNaturally(a, b);
}
