import type { SemanticModel } from "../semantic/model.js";
import { displayWidth } from "../source/width.js";
import { commentsIn } from "../syntax/comments.js";
import { Kind } from "../syntax/kind.js";
import { indexInSuite, suiteOf } from "../syntax/navigation.js";
import type { Parsed } from "../syntax/parsed.js";
import type { ImportFrom, Statement } from "../syntax/tree.js";
import { applyEdits } from "./apply.js";
import type { Edit } from "./fix.js";
import { addNames } from "./import-statements.js";
import { detectStyle } from "./style.js";

export interface MergeOptions {
  /** The modules that fixes have brought imports to. */
  readonly modules: ReadonlySet<string>;
  /** The statements that a person wrote apart, which stay so. One that takes in more names is added in its new form. */
  readonly written: Set<string>;
  readonly lineLength: number;
  readonly indentWidth: number;
}

export function writtenImports(semantic: SemanticModel): Set<string> {
  return new Set(semantic.nodesOf(Kind.ImportFrom).map((each) => semantic.parsed.source.slice(each)));
}

/** Joins each `from` import that fixes have written to another of its module, within one unbroken run of imports. */
export function mergeImports(semantic: SemanticModel, options: MergeOptions): Edit[] {
  const { parsed } = semantic;
  const { written } = options;
  const isNew = (statement: ImportFrom) => !written.has(parsed.source.slice(statement));
  const leaving: ImportFrom[] = [];
  const edits = groupsOf(semantic, options.modules).flatMap((group) => {
    const host = group.find((each) => !isNew(each)) ?? group[0];
    const guests = group.filter((each) => each !== host && isNew(each) && !isCommented(parsed, each));
    for (const guest of guests) leaving.push(guest);
    if (guests.length === 0) return [];
    const edit = withNamesOf(parsed, host, guests, options);
    if (!isNew(host)) written.add(applyEdits(parsed.source.slice(host), [edit], host.start));
    return edit;
  });
  return [...edits, ...deleteLines(parsed, leaving)].sort((a, b) => a.start - b.start);
}

/** The statements that could be one, without changing what any name is bound to. */
function groupsOf(semantic: SemanticModel, modules: ReadonlySet<string>): ImportFrom[][] {
  const groups = new Map<string, ImportFrom[]>();
  const runs = new Map<Statement, number>();
  for (const statement of semantic.nodesOf(Kind.ImportFrom)) {
    const module = semantic.importedModule(statement);
    if (!modules.has(module) || !isMovable(semantic, statement)) continue;
    const key = `${runOf(semantic.parsed, statement, runs)} ${module}`;
    if (!groups.get(key)?.push(statement)) groups.set(key, [statement]);
  }
  return [...groups.values()];
}

function isPlainImport(statement: Statement): boolean {
  if (statement.kind === Kind.ImportFrom) return statement.names[0].name.id !== "*" && !statement.isLazy;
  return statement.kind === Kind.Import;
}

/** Where the run of imports that holds a statement starts. */
function runOf(parsed: Parsed, statement: Statement, known: Map<Statement, number>): number {
  const suite = suiteOf(statement);
  let index = indexInSuite(statement, suite);
  const continues = () => isPlainImport(suite[index - 1]) && !isParted(parsed, suite[index - 1], suite[index]);
  while (index > 0 && !known.has(suite[index]) && continues()) index--;
  const start = known.get(suite[index]) ?? suite[index].start;
  known.set(statement, start);
  return start;
}

/** Whether a comment between two statements starts or ends a region, or a cell. */
function isParted(parsed: Parsed, above: Statement, below: Statement): boolean {
  return commentsIn(parsed, { start: above.end, end: below.start }).some((comment) =>
    /^#\s*(%%|\[(START|END) |(isort|fmt|ruff|burnish|pylint):)/.test(parsed.source.slice(comment)),
  );
}

/** Whether it has its lines to itself, no comment on the first or last, and names that are bound to nothing else. */
function isMovable(semantic: SemanticModel, statement: ImportFrom): boolean {
  const { source } = semantic.parsed;
  const { start, end, names } = statement;
  const scope = semantic.scopeOf(statement);
  const isSettled = (name: string) =>
    new Set(scope.getAll(name).flatMap((each) => (each.isImport ? [each.qualifiedName] : []))).size === 1;
  return (
    isPlainImport(statement) &&
    source.indentationAt(start) !== null &&
    source.text.slice(end, source.lineEnd(end)).trim() === "" &&
    !source.text.slice(start, source.lineEnd(start)).includes("#") &&
    names.every(({ name, asname }) => isSettled((asname ?? name).id))
  );
}

/** Whether a comment stands in it, or on the line above. */
function isCommented(parsed: Parsed, { start, end }: ImportFrom): boolean {
  const { source } = parsed;
  return commentsIn(parsed, { start: lineAbove(parsed, start), end }).some(
    (comment) => comment.start > start || source.indentationAt(comment.start) !== null,
  );
}

function lineAbove({ source }: Parsed, offset: number): number {
  const start = source.lineStart(offset);
  return source.lineStart(Math.max(0, start - (source.text.endsWith("\r\n", start) ? 2 : 1)));
}

function withNamesOf(parsed: Parsed, host: ImportFrom, guests: readonly ImportFrom[], options: MergeOptions): Edit {
  const { source } = parsed;
  const namesOf = ({ names }: ImportFrom) =>
    names.map(({ name, asname }) => name.id + (asname ? ` as ${asname.id}` : ""));
  const own = new Set(namesOf(host));
  const added = [...new Set(guests.flatMap(namesOf))].filter((name) => !own.has(name));
  if (added.length === 0) return { start: host.end, end: host.end, text: "" };
  const appended = addNames(parsed, host, added);
  const line = source.text.slice(source.lineStart(appended.start), source.lineEnd(appended.start)) + appended.text;
  const fits = /^[\r\n]/.test(appended.text) || displayWidth(line, options.indentWidth) <= options.lineLength;
  if (fits || commentsIn(parsed, host).length > 0) return appended;

  const margin = source.indentationAt(host.start) ?? "";
  const { indent, lineEnding } = detectStyle(parsed);
  const head = `from ${".".repeat(host.level)}${host.module?.id ?? ""} import (`;
  const lines = [...own, ...added].map((name) => `${margin}${indent}${name},`);
  return { start: host.start, end: host.end, text: [head, ...lines, `${margin})`].join(lineEnding) };
}

/** A paragraph that is emptied goes with one of the blank lines around it. */
function deleteLines(parsed: Parsed, statements: readonly ImportFrom[]): Edit[] {
  const { source } = parsed;
  const spans: { start: number; end: number }[] = [];
  for (const { start, end } of statements.toSorted((a, b) => a.start - b.start)) {
    const span = { start: source.lineStart(start), end: lineBelow(parsed, end) };
    const last = spans.at(-1);
    if (last?.end === span.start) last.end = span.end;
    else spans.push(span);
  }
  const isBlank = (offset: number) => source.text.slice(offset, source.lineEnd(offset)).trim() === "";
  return spans.map(({ start, end }) => {
    const above = lineAbove(parsed, start);
    if (start === 0) return { start, end: isBlank(end) ? lineBelow(parsed, end) : end, text: "" };
    return { start: isBlank(above) && isBlank(end) ? above : start, end, text: "" };
  });
}

function lineBelow({ source }: Parsed, offset: number): number {
  const end = source.lineEnd(offset);
  return Math.min(source.text.length, end + (source.text.startsWith("\r\n", end) ? 2 : 1));
}
