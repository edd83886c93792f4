import { Token } from "../tokens.js";
import { afterCharacter, Char } from "./characters.js";
import { type Lexer, Mode } from "./state.js";

/** With a wildcard, as in `np.*load*?`, help lists the names that match. */
const NAME_SEARCH = /^[\w.]*\*[\w.*]*$/;

/** Whether the character at `at` begins an IPython escape: `%time`, `!ls`, `?x` and so on, or `x = !ls`. */
export function startsMagic(lexer: Lexer, at: number): boolean {
  if (lexer.mode !== Mode.Notebook || lexer.depth > 0) return false;
  if (lexer.count === lexer.lineToken) return "%!?/;,".includes(lexer.text[at]);
  return lexer.kinds[lexer.count - 1] === Token.Equal && "%!".includes(lexer.text[at]);
}

/** An escape runs to the end of its line, which a backslash continues. */
export function scanMagic(lexer: Lexer, start: number): number {
  let end = lexer.lineEnd(start);
  while (end < lexer.length && lexer.bytes[end - 1] === Char.Backslash) {
    end = lexer.lineEnd(afterCharacter(lexer.bytes, end));
  }
  return lexer.push(Token.Magic, start, end, 0);
}

/** Turns the tokens before a `?` into one escape, if they ask for help as in `a.b[0]??`. Returns its end, or -1. */
export function scanHelpSuffix(lexer: Lexer, at: number): number {
  if (lexer.mode !== Mode.Notebook || lexer.depth > 0) return -1;
  const { kinds } = lexer;
  const end = lexer.bytes[at + 1] === Char.Question ? at + 2 : at + 1;
  const lineStart = lexer.starts[lexer.lineToken];
  if (lexer.count > lexer.lineToken && NAME_SEARCH.test(lexer.text.slice(lineStart, at))) {
    lexer.count = lexer.lineToken;
    return lexer.push(Token.Magic, lineStart, end, 0);
  }
  let first = lexer.count - 1;
  while (first >= lexer.lineToken + 2) {
    if (kinds[first] === Token.Name && kinds[first - 1] === Token.Dot) first -= 2;
    else if (isIntegerIndex(kinds, first)) first -= 3;
    else break;
  }
  if (first < lexer.lineToken || kinds[first] !== Token.Name) return -1;
  if (first > lexer.lineToken && kinds[first - 1] !== Token.Semicolon && kinds[first - 1] !== Token.Colon) return -1;
  lexer.count = first;
  return lexer.push(Token.Magic, lexer.starts[first], end, 0);
}

function isIntegerIndex(kinds: Uint8Array, last: number): boolean {
  return (
    kinds[last] === Token.RightBracket && kinds[last - 1] === Token.Number && kinds[last - 2] === Token.LeftBracket
  );
}
