import type { Range, SourceText } from "burnish/plugin";

const WORD_CHARACTER = /[A-Za-z_]/;

/** False if the text shows that no node in the range is this name, which is quicker than walking them. */
export function maySpell(source: SourceText, within: Range, name: string): boolean {
  const text = source.slice(within);
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    if (!WORD_CHARACTER.test(text.charAt(at + name.length))) return true;
  }
  // Python normalises names, so other characters may spell it too.
  return /[^\0-~]/.test(text);
}
