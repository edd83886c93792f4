import { indentationOf } from "../source/margin.js";
import type { Range } from "../source/range.js";
import { firstEndingAfter } from "../syntax/comments.js";
import { Kind } from "../syntax/kind.js";
import { indexInSuite, suiteOf } from "../syntax/navigation.js";
import { parse } from "../syntax/parse.js";
import type { Parsed } from "../syntax/parsed.js";
import { Token } from "../syntax/tokens.js";
import type { Statement, Suite } from "../syntax/tree.js";
import { bodyOfCell, magicCellOf } from "./cells.js";
import { decline } from "./decline.js";
import type { Edit } from "./fix.js";
import { indentStatements } from "./indentation.js";

const TAB = 9;
const FORM_FEED = 12;
const SPACE = 32;

/** Whether something stands before a statement on its logical line: another one, or the header of its block. */
function followsCode({ tokens }: Parsed, { start }: Range): boolean {
  const before = tokens.kinds[tokens.indexBefore(start)];
  return before === Token.Semicolon || before === Token.Colon;
}

/** The index of the semicolon after a statement, or -1. */
function semicolonAfter({ tokens }: Parsed, { end }: Range): number {
  const index = tokens.indexAfter(end);
  return tokens.kinds[index] === Token.Semicolon ? index : -1;
}

function precedesCode(parsed: Parsed, statement: Range): boolean {
  const semicolon = semicolonAfter(parsed, statement);
  return semicolon >= 0 && parsed.tokens.kinds[semicolon + 1] !== Token.Newline;
}

/** Deletes statements of any blocks, leaving `pass` in a block that loses them all. */
export function deleteStatements(parsed: Parsed, statements: readonly Statement[]): Edit[] {
  if (statements.length === 1 && parsed.source.cells.length === 0)
    return deleteFromSuite(parsed, suiteOf(statements[0]), [statements[0]]);
  const byFirst = new Map<Statement, { suite: Suite; doomed: Statement[] }>();
  for (const statement of new Set(statements)) {
    // A cell magic needs a body, as a block does.
    const cell = magicCellOf(parsed, statement);
    const suite = cell === null ? suiteOf(statement) : bodyOfCell(parsed, cell).statements;
    if (!byFirst.get(suite[0])?.doomed.push(statement)) byFirst.set(suite[0], { suite, doomed: [statement] });
  }
  return [...byFirst.values()].flatMap(({ suite, doomed }) =>
    deleteFromSuite(
      parsed,
      suite,
      doomed.sort((a, b) => a.start - b.start),
    ),
  );
}

function deleteFromSuite(parsed: Parsed, suite: Suite, doomed: Statement[]): Edit[] {
  const isBlock = suite !== parsed.module.body;
  const edits: Edit[] = [];
  const placeholder = isBlock && doomed.length === suite.length ? doomed.pop() : undefined;
  for (let index = 0; index < doomed.length; index++) {
    const { start } = doomed[index];
    // Statements that share a line go together, so that the line goes too.
    while (index + 1 < doomed.length && areNeighbours(parsed, doomed[index], doomed[index + 1])) index++;
    const last = doomed[index];
    const edit = { ...deletionRange(parsed, { start, end: last.end }), text: "", takesComments: true };
    // A block is empty only if its last two statements both go, so only those need take turns.
    const mayEmpty = isBlock && indexInSuite(last, suite) >= suite.length - 2;
    edits.push(mayEmpty ? { ...edit, group: `block ${suite[0].start}` } : edit);
  }
  if (placeholder) edits.push({ start: placeholder.start, end: placeholder.end, text: "pass", takesComments: true });
  return edits;
}

function areNeighbours(parsed: Parsed, first: Statement, second: Statement): boolean {
  const semicolon = semicolonAfter(parsed, first);
  return semicolon >= 0 && parsed.tokens.starts[semicolon + 1] === second.start;
}

function deletionRange(parsed: Parsed, range: Range): Range {
  const { source, tokens } = parsed;
  const semicolon = semicolonAfter(parsed, range);
  if (precedesCode(parsed, range)) return { start: range.start, end: tokens.starts[semicolon + 1] };
  // What ends the logical line may be some lines on, after backslashes.
  const end = semicolon < 0 ? range.end : tokens.ends[semicolon];
  if (followsCode(parsed, range)) {
    const previousEnd = tokens.ends[tokens.indexBefore(range.start)];
    const backslash = source.text.slice(previousEnd, range.start).indexOf("\\");
    return { start: backslash < 0 ? range.start : previousEnd + backslash, end };
  }
  let start = source.lineStart(range.start);
  while (/^[ \t\f]*\\[\r\n]+$/.test(source.text.slice(source.lineStart(Math.max(start - 1, 0)), start))) {
    start = source.lineStart(start - 1);
  }
  return { start, end: logicalLineEnd(parsed, end) };
}

/** The offset after the line break that ends the statement that ends at `offset`. */
function logicalLineEnd({ source, tokens }: Parsed, offset: number): number {
  let index = tokens.indexAfter(offset);
  if (tokens.kinds[index] === Token.Semicolon) index++;
  return source.fullLineEnd(tokens.kinds[index] === Token.Newline ? tokens.starts[index] : offset);
}

/** Statements joined by semicolons, for a place that shares its line. Declines for blocks and comments. */
function onOneLine(text: string): string {
  const { module, comments, source } = parse(text);
  if (comments.length > 0 || module.body.some((each) => "body" in each || each.kind === Kind.Match)) decline();
  return module.body.map((each) => source.slice(each)).join("; ");
}

function layOut(parsed: Parsed, statement: Range, text: string): string {
  const { source } = parsed;
  return indentStatements(text.trimEnd(), indentationOf(source, statement.start), source.lineEnding);
}

/** Replaces a run of statements with others, which are given at the left margin. */
export function replaceStatements(parsed: Parsed, first: Statement, last: Statement, text: string): Edit {
  const range = { start: first.start, end: last.end };
  const sharesLine = followsCode(parsed, first) || precedesCode(parsed, last);
  const laidOut = sharesLine
    ? indentStatements(onOneLine(text), "", parsed.source.lineEnding)
    : layOut(parsed, first, text);
  return { ...range, text: laidOut };
}

export function insertBefore(parsed: Parsed, statement: Statement, text: string): Edit {
  const { start } = statement;
  if (followsCode(parsed, statement)) return { start, end: start, text: `${onOneLine(text)}; ` };
  const { source } = parsed;
  return {
    start,
    end: start,
    text: layOut(parsed, statement, text) + source.lineEnding + indentationOf(source, start),
  };
}

export function insertAfter(parsed: Parsed, statement: Statement, text: string): Edit {
  const { source, tokens } = parsed;
  if (precedesCode(parsed, statement) || isOnHeaderLine(parsed, statement)) {
    return { start: statement.end, end: statement.end, text: `; ${onOneLine(text)}` };
  }
  let first = tokens.indexAfter(statement.start);
  if (followsCode(parsed, statement)) while (first > 0 && tokens.kinds[first - 1] > Token.Dedent) first--;
  const line = tokens.range(first);
  return insertLines(
    parsed,
    logicalLineEnd(parsed, statement.end),
    indentationOf(source, line.start) + layOut(parsed, line, text),
  );
}

function isOnHeaderLine(parsed: Parsed, statement: Statement): boolean {
  return followsCode(parsed, suiteOf(statement)[0]);
}

/** Inserts whole lines at the start of a line, or at the end of a file that lacks its last line break. */
export function insertLines({ source }: Parsed, offset: number, lines: string): Edit {
  const lead = source.lineStart(offset) === offset ? "" : source.lineEnding;
  return { start: offset, end: offset, text: lead + lines + source.lineEnding };
}

/** Whether an edit writes or removes lines where a backslash leads up to a statement, or takes the line that ends a continued one. */
export function breaksContinuation({ source, comments }: Parsed, { start, end, text }: Edit): boolean {
  const whole = source.text;
  let lineStart = start;
  for (let code = whole.charCodeAt(start - 1); code === SPACE || code === TAB || code === FORM_FEED;)
    code = whole.charCodeAt(--lineStart - 1);
  if (whole.charAt(lineStart - 2) !== "\\" && whole.charAt(lineStart - 3) !== "\\") return false;
  if (!/\\(?:\r\n?|\n)$/.test(source.text.slice(Math.max(lineStart - 3, 0), lineStart))) return false;
  const above = source.lineStart(lineStart - 2);
  const isLone = source.text.slice(above, lineStart).trim() === "\\";
  if (text !== "") return /[\r\n]/.test(text) && (isLone || /[:;]\s*\\\s*$/.test(source.text.slice(above, lineStart)));
  const takesWholeLines = start === lineStart && (end === source.text.length || source.lineStart(end) === end);
  if (isLone && takesWholeLines) return !source.slice({ start, end }).trimEnd().endsWith("\\");
  const comment = comments.at(firstEndingAfter(comments, above));
  if (comment === undefined || comment.start < start || end !== source.fullLineEnd(comment.end)) return false;
  return source.text.slice(start, comment.start).trim() === "";
}
