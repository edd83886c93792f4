import type { NameTable } from "./lexer/names.js";
import type { Parsed } from "./parsed.js";
import { Token, type Tokens } from "./tokens.js";

/** By a name's number, the last search that met it. All texts share this, as questions come for one at a time. */
let marks = new Int32Array(0);
let searches = 0;
let marked = 0;

/** Makes `Parsed.mentions`, which reads the tokens once for any number of questions in a row. */
export function nameSearch(tokens: Tokens, table: NameTable): Parsed["mentions"] {
  const search = ++searches | 0;
  return (name) => {
    const number = table.numberOf(name);
    if (marked !== search) markNames(tokens, table, search);
    return number < marks.length && marks[number] === search;
  };
}

function markNames({ count, kinds, values }: Tokens, table: NameTable, search: number): void {
  if (marks.length < table.names.length) marks = new Int32Array(4 * table.names.length);
  const into = marks;
  marked = search;
  for (let index = 0; index < count; index++) if (kinds[index] === Token.Name) into[values[index]] = search;
}
