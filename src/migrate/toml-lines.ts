/** Where a value is in a TOML file: a key at the top, or a key of the nth table in an array of them. */
export type TomlPath = readonly [key: string] | readonly [array: string, index: number, key?: string];

const TOKENS = /#[^\n]*|"""(?:\\.|.)*?"{3,5}|'''.*?'{3,5}|"(?:\\.|[^"\n])*"|'[^'\n]*'|[\w-]+|\S|\n/gs;

/** The line of a value in a valid TOML text, or of the nearest thing around it. The parser keeps no places. */
export function lineOf(text: string, [first, index, key]: TomlPath): number {
  const tokens = [...text.matchAll(TOKENS)].filter(([token]) => !token.startsWith("#"));
  const word = (at: number) => tokens[at]?.[0].replace(/^["']|["']$/g, "");
  const lineAt = (at: number) => text.slice(0, tokens[at].index).split("\n").length;
  const isKey = (at: number, name: string | undefined) => word(at) === name && /^[=.]$/.test(word(at + 1) ?? "");
  let [line, count, depth] = [1, -1, 0];
  // How deep in brackets the keys of the wanted table are, while it is open.
  let keyDepth: number | null = null;
  let isInline = false;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at][0];
    if (token === "[" && depth === 0 && (at === 0 || tokens[at - 1][0] === "\n")) {
      const isArray = tokens[at + 1][0] === "[";
      const isWanted = word(at + (isArray ? 2 : 1)) === first;
      if (isWanted && index === undefined) return lineAt(at);
      if (isWanted && !isArray && count === index && word(at + 3) === key) return lineAt(at);
      keyDepth = isWanted && isArray && ++count === index ? 0 : null;
      if (keyDepth !== null) line = lineAt(at);
      isInline = false;
    } else if (depth === 0 && count < 0 && isKey(at, first)) {
      line = lineAt(at);
      if (index === undefined) return line;
      isInline = true;
    } else if (token === "{" && isInline && depth === 1) {
      keyDepth = ++count === index ? 2 : null;
      if (keyDepth !== null) line = lineAt(at);
    } else if (depth === keyDepth && isKey(at, key)) return lineAt(at);
    if (token === "[" || token === "{") depth++;
    else if ((token === "]" || token === "}") && --depth === 0) isInline = false;
  }
  return line;
}
