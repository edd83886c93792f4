import { eastAsianWidth } from "get-east-asian-width";

const NOT_PRINTABLE_ASCII = /[^ -~]/;
const TAB = 9;

// Unicode classes are slow to compile, so this waits until some text needs it.
const ZERO_WIDTH_SOURCE =
  "[\\p{Grapheme_Extend}\\p{Default_Ignorable_Code_Point}\\p{Cc}\\u1160-\\u11ff\\ud7b0-\\ud7ff]";
let zeroWidth: RegExp | undefined;

/** How many columns a character takes in a terminal: 0, 1 or 2. */
export function characterWidth(codePoint: number): number {
  if (codePoint >= 0x20 && codePoint < 0x7f) return 1;
  zeroWidth ??= new RegExp(ZERO_WIDTH_SOURCE, "u");
  return zeroWidth.test(String.fromCodePoint(codePoint)) ? 0 : eastAsianWidth(codePoint);
}

/** How many columns a line of text takes, with a tab stop every `tabWidth` columns. */
export function displayWidth(line: string, tabWidth: number): number {
  if (!NOT_PRINTABLE_ASCII.test(line)) return line.length;
  let width = 0;
  for (const character of line) {
    const codePoint = character.codePointAt(0) ?? 0;
    width += codePoint === TAB ? tabWidth - (width % tabWidth) : characterWidth(codePoint);
  }
  return width;
}
