import {
  type Alias,
  commentsIn,
  type Identifier,
  type ImportFrom,
  Kind,
  type Range,
  type RuleContext,
  type SourceText,
  Token,
} from "burnish/plugin";
import type { ImportStatement } from "./blocks.js";
import type { SortSettings } from "./options.js";

export interface Comments {
  /** On their own lines above. */
  readonly above: string[];
  /** At the end of the first line. */
  readonly beside: string[];
  /** After the last member, or after the closing bracket. */
  readonly after: string[];
}

export interface Member {
  readonly name: string;
  readonly asname: string | null;
  readonly comments: Comments;
}

/** One statement of the sorted block. */
export interface Entry {
  readonly isLazy: boolean;
  readonly level: number;
  readonly module: string;
  /** For `import module as asname`. */
  readonly asname: string | null;
  /** Keyed by their text. Null for a plain `import`. */
  readonly members: Map<string, Member> | null;
  readonly comments: Comments;
  hasTrailingComma: boolean;
}

function noComments(): Comments {
  return { above: [], beside: [], after: [] };
}

export function withAlias(name: string, asname: string | null): string {
  return asname === null ? name : `${name} as ${asname}`;
}

/** Splits and merges the statements of a block into entries, and hands each comment to what it speaks of. */
export class EntryCollector {
  private readonly byKey = new Map<string, Entry>();
  private readonly comments: readonly Range[];
  private taken = 0;

  constructor(
    private readonly context: RuleContext,
    private readonly settings: SortSettings,
    span: Range,
  ) {
    this.comments = commentsIn(context.parsed, span);
  }

  collect(statements: readonly ImportStatement[]): Entry[] {
    const { source } = this.context;
    for (const statement of statements) {
      if (statement.kind === Kind.ImportFrom) {
        this.addFrom(statement);
        continue;
      }
      for (const { name, asname } of statement.names) {
        const entry = this.entry(statement.isLazy, 0, spelling(name, source), asname && spelling(asname, source), null);
        entry.comments.above.push(...this.takeAbove(statement.start));
        entry.comments.beside.push(...this.takeBefore(source.lineEnd(statement.end)));
      }
    }
    return [...this.byKey.values()];
  }

  private addFrom(statement: ImportFrom): void {
    const { source, parsed } = this.context;
    const { names } = statement;
    const module = statement.module === null ? "" : spelling(statement.module, source);
    const { forceSingleLine, singleLineExclusions, combineAsImports, splitOnTrailingComma } = this.settings;
    const isolates = forceSingleLine && !singleLineExclusions.includes(module) && names[0].name.id !== "*";
    const entryFor = ({ name, asname }: Alias): Entry => {
      const standsAlone = isolates || name.id === "*" || (asname !== null && !combineAsImports);
      return this.entry(
        statement.isLazy,
        statement.level,
        module,
        null,
        standsAlone ? withAlias(name.id, asname?.id ?? null) : "",
      );
    };
    const entries = names.map(entryFor);

    entries[0].comments.above.push(...this.takeAbove(statement.start));
    // On `from a import b  # noqa` the comment is the member's, and follows it into a merged statement.
    const firstLineEnd = source.lineEnd(statement.start);
    const beside = names.length > 1 || names[0].start > firstLineEnd ? this.takeBefore(firstLineEnd) : [];
    names.forEach((alias, index) => {
      const { comments } = memberOf(entries[index], alias, source);
      comments.above.push(...this.takeBefore(alias.start));
      comments.beside.push(...this.takeBefore(source.lineEnd(alias.end)));
      if (index === names.length - 1) comments.after.push(...this.takeBefore(statement.end));
    });
    const after = this.takeBefore(source.lineEnd(statement.end));
    for (const { comments } of isolates ? entries : [entries[0]]) {
      comments.beside.push(...beside);
      comments.after.push(...after);
    }

    const { tokens } = parsed;
    if (
      splitOnTrailingComma &&
      !isolates &&
      tokens.kinds[tokens.indexAfter(names[names.length - 1].end)] === Token.Comma
    ) {
      entries.forEach((entry, index) => {
        // A member that is split off has nothing left to keep apart from.
        entry.hasTrailingComma ||= names.length === 1 || combineAsImports || names[index].asname === null;
      });
    }
  }

  /** `group` tells apart the `from` statements of one module, and is null for a plain `import`. */
  private entry(isLazy: boolean, level: number, module: string, asname: string | null, group: string | null): Entry {
    const key = `${isLazy} ${level} ${module} ${group === null ? `as ${asname ?? ""}` : `import ${group}`}`;
    let entry = this.byKey.get(key);
    if (entry === undefined) {
      const members = group === null ? null : new Map<string, Member>();
      entry = { isLazy, level, module, asname, members, comments: noComments(), hasTrailingComma: false };
      this.byKey.set(key, entry);
    }
    return entry;
  }

  /** Section headings are left out, as they are written afresh. */
  private takeAbove(offset: number): string[] {
    return this.takeBefore(offset).filter((text) => !isHeading(text, this.settings));
  }

  private takeBefore(offset: number): string[] {
    const texts: string[] = [];
    while (this.taken < this.comments.length && this.comments[this.taken].start < offset) {
      texts.push(this.context.source.slice(this.comments[this.taken++]));
    }
    return texts;
  }
}

export function isHeading(comment: string, { headings }: SortSettings): boolean {
  return headings.size > 0 && [...headings.values()].some((heading) => comment === `# ${heading}`);
}

function memberOf({ members }: Entry, alias: Alias, source: SourceText): Member {
  const name = spelling(alias.name, source);
  const asname = alias.asname && spelling(alias.asname, source);
  const member = members?.get(withAlias(name, asname)) ?? { name, asname, comments: noComments() };
  members?.set(withAlias(name, asname), member);
  return member;
}

/** A name as it is written, which its normalised `id` may not be. */
export function spelling(name: Identifier, source: SourceText): string {
  const written = source.slice(name);
  return written === name.id ? written : written.replace(/[\s\\]/g, "");
}
