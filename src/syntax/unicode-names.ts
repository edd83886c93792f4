import { IDEOGRAPH_RANGES, packedNames } from "./unicode-names.generated.js";

const HANGUL_BASE = 0xac00;
const HANGUL_LEADS = "G,GG,N,D,DD,R,M,B,BB,S,SS,,J,JJ,C,K,T,P,H".split(",");
const HANGUL_VOWELS = "A,AE,YA,YAE,EO,E,YEO,YE,O,WA,WAE,OE,YO,U,WEO,WE,WI,YU,EU,YI,I".split(",");
const HANGUL_TAILS = ",G,GG,GS,N,NJ,NH,D,L,LG,LM,LB,LS,LT,LP,LH,M,B,BS,S,SS,NG,J,C,K,T,P,H".split(",");

const FIRST_COUNT = " ".charCodeAt(0);
const FIRST_DIGIT = "a".charCodeAt(0);

let blocks: readonly string[] | undefined;
const found = new Map<string, number>();

/** The character that `\N{name}` stands for, or null. */
export function characterNamed(name: string): string | null {
  if (!/^[a-z\d -]+$/i.test(name)) return null;
  const upper = name.toUpperCase();
  const code = hangulSyllable(upper) ?? numberedIdeograph(upper) ?? found.get(upper) ?? lookUp(upper);
  if (code !== null) found.set(upper, code);
  return code === null ? null : String.fromCodePoint(code);
}

function hangulSyllable(name: string): number | null {
  const match = /^HANGUL SYLLABLE ([^AEIOUWY]*)([AEIOUWY]+)(.*)$/.exec(name);
  if (match === null) return null;
  const lead = HANGUL_LEADS.indexOf(match[1]);
  const vowel = HANGUL_VOWELS.indexOf(match[2]);
  const tail = HANGUL_TAILS.indexOf(match[3]);
  if (lead < 0 || vowel < 0 || tail < 0) return null;
  return HANGUL_BASE + (lead * HANGUL_VOWELS.length + vowel) * HANGUL_TAILS.length + tail;
}

function numberedIdeograph(name: string): number | null {
  const match = /^(.+)-([\dA-F]{4,5})$/.exec(name);
  if (match === null) return null;
  const code = Number.parseInt(match[2], 16);
  const isKnown = IDEOGRAPH_RANGES.some(
    ([prefix, first, last]) => prefix === match[1] && first <= code && code <= last,
  );
  return isKnown ? code : null;
}

/**
 * The names are sorted, and split by `|` into blocks, so that a look-up unpacks only one. Each entry is a character
 * that counts what the name shares with the one before, the rest of the name, and in lower-case base 26 the
 * zigzag-coded step from the code point before.
 */
function lookUp(name: string): number | null {
  blocks ??= packedNames().split("|");
  let low = 0;
  let high = blocks.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (blocks[middle].slice(1, blocks[middle].search(/[a-z]/)) <= name) low = middle;
    else high = middle - 1;
  }
  return searchBlock(blocks[low], name);
}

function searchBlock(block: string, name: string): number | null {
  const isDigit = (at: number): boolean => at < block.length && block.charCodeAt(at) >= FIRST_DIGIT;
  let current = "";
  let code = 0;
  for (let at = 0; at < block.length;) {
    const start = at++;
    while (!isDigit(at)) at++;
    current = current.slice(0, block.charCodeAt(start) - FIRST_COUNT) + block.slice(start + 1, at);
    let step = 0;
    while (isDigit(at)) step = step * 26 + block.charCodeAt(at++) - FIRST_DIGIT;
    code += step % 2 === 0 ? step / 2 : -(step + 1) / 2;
    if (current === name) return code;
  }
  return null;
}
