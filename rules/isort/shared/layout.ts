import { displayWidth, indentWidth, lineLength, pragmaOffset, type RuleContext } from "burnish/plugin";
import { type Entry, type Member, NO_COMMENTS, withAlias } from "./entries.js";
import type { SortSettings } from "./options.js";
import { compareEntries, sortMembers } from "./order.js";
import { Sections } from "./sections.js";

/** An entry, with the number of its `forced-separate` group, or -1, and the rank of its section. */
interface Placed {
  readonly entry: Entry;
  readonly group: number;
  readonly rank: number;
}

/** Writes a block of imports in order, as lines without the block's indentation. */
export class Layout {
  readonly lines: string[] = [];
  /** The entries as they were written. */
  readonly written: Entry[] = [];

  constructor(
    private readonly context: RuleContext,
    private readonly settings: SortSettings,
    private readonly margin: string,
  ) {}

  write(entries: readonly Entry[]): void {
    const { settings } = this;
    const sections = Sections.for(settings);
    const needsSections = entries.length > 1 || settings.headings.size > 0;
    const placed: Placed[] = [];
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index];
      sortMembers(entry, settings);
      placed.push({
        entry,
        group: this.groupOf(entry),
        rank: needsSections ? sections.rankOf(entry, this.context) : 0,
      });
    }
    const { order } = sections;
    if (placed.length > 1) {
      placed.sort(
        (a, b) => a.group - b.group || a.rank - b.rank || compareEntries(a.entry, b.entry, order[a.rank], settings),
      );
    }

    let owesGap = false;
    for (let index = 0; index < placed.length; index++) {
      const { entry, group, rank } = placed[index];
      const previous = index === 0 ? null : placed[index - 1];
      const opensSection = previous?.group !== group || previous.rank !== rank;
      if (opensSection) {
        if (previous !== null && (previous.group !== group || this.areApart(order, previous.rank, rank))) this.skip(1);
        const heading = settings.headings.get(order[rank]);
        if (heading !== undefined) this.lines.push(`# ${heading}`);
        owesGap = false;
      }
      if ((entry.members !== null) === settings.fromFirst) owesGap = true;
      else if (owesGap && !settings.sortWithinSections) {
        this.skip(settings.linesBetweenTypes);
        owesGap = false;
      }
      if (entry.comments !== null && entry.comments.above.length > 0) {
        if (!opensSection) this.skip(1);
        for (const line of entry.comments.above) this.lines.push(line);
      }
      this.writeStatement(entry);
      this.written.push(entry);
    }
  }

  /** Leaves blank lines. */
  skip(count: number): void {
    for (let left = count; left > 0; left--) this.lines.push("");
  }

  private groupOf({ module, level }: Entry): number {
    const { forcedSeparate } = this.settings;
    // `from __future__` compiles only at the top.
    if (forcedSeparate.length === 0 || module === "__future__") return -1;
    const path = ".".repeat(level) + module;
    return forcedSeparate.findIndex((prefix) => path.startsWith(prefix));
  }

  /** An empty section between two others still brings its blank line. */
  private areApart(order: readonly string[], above: number, below: number): boolean {
    const { noLinesBefore } = this.settings;
    return (
      noLinesBefore.length === 0 || order.slice(above + 1, below + 1).some((each) => !noLinesBefore.includes(each))
    );
  }

  private writeStatement(entry: Entry): void {
    const { members } = entry;
    const { beside, after } = entry.comments ?? NO_COMMENTS;
    const lazy = entry.isLazy ? "lazy " : "";
    if (members === null) {
      this.lines.push(withComments(`${lazy}import ${withAlias(entry.module, entry.asname)}`, beside));
      return;
    }
    const head = `${lazy}from ${".".repeat(entry.level)}${entry.module} import `;
    const names = this.namesOnOneLine(entry, members);
    if (names !== null && (members[0].name === "*" || this.fits(head + names))) {
      this.lines.push(head + names);
      return;
    }
    this.lines.push(withComments(`${head}(`, beside));
    for (let index = 0; index < members.length; index++) this.writeMember(members[index]);
    this.lines.push(withComments(")", after));
  }

  /** What follows `import`, with its comments. Null if each member needs a line of its own. */
  private namesOnOneLine(entry: Entry, members: readonly Member[]): string | null {
    if (entry.hasTrailingComma && members[0].name !== "*") return null;
    let names = "";
    for (let index = 0; index < members.length; index++) {
      const { name, asname, comments } = members[index];
      if (members.length > 1 && (comments !== null || (asname !== null && this.settings.forceWrapAliases))) return null;
      names += index === 0 ? withAlias(name, asname) : `, ${withAlias(name, asname)}`;
    }
    if (entry.comments === null && members[0].comments === null) return names;
    const { beside, after } = entry.comments ?? NO_COMMENTS;
    const own = members[0].comments ?? NO_COMMENTS;
    return withComments(names, beside.concat(own.above, own.beside, own.after, after));
  }

  private writeMember({ name, asname, comments }: Member): void {
    const { indent } = this.context.edit.style;
    const code = `${withAlias(name, asname)},`;
    if (comments === null) this.lines.push(indent + code);
    else {
      for (const line of [...comments.above, withComments(code, comments.beside), ...comments.after])
        this.lines.push(indent + line);
    }
  }

  private fits(line: string): boolean {
    const { option } = this.context;
    const pragma = line.includes("#") ? pragmaOffset(line) : -1;
    const counted = pragma < 0 ? line : line.slice(0, pragma).trimEnd();
    return displayWidth(this.margin + counted, option(indentWidth)) <= option(lineLength);
  }
}

function withComments(code: string, comments: readonly string[]): string {
  return comments.length === 0 ? code : [code, ...comments].join("  ");
}
