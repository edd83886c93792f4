import { parse as parseToml, TomlError } from "smol-toml";
import { type AssertedCode, takeAssertions } from "./assertions.js";
import { type Fence, type Heading, type SpecFailure, scanMarkdown } from "./markdown.js";
import { type Spelling, textOf } from "./visible.js";

export type Table = Readonly<Record<string, unknown>>;

/** The directory in which the files of a case seem to be. */
export const SPEC_ROOT = "/project";

/** A block that says what should become of the case before it. */
export interface Output {
  readonly fence: Fence;
  readonly text: string;
}

/** One block of Python, with all that the spec says about it. */
export interface SpecCase extends AssertedCode, Spelling {
  /** The headings that it stands under, outermost first. */
  readonly headings: readonly string[];
  readonly fence: Fence;
  /** Absolute, under `SPEC_ROOT`. */
  readonly path: string;
  readonly text: string;
  /** In the shape of `burnish.toml`. */
  readonly settings: Table;
  /** The named blocks of its section, by absolute path. */
  readonly files: ReadonlyMap<string, string>;
  /** By label, such as `fixed`. */
  readonly outputs: Map<string, Output>;
}

interface Section {
  readonly level: number;
  readonly headings: readonly string[];
  readonly files: Map<string, string>;
  settings: Table;
}

const PYTHON = new Set(["py", "python", "pyi"]);
/** Other languages are refused, so that a misspelt `python` cannot turn a case off. */
const ILLUSTRATIONS = new Set(["text", "sh", "console", "diff", "json", "js", "ts", "md"]);

/** @param labels The words that mark a block as an output. */
export function readCases(lines: readonly string[], labels: readonly string[], failures: SpecFailure[]): SpecCase[] {
  const reader = new CaseReader(labels, failures);
  for (const item of scanMarkdown(lines, failures)) {
    if (item.type === "heading") reader.enter(item);
    else reader.read(item);
  }
  return reader.cases;
}

class CaseReader {
  readonly cases: SpecCase[] = [];
  private readonly sections: Section[] = [{ level: 0, headings: [], files: new Map(), settings: {} }];
  /** The case to which an output block would belong. */
  private current: SpecCase | null = null;

  constructor(
    private readonly labels: readonly string[],
    private readonly failures: SpecFailure[],
  ) {}

  private get section(): Section {
    return this.sections[this.sections.length - 1];
  }

  enter({ level, title }: Heading): void {
    while (this.section.level >= level) this.sections.pop();
    const { headings, settings } = this.section;
    this.sections.push({ level, headings: [...headings, title], files: new Map(), settings });
    this.current = null;
  }

  read(fence: Fence): void {
    const [language = "", ...words] = fence.words;
    const name = words.find((word) => /[./]/.test(word));
    const label = words.find((word) => this.labels.includes(word));
    if (PYTHON.has(language)) {
      if (label === undefined) this.readSource(fence, name);
      else this.readOutput(fence, label);
    } else if (name !== undefined) {
      this.addFile(fence, name, textOf(fence.lines, spellingOf(fence)));
    } else if (language === "toml") {
      this.readSettings(fence);
    } else if (!ILLUSTRATIONS.has(language)) {
      const what = language === "" ? "this block names no language" : `unknown language \`${language}\``;
      this.fail(fence.line, `${what}: use py, pyi or toml, or text for a block that is not run`);
    }
  }

  private readSource(fence: Fence, name: string | undefined): void {
    const version = fence.words.find((word) => /^py3\d+$/.test(word));
    this.expectWords(fence, ["crlf", "no-final-newline", "preview", "unchecked"], name, version);
    const code = takeAssertions(fence.lines, fence.line + 1, this.failures);
    const spelling = spellingOf(fence);
    const text = textOf(code.lines, spelling);
    if (name !== undefined) this.addFile(fence, name, text);
    if (fence.words.includes("unchecked")) {
      for (const { line } of code.assertions) this.fail(line, "an `unchecked` block cannot hold assertions");
      this.current = null;
      return;
    }
    const { headings, files } = this.section;
    const settings = merge(this.section.settings, {
      ...(version !== undefined && { "target-version": version }),
      ...(fence.words.includes("preview") && { preview: true }),
    });
    const path = `${SPEC_ROOT}/${name ?? (fence.words[0] === "pyi" ? "example.pyi" : "example.py")}`;
    this.current = { ...code, ...spelling, headings, fence, path, text, settings, files, outputs: new Map() };
    this.cases.push(this.current);
  }

  private readOutput(fence: Fence, label: string): void {
    this.expectWords(fence, ["no-final-newline"], label);
    for (const { line } of takeAssertions(fence.lines, fence.line + 1, []).assertions) {
      this.fail(line, `a \`${label}\` block cannot hold assertions`);
    }
    const { current } = this;
    if (current === null) this.fail(fence.line, `this \`${label}\` block follows no Python block in its section`);
    else if (current.outputs.has(label)) this.fail(fence.line, `this case already has a \`${label}\` block`);
    else {
      const text = textOf(fence.lines, { ...spellingOf(fence), isCrlf: current.isCrlf });
      current.outputs.set(label, { fence, text });
    }
  }

  private readSettings(fence: Fence): void {
    this.expectWords(fence, []);
    try {
      this.section.settings = merge(this.section.settings, parseToml(fence.lines.join("\n")));
    } catch (error) {
      if (!(error instanceof TomlError)) throw error;
      this.fail(fence.line + error.line, error.message.split("\n")[0]);
    }
  }

  private addFile(fence: Fence, name: string, text: string): void {
    const path = `${SPEC_ROOT}/${name}`;
    if (this.section.files.has(path)) this.fail(fence.line, `this section already has a file named ${name}`);
    this.section.files.set(path, text);
  }

  private expectWords(fence: Fence, known: readonly string[], ...taken: (string | undefined)[]): void {
    const stray = fence.words.slice(1).find((word) => !known.includes(word) && !taken.includes(word));
    if (stray === undefined) return;
    const outputs = PYTHON.has(fence.words[0]) ? ` (the blocks of expected code are ${this.labels.join(", ")})` : "";
    this.fail(fence.line, `unexpected \`${stray}\` after \`${fence.words[0]}\`${outputs}`);
  }

  private fail(line: number, message: string): void {
    this.failures.push({ line, message });
  }
}

function spellingOf({ words }: Fence): Spelling {
  return { isCrlf: words.includes("crlf"), hasFinalNewline: !words.includes("no-final-newline") };
}

/** Tables are merged key by key. Any other value, lists included, replaces the one under it. */
export function merge(base: Table, over: Table): Table {
  const merged: Record<string, unknown> = { ...base };
  for (const [key, value] of Object.entries(over)) {
    const under = base[key];
    merged[key] = isTable(under) && isTable(value) ? merge(under, value) : value;
  }
  return merged;
}

function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
