import type { Range, SourceText } from "burnish/plugin";

const WORD_CHARACTER = /[A-Za-z_]/;

/** False if the text shows that no node in the range is this name, which is quicker than walking them. */
export function maySpell(source: SourceText, within: Range, name: string): boolean {
  const text = source.slice(within);
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    if (!WORD_CHARACTER.test(text.charAt(at + name.length))) return true;
  }
  // Python normalises names, so other characters may spell it too.
  return /[^\0-~]/.test(text) && text.normalize("NFKC") !== text;
}

/** Like `maySpell`, for all of the file but one range. */
export function maySpellElsewhere(source: SourceText, { start, end }: Range, name: string): boolean {
  return (
    maySpell(source, { start: 0, end: start }, name) || maySpell(source, { start: end, end: source.text.length }, name)
  );
}

/** Whether a name starts with a small ASCII letter, as most do. */
export function startsSmall(name: string): boolean {
  const first = name.charCodeAt(0);
  return first >= 97 && first <= 122;
}
