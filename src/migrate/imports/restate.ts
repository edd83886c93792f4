import type { Edit } from "../../edit/fix.js";
import type { ImportStatement } from "../../edit/import-statements.js";
import type { RuleContext } from "../../lint/rule.js";
import type { Range } from "../../source/range.js";
import { commentsIn } from "../../syntax/comments.js";
import { Kind } from "../../syntax/kind.js";
import type { Alias, Statement } from "../../syntax/tree.js";

/** `import name as asname`, or with a module `from module import name as asname`. */
export interface ImportItem {
  readonly module: string | null;
  readonly name: string;
  readonly asname: string | null;
}

interface Entry extends ImportItem {
  readonly above: string[];
  readonly beside: string[];
}

export interface Restatement {
  /** Null takes the name out. */
  readonly changed: ReadonlyMap<Alias, ImportItem | null>;
  readonly added?: readonly ImportItem[];
  /** The import that has taken over from this one, and gets its comment if it is left with no names. */
  readonly heir?: Statement;
}

const PRAGMA = /^#\s*(noqa|type:|pylint:|pyright:|ty:|isort:|pragma:)/i;

export function aliasText({ name, asname }: ImportItem): string {
  return asname === null ? name : `${name} as ${asname}`;
}

export function importText(item: ImportItem): string {
  return `${item.module === null ? "" : `from ${item.module} `}import ${aliasText(item)}`;
}

/** Changes some names of an import statement where it stands, splitting it if they part ways. Comments go with their names. */
export function restate(context: RuleContext, statement: ImportStatement, change: Restatement): Edit[] {
  const { changed, added = [] } = change;
  const module = statement.kind === Kind.Import ? null : context.semantic.importedModule(statement);
  const items = statement.names.map((alias) => {
    const item = changed.get(alias);
    return item === undefined ? { module, name: alias.name.id, asname: alias.asname?.id ?? null } : item;
  });
  const spare = [...added];
  // A new name takes the place, and the comments, of one that goes.
  const filled = items.map((item) => item ?? spare.shift() ?? null);
  const kept = [...filled, ...spare].filter((item) => item !== null);
  if (kept.length === 0) return remove(context, statement, change.heir);

  const home = kept[0].module;
  const keepsShape = (home === null) === (module === null) && spare.length === 0;
  if (keepsShape && filled.every((item) => item?.module === home))
    return inPlace(context, statement, kept, home !== module);
  return [rebuild(context, statement, module, filled, spare)];
}

function inPlace(
  context: RuleContext,
  statement: ImportStatement,
  items: readonly ImportItem[],
  moves: boolean,
): Edit[] {
  const { edit, source } = context;
  const edits = statement.names
    .map((alias, index) => edit.replace(alias, aliasText(items[index])))
    .filter((each) => source.slice(each) !== each.text);
  return moves ? [edit.replace(moduleRange(context, statement), items[0].module ?? ""), ...edits] : edits;
}

/** The module of a `from` import, with its leading dots. */
function moduleRange({ parsed: { tokens }, source }: RuleContext, statement: ImportStatement): Range {
  // The dedents that end the block above start where the statement does, so count from the last token there.
  const first = tokens.indexAfter(statement.start + 1) + (statement.isLazy ? 1 : 0);
  let last = first;
  while (source.slice(tokens.range(last + 1)) !== "import") last++;
  return { start: tokens.starts[first], end: tokens.ends[last] };
}

function rebuild(
  context: RuleContext,
  statement: ImportStatement,
  module: string | null,
  items: readonly (ImportItem | null)[],
  added: readonly ImportItem[],
): Edit {
  const { edit, source, parsed } = context;
  const entries = [...items, ...added].map((item): Entry | null => item && { ...item, above: [], beside: [] });
  const header = shareComments(context, statement, entries);
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = entry?.module ?? (module === null ? "" : `import ${entry?.name}`);
    if (entry !== null && !groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  // What stays comes last, beside the comment that follows the statement.
  const ordered = [...groups.values()].sort((a, b) => Number(a[0].module === module) - Number(b[0].module === module));
  const wasSpread = source.lineEnd(statement.start) < statement.end;
  const trailing = commentsIn(parsed, { start: statement.end, end: source.lineEnd(statement.end) }).map((each) =>
    source.slice(each),
  );
  const pragmas = (comments: readonly string[]) => comments.filter((comment) => PRAGMA.test(comment));
  const isAlone = source.indentationAt(statement.start) !== null;

  const texts = ordered.map((group, index) => {
    const isLast = index === ordered.length - 1;
    const from =
      group[0].module === module && module !== null ? source.slice(moduleRange(context, statement)) : group[0].module;
    const head = `${statement.isLazy ? "lazy " : ""}${from === null ? "" : `from ${from} `}import `;
    const comments = isLast ? header : pragmas(header);
    const tail = isLast || !isAlone ? "" : besides(pragmas(trailing));
    const line = head + group.map(aliasText).join(", ");
    const notes = group.flatMap(({ above, beside }) => [...above, ...beside]);
    if (from === null) return [...comments, ...notes, line + tail].join("\n");
    const staysSpread = wasSpread && group[0].module === module;
    const isShort = group.length === 1 || !isAlone || edit.fits(statement.start, line);
    if (notes.length + comments.length === 0 && isShort && !staysSpread) return line + tail;
    // The builders indent statements, but not the lines that continue them.
    const margin = edit.indentationOf(statement);
    const indent = margin + edit.style.indent;
    const lines = group.flatMap((entry) => [...entry.above, `${aliasText(entry)},${besides(entry.beside)}`]);
    return `${head}(${besides(comments)}\n${lines.map((each) => `${indent}${each}\n`).join("")}${margin})${tail}`;
  });
  return { ...edit.replaceStatement(statement, texts.join("\n")), takesComments: true };
}

/** Gives each comment inside the statement to the name that it is about, and returns those of its first line. */
function shareComments(
  { parsed, source }: RuleContext,
  statement: ImportStatement,
  entries: readonly (Entry | null)[],
): string[] {
  const header: string[] = [];
  let next = 0;
  for (const comment of commentsIn(parsed, statement)) {
    while (next < statement.names.length && statement.names[next].start < comment.start) next++;
    const text = source.slice(comment).trimEnd();
    const isOwnLine = source.indentationAt(comment.start) !== null;
    const owner = entries[isOwnLine && next < statement.names.length ? next : next - 1];
    if (owner) (isOwnLine ? owner.above : owner.beside).push(text);
    else if (next === 0 || !PRAGMA.test(text)) header.push(text);
  }
  return header;
}

function besides(comments: readonly string[]): string {
  return comments.map((comment) => `  ${comment}`).join("");
}

/** Deletes the statement, but not what a person wrote about it. */
function remove(context: RuleContext, statement: ImportStatement, heir: Statement | undefined): Edit[] {
  const { edit, source, parsed } = context;
  const [deletion] = edit.deleteStatement(statement);
  const comments = commentsIn(parsed, deletion).map((comment) => source.slice(comment).trimEnd());
  if (comments.length === 0) return [deletion];
  if (heir !== undefined && source.lineEnd(heir.start) === heir.end && heir.start >= deletion.end) {
    return [deletion, edit.insert(heir.end, besides(comments))];
  }
  const indentation = edit.indentationOf(statement);
  const lines = comments.filter((comment) => !PRAGMA.test(comment)).map((comment) => comment + source.lineEnding);
  const text =
    deletion.text === ""
      ? lines.map((line) => indentation + line)
      : [...lines.map((line) => line + indentation), deletion.text];
  return [{ ...deletion, text: text.join("") }];
}
