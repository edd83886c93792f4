import {
  commentsIn,
  type Identifier,
  type Import,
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
  readonly above: readonly string[];
  /** At the end of the first line. */
  readonly beside: readonly string[];
  /** After the last member, or after the closing bracket. */
  readonly after: readonly string[];
}

interface Commented {
  comments: Record<keyof Comments, string[]> | null;
}

export interface Member extends Commented {
  readonly name: string;
  readonly asname: string | null;
}

/** One statement of the sorted block. */
export interface Entry extends Commented {
  readonly isLazy: boolean;
  readonly level: number;
  readonly module: string;
  /** For `import module as asname`. */
  readonly asname: string | null;
  /** Null for a plain `import`. They may repeat until they are sorted. */
  members: Member[] | null;
  hasTrailingComma: boolean;
}

const NONE: readonly string[] = [];
export const NO_COMMENTS: Comments = { above: NONE, beside: NONE, after: NONE };

export function attach(owner: Commented, place: keyof Comments, texts: readonly string[]): void {
  if (texts.length === 0) return;
  owner.comments ??= { above: [], beside: [], after: [] };
  for (const text of texts) owner.comments[place].push(text);
}

export function withAlias(name: string, asname: string | null): string {
  return asname === null ? name : `${name} as ${asname}`;
}

/** Splits and merges the statements of a block into entries, and hands each comment to what it speaks of. */
export class EntryCollector {
  private readonly entries: Entry[] = [];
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
    for (let index = 0; index < statements.length; index++) {
      const statement = statements[index];
      if (statement.kind === Kind.ImportFrom) this.addFrom(statement);
      else this.addPlain(statement);
    }
    return this.entries;
  }

  private addPlain(statement: Import): void {
    const { source } = this.context;
    for (let index = 0; index < statement.names.length; index++) {
      const { name, asname } = statement.names[index];
      const entry = this.entry(statement.isLazy, 0, spelling(name, source), asname && spelling(asname, source), null);
      if (!this.hasCommentsUpTo(statement)) continue;
      attach(entry, "above", this.takeAbove(statement.start));
      attach(entry, "beside", this.takeBefore(source.lineEnd(statement.end)));
    }
  }

  private addFrom(statement: ImportFrom): void {
    const { source, parsed } = this.context;
    const { names, isLazy, level } = statement;
    const module = statement.module === null ? "" : spelling(statement.module, source);
    const { forceSingleLine, singleLineExclusions, combineAsImports, splitOnTrailingComma } = this.settings;
    const isolates = forceSingleLine && !singleLineExclusions.includes(module) && names[0].name.id !== "*";
    const lastEnd = names[names.length - 1].end;
    const hasTrailingComma =
      splitOnTrailingComma &&
      !isolates &&
      lastEnd < statement.end &&
      parsed.tokens.kinds[parsed.tokens.indexAfter(lastEnd)] === Token.Comma;

    const entries: Entry[] = [];
    const members: Member[] = [];
    let shared: Entry | null = null;
    for (let index = 0; index < names.length; index++) {
      const { name, asname } = names[index];
      let entry: Entry;
      if (isolates || name.id === "*" || (asname !== null && !combineAsImports)) {
        entry = this.entry(isLazy, level, module, null, withAlias(name.id, asname?.id ?? null));
      } else entry = shared ??= this.entry(isLazy, level, module, null, "");
      const member = { name: spelling(name, source), asname: asname && spelling(asname, source), comments: null };
      entry.members?.push(member);
      // A member that is split off has nothing left to keep apart from.
      if (hasTrailingComma && (names.length === 1 || combineAsImports || asname === null))
        entry.hasTrailingComma = true;
      entries.push(entry);
      members.push(member);
    }
    if (this.hasCommentsUpTo(statement)) this.handOutComments(statement, isolates ? entries : [entries[0]], members);
  }

  private handOutComments(statement: ImportFrom, entries: readonly Entry[], members: readonly Member[]): void {
    const { source } = this.context;
    const { names } = statement;
    attach(entries[0], "above", this.takeAbove(statement.start));
    // On `from a import b  # noqa` the comment is the member's, and follows it into a merged statement.
    const firstLineEnd = source.lineEnd(statement.start);
    const beside = names.length > 1 || names[0].start > firstLineEnd ? this.takeBefore(firstLineEnd) : [];
    names.forEach((alias, index) => {
      attach(members[index], "above", this.takeBefore(alias.start));
      attach(members[index], "beside", this.takeBefore(source.lineEnd(alias.end)));
    });
    attach(members[members.length - 1], "after", this.takeBefore(statement.end));
    const after = this.takeBefore(source.lineEnd(statement.end));
    for (const entry of entries) {
      attach(entry, "beside", beside);
      attach(entry, "after", after);
    }
  }

  /** `group` tells apart the `from` statements of one module, and is null for a plain `import`. */
  private entry(isLazy: boolean, level: number, module: string, asname: string | null, group: string | null): Entry {
    const path = level === 0 ? module : ".".repeat(level) + module;
    const rest = group === null ? ` as ${asname ?? ""}` : group && ` import ${group}`;
    const key = isLazy ? `lazy:${path}${rest}` : path + rest;
    let entry = this.byKey.get(key);
    if (entry === undefined) {
      const members = group === null ? null : [];
      entry = { isLazy, level, module, asname, members, comments: null, hasTrailingComma: false };
      this.byKey.set(key, entry);
      this.entries.push(entry);
    }
    return entry;
  }

  /** Whether a comment that is not handed out yet stands above a statement, or on its lines. */
  private hasCommentsUpTo({ end }: Range): boolean {
    return this.taken < this.comments.length && this.comments[this.taken].start < this.context.source.lineEnd(end);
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

/** A name as it is written, which its normalised `id` may not be. */
export function spelling(name: Identifier, source: SourceText): string {
  const { id, start, end } = name;
  return end - start === id.length && source.text.startsWith(id, start)
    ? id
    : source.slice(name).replace(/[\s\\]/g, "");
}
