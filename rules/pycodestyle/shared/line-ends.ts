import { type Range, type RuleContext, type SemanticModel, Token } from "burnish/plugin";

const CARRIAGE_RETURN = 13;
const SPACE = /[^\S\r\n\ufeff]|\x85/;

export interface TrailingSpace extends Range {
  readonly fillsLine: boolean;
}

/** The white space that ends each line. */
export function trailingSpaces({ parsed }: SemanticModel): TrailingSpace[] {
  const { text, lineStarts } = parsed.source;
  const found: TrailingSpace[] = [];
  for (let row = 0; row < lineStarts.length; row++) {
    const lineStart = lineStarts[row];
    let end = row + 1 < lineStarts.length ? lineStarts[row + 1] - 1 : text.length;
    if (end === lineStart) continue;
    const last = text.charCodeAt(end - 1);
    if (last > 32 && last <= 126) continue;
    if (last === CARRIAGE_RETURN) end--;
    let start = end;
    while (start > lineStart && isSpace(text, start - 1)) start--;
    if (start < end) found.push({ start, end, fillsLine: start === lineStart });
  }
  return found;
}

function isSpace(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  return (code <= 32 || code > 126) && SPACE.test(text[offset]);
}

/** Whether the character at `offset` is part of a string's value. */
export function isInString({ parsed: { tokens } }: RuleContext, offset: number): boolean {
  const index = tokens.indexBefore(offset + 1);
  const kind = tokens.kinds[index];
  return (kind === Token.String || kind === Token.InterpolatedText) && offset < tokens.ends[index];
}
