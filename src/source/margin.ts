import type { SourceText } from "./text.js";

const TAB_WIDTH = 8;
const MARGIN = /(?:[ \t]*\f)*([ \t]*)/y;
export const LONE_BACKSLASH = /^[ \t\f]*\\[\r\n]/;

/** The white space that starts the line of `offset`, after any form feed. */
export function indentationOf(source: SourceText, offset: number): string {
  const marginAt = (start: number): string => {
    MARGIN.lastIndex = start;
    return MARGIN.exec(source.text)?.[1] ?? "";
  };
  let start = source.lineStart(offset);
  let margin = marginAt(start);
  // Where lines that hold only a backslash lead up to this one, Python goes by the first that is indented.
  while (/\\(?:\r\n?|\n)$/.test(source.text.slice(Math.max(start - 3, 0), start))) {
    const above = source.lineStart(start - (source.text.startsWith("\r\n", start - 2) ? 2 : 1));
    if (!LONE_BACKSLASH.test(source.text.slice(above, start))) break;
    start = above;
    // It counts that one by its width alone, which only spaces can match.
    margin = asSpaces(marginAt(start)) || margin;
  }
  return margin;
}

function asSpaces(margin: string): string {
  let width = 0;
  for (const character of margin) width += character === "\t" ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
  return " ".repeat(width);
}
