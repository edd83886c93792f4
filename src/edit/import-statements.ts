import type { Range } from "../source/range.js";
import { commentsIn, firstEndingAfter } from "../syntax/comments.js";
import { Kind } from "../syntax/kind.js";
import { docstringOf } from "../syntax/navigation.js";
import type { Parsed } from "../syntax/parsed.js";
import { Token } from "../syntax/tokens.js";
import type { Alias, Import, ImportFrom } from "../syntax/tree.js";
import type { Body } from "./cells.js";
import type { Edit } from "./fix.js";
import { deleteStatements, insertAfter, insertLines } from "./statements.js";

export type ImportStatement = Import | ImportFrom;

/** Inserts a statement at the top of a module or a cell: after its docstring, and after the comments that come next. */
export function insertAtTop(parsed: Parsed, { start, end, statements }: Body, text: string): Edit {
  const { source, comments } = parsed;
  const docstring = docstringOf(statements) === null ? null : statements[0];
  const afterDocstring = docstring && insertAfter(parsed, docstring, text);
  if (afterDocstring?.text.startsWith(";")) return afterDocstring;
  const firstCode = statements.at(docstring === null ? 0 : 1)?.start ?? end;
  const comment = comments[firstEndingAfter(comments, firstCode) - 1] as Range | undefined;
  const top = afterDocstring?.start ?? start;
  if (comment === undefined || comment.start < top) return insertLines(parsed, top, text);
  return insertLines(parsed, Math.max(source.lineStart(firstCode), comment.end), text);
}

/** Adds names to the end of a `from` import, each on a line of its own if the last one is. */
export function addNames({ source, tokens }: Parsed, statement: ImportFrom, names: readonly string[]): Edit {
  const last = statement.names[statement.names.length - 1];
  const comma = tokens.indexAfter(last.end);
  const indentation = source.indentationAt(last.start);
  const endsLine = tokens.kinds[comma] === Token.Comma && source.lineEnd(tokens.starts[comma]) < statement.end;
  if (indentation === null || !endsLine) return { start: last.end, end: last.end, text: `, ${names.join(", ")}` };
  const offset = source.lineEnd(tokens.starts[comma]);
  return {
    start: offset,
    end: offset,
    text: names.map((name) => `${source.lineEnding}${indentation}${name},`).join(""),
  };
}

/** Removes names from import statements. A statement that loses them all is deleted. */
export function removeImports(parsed: Parsed, aliases: readonly Alias[]): Edit[] {
  const doomed = new Set(aliases);
  const statements = [...new Set(aliases.map(({ parent }) => parent))].filter(
    (parent) => parent?.kind === Kind.Import || parent?.kind === Kind.ImportFrom,
  );
  const isEmptied = ({ names }: ImportStatement): boolean => names.every((alias) => doomed.has(alias));
  return [
    ...deleteStatements(parsed, statements.filter(isEmptied)),
    ...statements
      .filter((each) => !isEmptied(each))
      .map((each) => withoutLines(parsed, each, doomed) ?? withoutNames(parsed, each, doomed)),
  ];
}

/** In a commented list, a name with a line to itself goes with that line, so that no comment passes to another name. */
function withoutLines(parsed: Parsed, statement: ImportStatement, doomed: ReadonlySet<Alias>): Edit | null {
  const { source } = parsed;
  if (commentsIn(parsed, statement).length === 0) return null;
  let text = "";
  let offset = statement.start;
  for (const alias of statement.names.filter((each) => doomed.has(each))) {
    const end = source.lineEnd(alias.end);
    const rest = source.text.slice(alias.end, end);
    const isLast = alias === statement.names.at(-1);
    const isAlone =
      /^\s*,\s*(#|$)/.test(rest) || (isLast && /^\s*(#|$)/.test(rest) && !isFollowedByComma(parsed, alias));
    if (source.indentationAt(alias.start) === null || !isAlone) return null;
    text += source.text.slice(offset, source.lineStart(alias.start));
    offset = end + (source.text.startsWith("\r\n", end) ? 2 : 1);
  }
  const { start, end } = statement;
  return { start, end, text: text + source.text.slice(offset, end), takesComments: true };
}

function isFollowedByComma({ tokens }: Parsed, { end }: Range): boolean {
  return tokens.kinds[tokens.indexAfter(end)] === Token.Comma;
}

/** Each name goes with its comma and with what follows that, up to the next name. */
function withoutNames(parsed: Parsed, statement: ImportStatement, doomed: ReadonlySet<Alias>): Edit {
  const { source, tokens } = parsed;
  const { names, start, end } = statement;
  const last = names[names.length - 1];
  const afterLast = tokens.indexAfter(last.end);
  const listEnd = tokens.kinds[afterLast] === Token.Comma ? tokens.starts[afterLast + 1] : last.end;
  const gaps = names.map((alias, index) => ({ start: alias.end, end: names.at(index + 1)?.start ?? listEnd }));
  const lastKept = names.findLastIndex((alias) => !doomed.has(alias));
  const hasTrailingComment = /^[^,]*,[ \t]*#/.test(source.slice(gaps[lastKept]));
  const lastGap = hasTrailingComment ? lastKept : names.length - 1;

  let text = source.text.slice(start, names[0].start);
  let losesOthersComments = false;
  names.forEach((alias, index) => {
    const isKept = !doomed.has(alias);
    if (isKept) text += source.slice(alias);
    if (index === lastGap || (isKept && index < lastKept)) text += source.slice(gaps[index]);
    else if (index < lastKept && !doomed.has(names[index + 1])) {
      // A comment on a line of its own is about the name below it.
      const isOwnLine = (comment: Range): boolean => source.indentationAt(comment.start) !== null;
      losesOthersComments ||= commentsIn(parsed, gaps[index]).some(isOwnLine);
    }
  });
  const tail = source.text.slice(listEnd, end);
  const whole = lastGap < names.length - 1 ? joinAtLineStart(text, tail, source.indentationAt(end - 1)) : text + tail;
  return { start, end, text: whole, takesComments: !losesOthersComments };
}

/** `head` ends with the indentation of a name that is gone. A closing bracket on its own line keeps its own. */
function joinAtLineStart(head: string, tail: string, closerIndentation: string | null): string {
  if (closerIndentation === null || tail.trim() !== ")") return head + tail;
  return `${head.replace(/[ \t]*$/, "")}${closerIndentation})`;
}
