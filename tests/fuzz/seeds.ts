// Cuts the code of specs and Python files into small modules that parse.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readCases, type Table } from "../../src/spec/cases.js";
import { Kind } from "../../src/syntax/kind.js";
import { parse } from "../../src/syntax/parse.js";

export interface Seed {
  readonly text: string;
  readonly path: string;
  readonly settings: Table;
}

const LABELS = ["fixed", "fixed-unsafe", "suggested", "formatted"];
const USUAL_LENGTH = 80;
const GREATEST_LENGTH = 500;

export function seedsIn(folders: readonly string[]): Seed[] {
  return folders.flatMap((folder) => filesIn(folder).flatMap(modulesOf).flatMap(piecesOf));
}

export function filesIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => /\.(md|pyi?)$/.test(name))
    .sort()
    .map((name) => join(folder, name));
}

export function modulesOf(file: string): Seed[] {
  const text = readFileSync(file, "utf8");
  if (file.endsWith(".md"))
    return readCases(text.split("\n"), LABELS, []).map(({ text, path, settings }) => ({ text, path, settings }));
  return [{ text, path: `/project/example.${file.split(".").pop()}`, settings: {} }];
}

/** Runs of statements, each after the imports that it mentions. */
function piecesOf(seed: Seed): Seed[] {
  const { module, hasGrammarError } = parse(seed.text);
  if (seed.text.length <= USUAL_LENGTH) return [seed];
  if (hasGrammarError) return [];
  const imports: { text: string; names: string[] }[] = [];
  const pieces: string[] = [];
  let start = 0;
  for (const statement of module.body) {
    if (statement.kind === Kind.Import || statement.kind === Kind.ImportFrom) {
      const text = seed.text.slice(statement.start, statement.end);
      imports.push({ text, names: text.replace(/^.*?\bimport\b/, "").match(/\w+/g) ?? [] });
    }
    const end = seed.text.indexOf("\n", statement.end) + 1 || seed.text.length;
    if (end - start < USUAL_LENGTH && statement !== module.body.at(-1)) continue;
    const body = seed.text.slice(start, end);
    const words = new Set(body.match(/\w+/g)).add("annotations");
    const needed = imports.filter(({ text, names }) => !body.includes(text) && names.some((name) => words.has(name)));
    pieces.push(needed.map(({ text }) => `${text}\n`).join("") + body);
    start = end;
  }
  return pieces.filter((text) => text.length <= GREATEST_LENGTH).map((text) => ({ ...seed, text }));
}
