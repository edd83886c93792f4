import { displayWidth, indentWidth, Kind, lineLength, type RuleContext } from "burnish/plugin";
import type { ImportStatement } from "./blocks.js";
import type { Entry } from "./entries.js";
import type { SortSettings } from "./options.js";
import { compareEntries, compareMemberNames } from "./order.js";
import { Sections } from "./sections.js";

const ON_ONE_LINE = /[ \t]*(?:import [\w.]+(?: as \w+)?|from [\w.]+ import (?:\w+ as \w+|\w+(?:, \w+)*|\*))\r?\n/y;
const ONE_TO_A_LINE = /[ \t]*from [\w.]+ import \((?:\r?\n[ \t]*\w+,)+\r?\n[ \t]*\)\r?\n/y;
const BLANK_LINE = /\r?\n/y;
const FILLED_LINE = /\S/y;

/**
 * Whether a block is surely as `Layout` would write it, which is far quicker to see than to write. It knows only the
 * usual layout, without comments, so false says nothing.
 * @param blankLines How many must follow, or null if that is free.
 */
export function isPlainlyTidy(
  imports: readonly ImportStatement[],
  margin: string,
  blankLines: number | null,
  settings: SortSettings,
  context: RuleContext,
): boolean {
  if (!hasUsualLayout(settings)) return false;
  const { source, option } = context;
  const room = option(lineLength) - (margin === "" ? 0 : displayWidth(margin, option(indentWidth)));
  const sections = Sections.for(settings);
  let at = imports[0].start;
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    if (!pattern.test(source.text)) return false;
    at = pattern.lastIndex;
    return true;
  };

  let previous: Entry | null = null;
  let previousRank = 0;
  for (let index = 0; index < imports.length; index++) {
    const statement = imports[index];
    const entry = entryOf(statement);
    const rank = imports.length > 1 ? sections.rankOf(entry, context) : 0;
    if (previous !== null) {
      const isInPlace =
        rank === previousRank
          ? follows(entry, previous, sections.order[rank], settings)
          : rank > previousRank && skip(BLANK_LINE);
      if (!isInPlace) return false;
    }
    const mayBeOneLine = entry.members === null || statement.end - statement.start <= room;
    if (!(mayBeOneLine && skip(ON_ONE_LINE)) && !skip(ONE_TO_A_LINE)) return false;
    if (!areInOrder(statement, settings)) return false;
    previous = entry;
    previousRank = rank;
  }
  for (let left = blankLines ?? 0; left > 0; left--) if (!skip(BLANK_LINE)) return false;
  return blankLines === null || skip(FILLED_LINE);
}

function hasUsualLayout(settings: SortSettings): boolean {
  return (
    settings.headings.size === 0 &&
    settings.forcedSeparate.length === 0 &&
    settings.noLinesBefore.length === 0 &&
    settings.linesBetweenTypes === 0 &&
    settings.splitOnTrailingComma &&
    !settings.forceSingleLine
  );
}

/** Enough of an entry to place a statement among those of other modules. */
function entryOf(statement: ImportStatement): Entry {
  const isFrom = statement.kind === Kind.ImportFrom;
  const { name, asname } = statement.names[0];
  return {
    isLazy: statement.isLazy,
    level: isFrom ? statement.level : 0,
    module: isFrom ? (statement.module?.id ?? "") : name.id,
    asname: isFrom ? null : (asname?.id ?? null),
    members: isFrom ? [{ name: name.id, asname: null, comments: null }] : null,
    comments: null,
    hasTrailingComma: false,
  };
}

function follows(entry: Entry, previous: Entry, section: string, settings: SortSettings): boolean {
  const mayMerge =
    entry.module === previous.module &&
    entry.level === previous.level &&
    entry.members !== null &&
    previous.members !== null;
  return !mayMerge && compareEntries(previous, entry, section, settings) < 0;
}

function areInOrder({ names }: ImportStatement, settings: SortSettings): boolean {
  for (let index = 1; index < names.length; index++) {
    if (compareMemberNames(names[index - 1].name.id, names[index].name.id, settings) >= 0) return false;
  }
  return true;
}
