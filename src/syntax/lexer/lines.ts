import { Token } from "../tokens.js";
import { afterCharacter, Char, isLineBreak } from "./characters.js";
import { Frame, grammarProblem, type Lexer, MOST_INDENTS, Mode } from "./state.js";

const TAB_WIDTH = 8;
const STATEMENT_KEYWORD =
  /(?:def|class|return|import|pass|break|continue|raise|try|while|with|del|global|nonlocal|assert|elif|except|finally)(?![\w\x80-\uffff])/y;
const MIXED_TABS = "Tabs and spaces are mixed in a way that makes this indentation ambiguous";

export function scanComment(lexer: Lexer, start: number): number {
  const end = lexer.lineEnd(start);
  lexer.comments.push({ start, end });
  return end;
}

export function scanLineBreak(lexer: Lexer, start: number): number {
  const end = afterCharacter(lexer.bytes, start);
  if (lexer.mode === Mode.Bracketed) return end;
  if (lexer.depth > 0) {
    if (!lexer.isUnbalanced() || !startsStatement(lexer, end)) return end;
    abandonBrackets(lexer, start);
  }
  if (lexer.count > lexer.lineToken) lexer.push(Token.Newline, start, end, 0);
  return startLine(lexer, end);
}

export function scanBackslash(lexer: Lexer, start: number): number {
  if (!isLineBreak(lexer.bytes[start + 1])) {
    return lexer.pushFault("A backslash outside a string must be the last character of its line", start, start + 1);
  }
  const end = afterCharacter(lexer.bytes, start + 1);
  return end < lexer.length ? end : lexer.pushFault("The file ends after a line continuation", start, start + 1);
}

/** Skips blank lines and comments, and turns the next line's indentation into tokens. */
export function startLine(lexer: Lexer, from: number): number {
  const { bytes } = lexer;
  let lineStart = from;
  for (;;) {
    let at = lineStart;
    while (bytes[at] === Char.Space) at++;
    const code = bytes[at];
    if (code === Char.LineFeed || code === Char.Return) lineStart = at + 1;
    else if (code === Char.Hash) lineStart = scanComment(lexer, at);
    else if (code === Char.Tab || code === Char.FormFeed || code === Char.Backslash) {
      at = measureUnusualIndentation(lexer, lineStart);
      if (!endsCode(lexer, at)) return at;
      lineStart = at;
    } else {
      if (at < lexer.length) indentTo(lexer, at - lineStart, at - lineStart, lineStart, at);
      lexer.lineToken = lexer.count;
      return at;
    }
  }
}

function endsCode(lexer: Lexer, at: number): boolean {
  return at >= lexer.length || isLineBreak(lexer.bytes[at]) || lexer.bytes[at] === Char.Hash;
}

function measureUnusualIndentation(lexer: Lexer, lineStart: number): number {
  const { bytes } = lexer;
  let column = 0;
  let narrow = 0;
  // The first backslash that is itself indented settles the width.
  let settled = 0;
  let at = lineStart;
  for (; ; at++) {
    const code = bytes[at];
    if (code === Char.Space || code === Char.Tab) {
      column += code === Char.Tab ? TAB_WIDTH - (column % TAB_WIDTH) : 1;
      narrow++;
    } else if (code === Char.FormFeed) column = narrow = 0;
    else if (code === Char.Backslash && isLineBreak(bytes[at + 1]) && afterCharacter(bytes, at + 1) < lexer.length) {
      settled ||= column;
      at = afterCharacter(bytes, at + 1) - 1;
    } else break;
  }
  if (!endsCode(lexer, at)) indentTo(lexer, settled || column, settled || narrow, lineStart, at);
  lexer.lineToken = lexer.count;
  return at;
}

function indentTo(lexer: Lexer, column: number, narrow: number, start: number, end: number): void {
  const { columns, narrowColumns } = lexer;
  let fault = "";
  if (column > columns[lexer.level]) {
    if (narrow <= narrowColumns[lexer.level]) fault = MIXED_TABS;
    if (lexer.level + 1 < MOST_INDENTS) {
      columns[++lexer.level] = column;
      narrowColumns[lexer.level] = narrow;
      lexer.push(Token.Indent, start, end, 0);
    } else lexer.pushFault("Blocks are nested too deeply", start, end);
  } else {
    while (lexer.level > 0 && column <= columns[lexer.level - 1]) {
      lexer.level--;
      lexer.push(Token.Dedent, end, end, 0);
    }
    if (column !== columns[lexer.level]) fault = "This indentation matches no enclosing block";
    else if (narrow !== narrowColumns[lexer.level]) fault = MIXED_TABS;
  }
  if (fault !== "") reportIndentation(lexer, fault, start, end);
}

/** A run of lines with the same wrong indentation is one mistake. */
function reportIndentation(lexer: Lexer, message: string, start: number, end: number): void {
  const last = lexer.problems.at(-1);
  const isRepeat =
    last?.message === message && last.end - last.start === end - start && lexer.misindentedLine === lexer.lineToken;
  if (!isRepeat) lexer.problems.push(grammarProblem(message, { start, end }));
  lexer.misindentedLine = lexer.count;
}

/** Guesses whether the line at `lineStart` begins a new statement, although a bracket is still open. */
function startsStatement(lexer: Lexer, lineStart: number): boolean {
  const { bytes } = lexer;
  let at = lineStart;
  while (bytes[at] === Char.Space || bytes[at] === Char.Tab) at++;
  const code = bytes[at];
  if (endsCode(lexer, at) || code === Char.RightParen || code === Char.RightBracket || code === Char.RightBrace) {
    return false;
  }
  if (lexer.innermost() === Frame.Paren && lexer.kinds[lexer.count - 1] === Token.Colon) return true;
  STATEMENT_KEYWORD.lastIndex = at;
  return at - lineStart <= lexer.narrowColumns[lexer.level] || STATEMENT_KEYWORD.test(lexer.text);
}

export function abandonBrackets(lexer: Lexer, at: number): void {
  const start = lexer.frameStarts[lexer.depth - 1];
  const what = lexer.innermost() === Frame.Text ? "string" : `\`${lexer.text[start]}\``;
  lexer.pushFault(`This ${what} is never closed`, at, at, { start, end: start + 1 });
  lexer.depth = 0;
}

/**
 * Goes back to the start of a logical line whose brackets have turned out not to balance by `at`, to read it again
 * with an eye on indentation. Nothing is read more than twice.
 */
export function rereadUnbalanced(lexer: Lexer, at: number): number {
  const start = lexer.starts[lexer.lineToken];
  while ((lexer.comments.at(-1)?.start ?? -1) > start) lexer.comments.pop();
  lexer.count = lexer.lineToken;
  lexer.depth = 0;
  lexer.unbalancedUntil = at;
  return start;
}
