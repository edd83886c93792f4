// Reads the text between nodes, where there are no strings: only punctuation, words, comments and white space.

const TAB = 9;
const LF = 10;
const FORM_FEED = 12;
const CR = 13;
const SPACE = 32;
const HASH = 35;
const CLOSING_PAREN = 41;
const SEMICOLON = 59;
const BACKSLASH = 92;

function isSpace(code: number): boolean {
  return code === SPACE || code === TAB || code === FORM_FEED;
}

function isLineBreak(code: number): boolean {
  return code === LF || code === CR;
}

export function endOfLine(text: string, offset: number): number {
  let at = offset;
  while (at < text.length && !isLineBreak(text.charCodeAt(at))) at++;
  return at;
}

/** Where the next token starts. */
export function nextToken(text: string, offset: number): number {
  for (let at = offset; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === HASH) at = endOfLine(text, at);
    else if (!isSpace(code) && !isLineBreak(code) && code !== BACKSLASH) return at;
  }
  return text.length;
}

/** Where the operator, keyword or comma after an expression starts, beyond any closing parentheses. */
export function separatorAfter(text: string, offset: number, limit = text.length): number {
  let at = offset;
  while (at < limit) {
    at = nextToken(text, at);
    if (at >= limit || text.charCodeAt(at) !== CLOSING_PAREN) break;
    at++;
  }
  return at;
}

/** Where `character` first stands outside comments, or -1. */
export function findBetween(text: string, character: string, start: number, end: number): number {
  for (let at = nextToken(text, start); at < end; at = nextToken(text, at + 1)) {
    if (text[at] === character) return at;
  }
  return -1;
}

export function hasLineBreak(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (isLineBreak(text.charCodeAt(at))) return true;
  return false;
}

/** How many line breaks stand between `offset` and whatever comes before it. */
export function linesBefore(text: string, offset: number): number {
  let count = 0;
  for (let at = offset - 1; at >= 0; at--) {
    const code = text.charCodeAt(at);
    if (code === LF || (code === CR && text.charCodeAt(at + 1) !== LF)) count++;
    else if (code !== CR && !isSpace(code)) break;
  }
  return count;
}

/** How many line breaks stand between `offset` and whatever comes after it. */
export function linesAfter(text: string, offset: number): number {
  let count = 0;
  for (let at = offset; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === LF || (code === CR && text.charCodeAt(at + 1) !== LF)) count++;
    else if (code !== CR && !isSpace(code)) break;
  }
  return count;
}

/** Like `linesAfter`, but looks past a comment on the same line. */
export function linesAfterLine(text: string, offset: number): number {
  let at = offset;
  while (isSpace(text.charCodeAt(at))) at++;
  return linesAfter(text, text.charCodeAt(at) === HASH ? endOfLine(text, at) : at);
}

/** Like `linesAfter`, but counts from the last of the comments that follow. */
export function linesAfterComments(text: string, offset: number): number {
  for (let end = offset; ;) {
    const next = skipBlank(text, end);
    if (text.charCodeAt(next) !== HASH) return linesAfter(text, end);
    end = endOfLine(text, next);
  }
}

function skipBlank(text: string, offset: number): number {
  let at = offset;
  while (isSpace(text.charCodeAt(at)) || isLineBreak(text.charCodeAt(at))) at++;
  return at;
}

/** The end of the semicolon that follows a statement, or else the statement's own `end`. */
export function endWithSemicolon(text: string, end: number): number {
  const next = nextToken(text, end);
  return text.charCodeAt(next) === SEMICOLON ? next + 1 : end;
}

/** How many characters of white space precede `offset` on its line, or -1 if anything else does. */
export function indentationAt(text: string, offset: number): number {
  let at = offset;
  while (at > 0 && isSpace(text.charCodeAt(at - 1))) at--;
  return at === 0 || isLineBreak(text.charCodeAt(at - 1)) ? offset - at : -1;
}

/** Where the last blank line ends among the comments from `start` to the next token, or -1. */
export function lastBlankLine(text: string, start: number): number {
  let found = -1;
  for (let at = start; ;) {
    const count = linesAfter(text, at);
    at = skipBlank(text, at);
    if (count > 1) found = at;
    if (text.charCodeAt(at) !== HASH) return found;
    at = endOfLine(text, at);
  }
}

export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
