/** In the order of their tokens, from `Token.False` on. */
export const KEYWORDS: readonly string[] = (
  "False None True and as assert async await break class continue def del elif else except finally for from " +
  "global if import in is lambda nonlocal not or pass raise return try while with yield"
).split(" ");

const KEYWORD_SET = new Set(KEYWORDS);
const ASCII_IDENTIFIER = /^[A-Za-z_]\w*$/;

/** Joiners and middle dots that Python accepts in a name only from 3.13. */
const NEW_IN_NAMES = /\u200c|\u200d|[\u30fb\uff65]/;

// Unicode classes are slow to compile, so this is a string until a name needs it.
const IDENTIFIER_SOURCE = "[\\p{XID_Start}_]\\p{XID_Continue}*";
let identifierPattern: RegExp | undefined;

/** True for the reserved words. Soft keywords, such as `match`, are ordinary names. */
export function isKeyword(name: string): boolean {
  return KEYWORD_SET.has(name);
}

/** True if `name` can be written as a name: it is spelt like one, and is no keyword. */
export function isIdentifier(name: string): boolean {
  if (ASCII_IDENTIFIER.test(name)) return !isKeyword(name);
  return name !== "" && !NEW_IN_NAMES.test(name) && identifierEnd(name, 0) === name.length;
}

/** The end of the name or keyword that starts at `start`, which is `start` if none does. */
export function identifierEnd(text: string, start: number): number {
  identifierPattern ??= new RegExp(IDENTIFIER_SOURCE, "uy");
  identifierPattern.lastIndex = start;
  return identifierPattern.test(text) ? identifierPattern.lastIndex : start;
}
