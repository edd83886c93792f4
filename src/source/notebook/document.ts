import { closedCell, codeOfCell, findCells, foreignCell } from "./cells.js";
import { itemsOf, memberOf, skipSpace } from "./json-spans.js";
import { isPythonCell, namesReadBy } from "./magics.js";
import { SourceWriter } from "./source-json.js";

/** JSON that is not a notebook, or code that no longer fits the notebook that it came from. */
export class NotebookError extends Error {}

const FORMAT_VERSION = 4;

/** A Jupyter notebook: its Python cells as one text, and the way back from that text to its JSON. */
export class Notebook {
  /** Empty if the notebook is in another language. */
  readonly text: string;

  /** Throws a `NotebookError` that says what is wrong. */
  constructor(private readonly json: string) {
    const document = parseDocument(json);
    const sources = cellsOf(document).map(codeOf);
    this.text = isPythonNotebook(document) ? joinCells(sources) : "";
  }

  /** The JSON for a changed `text`. Only the sources of the cells that changed differ from before. */
  withText(text: string): string {
    const { json } = this;
    const [before, after] = [findCells(this.text), findCells(text)];
    if (before.length !== after.length || before.some(({ number }, at) => number !== after[at].number)) {
      throw new NotebookError("the change would add or remove a cell");
    }
    const places = itemsOf(json, memberOf(json, skipSpace(json, 0), "cells").start);
    const writer = new SourceWriter(json);
    let result = "";
    let done = 0;
    for (const [at, cell] of after.entries()) {
      if (text.slice(cell.start, cell.end) === this.text.slice(before[at].start, before[at].end)) continue;
      const old = memberOf(json, places[cell.number - 1].start, "source");
      result += json.slice(done, old.start) + writer.write(old, codeOfCell(text, cell));
      done = old.end;
    }
    return result + json.slice(done);
  }
}

/** One text for the cells of a notebook, given in order, with null for each that holds no code. */
export function joinCells(sources: readonly (string | null)[]): string {
  if (!sources.some((code) => code !== null && isPythonCell(code))) return "";
  const lineEnding = sources.find((code) => code?.includes("\n"))?.match(/\r?\n/)?.[0] ?? "\n";
  const pieces = sources.map((code, at) => {
    if (code === null) return "";
    if (!isPythonCell(code)) return foreignCell(namesReadBy(code), lineEnding);
    // A line feed would merge with a final carriage return.
    return closedCell(code, at + 1, code.endsWith("\r") ? "\r\n" : lineEnding);
  });
  return pieces.join("");
}

function parseDocument(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    const cause = json.trim() === "" ? "it is empty" : (error as Error).message.replace(/\s+/g, " ");
    throw new NotebookError(`This notebook is not valid JSON: ${cause}`);
  }
}

function lookUp(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((at, key) => (typeof at === "object" && at !== null ? Reflect.get(at, key) : undefined), value);
}

function cellsOf(document: unknown): unknown[] {
  const version = lookUp(document, "nbformat");
  if (version !== undefined && version !== FORMAT_VERSION) {
    throw new NotebookError(`This notebook has format ${JSON.stringify(version)}, and only ${FORMAT_VERSION} is read`);
  }
  const cells = lookUp(document, "cells");
  if (!Array.isArray(cells)) throw new NotebookError("This JSON is not a notebook: it has no list of `cells`");
  return cells;
}

function codeOf(cell: unknown, index: number): string | null {
  const type = lookUp(cell, "cell_type");
  if (typeof type !== "string") throw new NotebookError(`Cell ${index + 1} of this notebook has no \`cell_type\``);
  const language = lookUp(cell, "metadata", "vscode", "languageId") ?? "python";
  if (type !== "code" || language !== "python") return null;
  const lines = [lookUp(cell, "source")].flat();
  if (lines.every((line) => typeof line === "string")) return lines.join("");
  throw new NotebookError(`The \`source\` of cell ${index + 1} must be a string or a list of strings`);
}

function isPythonNotebook(document: unknown): boolean {
  const metadata = lookUp(document, "metadata");
  return (
    (lookUp(metadata, "language_info", "name") ?? lookUp(metadata, "kernelspec", "language") ?? "python") === "python"
  );
}
