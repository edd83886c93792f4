import type { Option } from "../../lint/options.js";
import { ruffOptions } from "../../lint/ruff-catalog.js";
import { SettingsError } from "../errors.js";
import { nearestWord } from "../spelling.js";

export type Table = Readonly<Record<string, unknown>>;

/** Settings as they were written in one place. It is plain data, so it can be sent to a worker. */
export interface SettingsSource {
  readonly table: Table;
  /** What messages call it: a file's path, or "the command line". */
  readonly origin: string;
  /** The absolute directory that its paths and patterns are relative to. */
  readonly root: string;
}

/** Options under `lint` that Ruff has never taken at the top level. */
const LINT_ONLY = /^(exclude|preview|typing-extensions|future-annotations|pydoclint|ruff)(\.|$)/;

/** One source of settings, checked and read. */
export class Layer {
  readonly origin: string;
  readonly root: string;
  /** By dotted key. */
  readonly values = new Map<string, unknown>();
  /** The same, before their types have read them. */
  readonly written = new Map<string, unknown>();
  /** The keys of the options that it sets, and that only Ruff has. */
  readonly lacking: string[] = [];

  constructor(
    source: SettingsSource,
    private readonly options: ReadonlyMap<string, Option<unknown>>,
    private readonly lacksPlugins = false,
  ) {
    this.origin = source.origin;
    this.root = source.root;
    // Last, so that it wins over the old top-level spellings of its keys.
    const { lint, ...rest } = source.table;
    this.readTable(rest, "");
    this.readTable({ lint }, "");
  }

  get<T>(option: Option<T>): T | undefined {
    return this.values.get(option.key) as T | undefined;
  }

  private readTable(table: Table, prefix: string): void {
    for (const [name, raw] of Object.entries(table)) {
      if (raw !== undefined) this.readEntry(prefix + name, raw);
    }
  }

  private readEntry(written: string, raw: unknown): void {
    const key = this.isKnown(written) || LINT_ONLY.test(written) ? written : `lint.${written}`;
    const option = this.options.get(key);
    if (option !== undefined) {
      const value = option.type.read(raw);
      if (value === undefined) throw this.wrongType(written, option.type.expected, raw);
      this.values.set(key, value);
      this.written.set(key, raw);
    } else if (ruffOptions().has(key)) {
      this.lacking.push(key);
    } else if (!this.isKnown(key)) {
      if (this.lacksPlugins) return;
      throw new SettingsError(this.origin, `unknown setting \`${written}\`.${this.suggestionFor(written)}`);
    } else if (isTable(raw)) {
      this.readTable(raw, `${written}.`);
    } else {
      throw this.wrongType(written, "a table", raw);
    }
  }

  private keys(): string[] {
    return [...this.options.keys(), ...ruffOptions().keys()];
  }

  /** Whether it names an option or a table of them. */
  private isKnown(key: string): boolean {
    return this.options.has(key) || ruffOptions().has(key) || this.keys().some((each) => each.startsWith(`${key}.`));
  }

  /** Looks for a misspelling among the key's neighbours, and then for the same name in another table. */
  private suggestionFor(key: string): string {
    const keys = [...new Set(this.keys().flatMap(withParents))];
    const table = key.slice(0, key.lastIndexOf(".") + 1);
    const neighbours = keys.filter(
      (each) => each === table + lastName(each) || each === `lint.${table}${lastName(each)}`,
    );
    for (const candidates of [neighbours, keys]) {
      const name = nearestWord(lastName(key), candidates.map(lastName));
      if (name !== null) return ` Did you mean \`${candidates.find((each) => lastName(each) === name)}\`?`;
    }
    return "";
  }

  private wrongType(key: string, expected: string, raw: unknown): SettingsError {
    const found = JSON.stringify(raw) ?? String(raw);
    const shown = found.length > 80 ? `${found.slice(0, 77)}...` : found;
    return new SettingsError(this.origin, `\`${key}\` is ${shown}, but expected ${expected}`);
  }
}

export function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

function lastName(key: string): string {
  return key.slice(key.lastIndexOf(".") + 1);
}

function withParents(key: string): string[] {
  return key.split(".").map((_, index, names) => names.slice(0, index + 1).join("."));
}
