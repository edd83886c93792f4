import type { Range } from "../range.js";

// JSON.parse does not say where a value stands. These do, for a text that it has accepted.

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /[^ \t\r\n,\]}]*/y;
const STRUCTURE = /["[\]{}]/g;

export function skipSpace(json: string, at: number): number {
  SPACE.lastIndex = at;
  SPACE.test(json);
  return SPACE.lastIndex;
}

/** The values of the array, or the keys and values in turn of the object, that starts at `start`. */
export function itemsOf(json: string, start: number): Range[] {
  const items: Range[] = [];
  let at = skipSpace(json, start + 1);
  while (json[at] !== "]" && json[at] !== "}") {
    const end = endOfValue(json, at);
    items.push({ start: at, end });
    at = skipSpace(json, end);
    if (json[at] === "," || json[at] === ":") at = skipSpace(json, at + 1);
  }
  return items;
}

/** The value of a key that the object at `start` has. The last mention wins, as it does for every reader. */
export function memberOf(json: string, start: number, key: string): Range {
  const items = itemsOf(json, start);
  return items[
    items.findLastIndex((item, at) => at % 2 === 0 && JSON.parse(json.slice(item.start, item.end)) === key) + 1
  ];
}

function endOfValue(json: string, start: number): number {
  if (!'"[{'.includes(json[start])) {
    SCALAR.lastIndex = start;
    SCALAR.test(json);
    return SCALAR.lastIndex;
  }
  let at = start;
  let depth = 0;
  do {
    STRUCTURE.lastIndex = at;
    STRUCTURE.test(json);
    at = STRUCTURE.lastIndex;
    if (json[at - 1] === '"') at = endOfString(json, at);
    else depth += "[{".includes(json[at - 1]) ? 1 : -1;
  } while (depth > 0);
  return at;
}

function endOfString(json: string, from: number): number {
  for (let quote = json.indexOf('"', from); ; quote = json.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (json[quote - 1 - backslashes] === "\\") backslashes++;
    if (backslashes % 2 === 0) return quote + 1;
  }
}
