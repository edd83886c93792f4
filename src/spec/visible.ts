/** How a block spells what Markdown, editors and version control would not keep. */
export interface Spelling {
  readonly isCrlf: boolean;
  readonly hasFinalNewline: boolean;
}

const PICTURES: Readonly<Record<string, string>> = { "␣": " ", "␉": "\t", "␊": "\n", "␌": "\f", "␍": "\r", "␀": "\0" };
const PICTURE_OF = new Map(Object.entries(PICTURES).map(([picture, character]) => [character, picture]));

export function revealLine(line: string): string {
  return line.replace(/[␣␉␊␌␍␀]/g, (picture) => PICTURES[picture]);
}

/** The text that a block's lines stand for. */
export function textOf(lines: readonly string[], { isCrlf, hasFinalNewline }: Spelling): string {
  const ending = isCrlf ? "\r\n" : "\n";
  return lines.map(revealLine).join(ending) + (hasFinalNewline && lines.length > 0 ? ending : "");
}

/** The inverse of `textOf`. */
export function spell(text: string, isCrlf: boolean): Spelling & { readonly lines: string[] } {
  const lines = text.split(isCrlf ? "\r\n" : "\n");
  const hasFinalNewline = lines.at(-1) === "";
  if (hasFinalNewline) lines.pop();
  const picture = (run: string): string => [...run].map((character) => PICTURE_OF.get(character)).join("");
  return { isCrlf, hasFinalNewline, lines: lines.map((line) => line.replace(/[ \t]+$|[\n\f\r\0]/g, picture)) };
}
