import type { Range } from "burnish/plugin";

/** A name, a literal or one punctuation mark inside a tag. */
export interface JinjaToken extends Range {
  readonly text: string;
}

/** A read of a variable that the template does not set itself, so that it comes from the context. */
export interface ContextRead {
  readonly name: JinjaToken;
  /** The rest of its tag. */
  readonly after: readonly JinjaToken[];
  /** Whether the template has given one of these names a meaning of its own at that place. */
  readonly isShadowed: (name: string) => boolean;
}

/** Stands for text that is not known, such as a field of an f-string. It counts as part of a name. */
export const UNKNOWN_TEXT = "\uE000";

const NAME = /^[A-Za-z_]/;
const BLOCKS = new Set(["for", "macro", "with", "call"]);
/** How much of a tag is kept after each read, so that a huge tag stays linear. */
const LOOKAHEAD = 64;

/** Tolerates unfinished tags, since a Python string may hold only a part of a template. */
export function contextReads(text: string, visit: (read: ContextRead) => void): void {
  const scopes = [new Set<string>()];
  const isShadowed = (name: string): boolean => scopes.some((scope) => scope.has(name));
  for (const { tokens, isStatement } of tagsOf(text)) {
    const keyword = isStatement ? (tokens.at(0)?.text ?? "") : "";
    const targets = new Set(targetsOf(keyword, tokens));
    tokens.forEach((name, index) => {
      if (targets.has(name) || !isVariable(tokens, index) || isShadowed(name.text)) return;
      visit({ name, after: tokens.slice(index + 1, index + LOOKAHEAD), isShadowed });
    });
    if (BLOCKS.has(keyword)) scopes.push(new Set());
    else if (scopes.length > 1 && keyword.startsWith("end") && BLOCKS.has(keyword.slice(3))) scopes.pop();
    for (const target of targets) scopes[scopes.length - 1].add(target.text);
  }
}

function tagsOf(text: string): { tokens: JinjaToken[]; isStatement: boolean }[] {
  const tags = [];
  const opening = /\{[{%#]/g;
  for (let match = opening.exec(text); match !== null; match = opening.exec(text)) {
    if (match[0] === "{#") {
      // In a shell script, `${#name}` opens no comment that anyone meant.
      if (text[match.index - 1] !== "$") opening.lastIndex = endOf(/#\}/g, text, opening.lastIndex);
      continue;
    }
    const isStatement = match[0] === "{%";
    const { tokens, end } = tokensOf(text, opening.lastIndex, isStatement);
    const isRaw = isStatement && tokens.length === 1 && tokens[0].text === "raw";
    opening.lastIndex = isRaw ? endOf(/\{%[-+%]?\s*endraw\b/g, text, end) : end;
    if (!isRaw) tags.push({ tokens, isStatement });
  }
  return tags;
}

function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : text.length;
}

function tokensOf(text: string, from: number, isStatement: boolean): { tokens: JinjaToken[]; end: number } {
  const token = /[\w\uE000]+|"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|[=!<>]=|\S/gs;
  const tokens: JinjaToken[] = [];
  let depth = 0;
  token.lastIndex = from;
  for (let match = token.exec(text); match !== null; match = token.exec(text)) {
    const { 0: piece, index: start } = match;
    if (depth === 0 && text.startsWith(isStatement ? "%}" : "}}", start)) return { tokens, end: start + 2 };
    if (piece === "{") depth++;
    else if (piece === "}" && depth > 0) depth--;
    // Marks that trim white space, and the doubled `%` of a printf template, belong to the delimiters.
    const isDelimiter =
      /^[-+%]$/.test(piece) && (start === from || /^(%\}|\}\})/.test(text.slice(start + 1, start + 3)));
    if (!isDelimiter) tokens.push({ text: piece, start, end: token.lastIndex });
  }
  return { tokens, end: text.length };
}

/** The names that a statement binds. */
function targetsOf(keyword: string, tokens: readonly JinjaToken[]): JinjaToken[] {
  const upTo = (word: string): JinjaToken[] => {
    const end = tokens.findIndex(({ text }) => text === word);
    return tokens.slice(1, end < 0 ? undefined : end);
  };
  switch (keyword) {
    case "set":
      return upTo("=");
    case "for":
      return upTo("in");
    case "with":
      return tokens.filter((_, index) => tokens[index + 1]?.text === "=");
    case "macro":
      return tokens.filter((_, index) => ["(", ",", "macro"].includes(tokens[index - 1]?.text));
    case "import":
    case "from":
      return tokens.filter((_, index) => ["import", "as", ","].includes(tokens[index - 1]?.text));
    default:
      return [];
  }
}

/** False for attributes, filters, tests and the names of keyword arguments. */
function isVariable(tokens: readonly JinjaToken[], index: number): boolean {
  const before = tokens[index - 1]?.text;
  return NAME.test(tokens[index].text) && ![".", "|", "is"].includes(before) && tokens[index + 1]?.text !== "=";
}
