import { displayWidth, indentWidth, lineLength, pragmaOffset, type RuleContext } from "burnish/plugin";
import { type Entry, type Member, withAlias } from "./entries.js";
import type { SortSettings } from "./options.js";
import { type SortedEntry, sortEntries } from "./order.js";
import { orderOfSections, sectionOf } from "./sections.js";

export function blankLines(count: number): string[] {
  return new Array<string>(count).fill("");
}

/** Writes a block of imports in order, as lines without the block's indentation. */
export class Layout {
  readonly lines: string[] = [];
  /** The entries as they were written. */
  readonly written: SortedEntry[] = [];

  constructor(
    private readonly context: RuleContext,
    private readonly settings: SortSettings,
    private readonly margin: string,
  ) {}

  write(entries: readonly Entry[]): void {
    const { forcedSeparate } = this.settings;
    // `from __future__` compiles only at the top.
    const groupOf = ({ module, level }: Entry): number =>
      module === "__future__"
        ? -1
        : forcedSeparate.findIndex((prefix) => `${".".repeat(level)}${module}`.startsWith(prefix));
    for (let group = -1; group < forcedSeparate.length; group++) {
      this.writeSections(entries.filter((entry) => groupOf(entry) === group));
    }
  }

  private writeSections(entries: readonly Entry[]): void {
    const { settings, lines } = this;
    const sections = entries.map((entry) => sectionOf(entry, settings, this.context));
    let wantsGap = true;
    for (const section of orderOfSections(settings)) {
      wantsGap ||= !settings.noLinesBefore.includes(section);
      const members = entries.filter((_, index) => sections[index] === section);
      if (members.length === 0) continue;
      if (wantsGap && lines.length > 0) lines.push("");
      wantsGap = false;
      const heading = settings.headings.get(section);
      if (heading !== undefined) lines.push(`# ${heading}`);
      this.writeSection(sortEntries(members, section, settings));
    }
  }

  private writeSection(sorted: readonly SortedEntry[]): void {
    const { settings, lines } = this;
    const leadsWithFrom = settings.fromFirst;
    let owesGap = false;
    for (const each of sorted) {
      const { entry } = each;
      if ((entry.members !== null) === leadsWithFrom) owesGap = true;
      else if (owesGap && !settings.sortWithinSections) {
        lines.push(...blankLines(settings.linesBetweenTypes));
        owesGap = false;
      }
      if (entry.comments.above.length > 0 && each !== sorted[0]) lines.push("");
      for (const line of [...entry.comments.above, ...this.statementLines(each)]) lines.push(line);
      this.written.push(each);
    }
  }

  private statementLines({ entry, members }: SortedEntry): string[] {
    const { comments } = entry;
    const lazy = entry.isLazy ? "lazy " : "";
    if (entry.members === null)
      return [withComments(`${lazy}import ${withAlias(entry.module, entry.asname)}`, comments.beside)];

    const head = `${lazy}from ${".".repeat(entry.level)}${entry.module} import `;
    const names = members.map(({ name, asname }) => withAlias(name, asname));
    const ofMembers = members.flatMap(commentsOf);
    const line = withComments(head + names.join(", "), [...comments.beside, ...ofMembers, ...comments.after]);
    const wrapsAliases = this.settings.forceWrapAliases && members.some(({ asname }) => asname !== null);
    const mustWrap = entry.hasTrailingComma || (members.length > 1 && (ofMembers.length > 0 || wrapsAliases));
    if (names[0] === "*" || (!mustWrap && this.fits(line))) return [line];

    const body = members.flatMap(({ comments: own }, index) => [
      ...own.above,
      withComments(`${names[index]},`, own.beside),
      ...own.after,
    ]);
    const { indent } = this.context.edit.style;
    return [
      withComments(`${head}(`, comments.beside),
      ...body.map((each) => indent + each),
      withComments(")", comments.after),
    ];
  }

  private fits(line: string): boolean {
    const { option } = this.context;
    const pragma = pragmaOffset(line);
    const counted = pragma < 0 ? line : line.slice(0, pragma).trimEnd();
    return displayWidth(this.margin + counted, option(indentWidth)) <= option(lineLength);
  }
}

function commentsOf({ comments }: Member): string[] {
  return [...comments.above, ...comments.beside, ...comments.after];
}

function withComments(code: string, comments: readonly string[]): string {
  return comments.length === 0 ? code : [code, ...comments].join("  ");
}
