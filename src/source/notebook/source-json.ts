import type { Range } from "../range.js";
import { itemsOf } from "./json-spans.js";

const ATOM = /\\u[\da-fA-F]{4}|\\.|[^\\]/gs;

/** Writes the `source` of cells in the manner of the program that saved the notebook. */
export class SourceWriter {
  private readonly escapesUnicode: boolean;

  constructor(private readonly json: string) {
    this.escapesUnicode = !/[^\0-\x7f]/.test(json) && /(?<!\\)\\u(?!00[0-7])/.test(json);
  }

  /** The JSON that puts `code` in the place of the string, or list of strings, at `old`. */
  write(old: Range, code: string): string {
    const { json } = this;
    const isList = json[old.start] === "[";
    const items = isList ? itemsOf(json, old.start) : [old];
    const spell = this.speller(items.map(({ start, end }) => json.slice(start + 1, end - 1)).join(""));
    const lines = (code.match(/[^\n]*\n|[^\n]+/g) ?? []).map(spell);
    if (!isList) return `"${lines.join("")}"`;
    if (lines.length === 0) return "[]";

    const { lead, between, trail } = this.layoutOf(old, items);
    const isOneString = items.length === 1 && /\n./s.test(JSON.parse(json.slice(items[0].start, items[0].end)));
    return `[${lead}"${lines.join(isOneString ? "" : `"${between}"`)}"${trail}]`;
  }

  /** A line that the cell already had keeps its spelling, and so does each character of a new line. */
  private speller(body: string): (line: string) => string {
    const lines = new Map<string, string[]>();
    const characters = new Map<string, string>();
    let [line, spelled] = ["", ""];
    const endLine = (): void => {
      if (!lines.get(line)?.push(spelled)) lines.set(line, [spelled]);
      [line, spelled] = ["", ""];
    };
    for (const [atom] of body.matchAll(ATOM)) {
      const character: string = atom.length === 1 ? atom : JSON.parse(`"${atom}"`);
      if (!characters.has(character)) characters.set(character, atom);
      line += character;
      spelled += atom;
      if (character === "\n") endLine();
    }
    endLine();
    for (const spellings of lines.values()) spellings.reverse();
    const spellUnit = (unit: string): string => characters.get(unit) ?? this.spellNew(unit);
    return (text) => lines.get(text)?.pop() ?? text.split("").map(spellUnit).join("");
  }

  private spellNew(unit: string): string {
    if (unit < "\x80") return JSON.stringify(unit).slice(1, -1);
    return this.escapesUnicode ? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}` : unit;
  }

  private layoutOf(list: Range, items: readonly Range[]): { lead: string; between: string; trail: string } {
    const { json } = this;
    const [first, second] = items;
    const [lead, trail] =
      items.length === 0
        ? this.paddingOfEmpty(list)
        : [json.slice(list.start + 1, first.start), json.slice(items[items.length - 1].end, list.end - 1)];
    if (items.length > 1) return { lead, between: json.slice(first.end, second.start), trail };
    return { lead, between: `,${lead || (json[list.start - 1] === " " ? " " : "")}`, trail };
  }

  private paddingOfEmpty({ start }: Range): [string, string] {
    const [, lineEnding, unit] = /^\s*\{(\r?\n)([ \t]*)/.exec(this.json) ?? [];
    if (lineEnding === undefined) return ["", ""];
    const line = this.json.slice(this.json.lastIndexOf("\n", start) + 1, start);
    const margin = lineEnding + line.slice(0, line.length - line.trimStart().length);
    return [margin + unit, margin];
  }
}
