/** What values a setting takes. */
export interface OptionType<T> {
  /** Completes "expected ...". */
  readonly expected: string;
  readonly schema: Readonly<Record<string, unknown>>;
  /** The value that a settings file's `raw` stands for, or undefined if it is not of this type. */
  read(raw: unknown): T | undefined;
}

/** A setting that rules read. A rule lists its options, and so they become known to the settings. */
export interface Option<T> {
  /** The dotted path in a settings file, such as `lint.pyupgrade.keep-runtime-typing`. */
  readonly key: string;
  readonly type: OptionType<T>;
  readonly default: T;
  readonly docs: string;
}

export function defineOption<T>(option: Option<T>): Option<T> {
  return option;
}

const boolean: OptionType<boolean> = {
  expected: "true or false",
  schema: { type: "boolean" },
  read: (raw) => (typeof raw === "boolean" ? raw : undefined),
};

const string: OptionType<string> = {
  expected: "a string",
  schema: { type: "string" },
  read: (raw) => (typeof raw === "string" ? raw : undefined),
};

function integer(minimum: number, maximum: number): OptionType<number> {
  return {
    expected: `a whole number from ${minimum} to ${maximum}`,
    schema: { type: "integer", minimum, maximum },
    read: (raw) =>
      typeof raw === "number" && Number.isInteger(raw) && raw >= minimum && raw <= maximum ? raw : undefined,
  };
}

function oneOf<const T extends string>(...choices: T[]): OptionType<T> {
  return {
    expected: `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`,
    schema: { enum: choices },
    read: (raw) => choices.find((choice) => choice === raw),
  };
}

function listOf<T>(item: OptionType<T>): OptionType<readonly T[]> {
  return {
    expected: `a list, each item ${item.expected}`,
    schema: { type: "array", items: item.schema },
    read(raw) {
      if (!Array.isArray(raw)) return undefined;
      const items = raw.map((each) => item.read(each));
      return items.every((each) => each !== undefined) ? items : undefined;
    },
  };
}

function tableOf<T>(value: OptionType<T>): OptionType<ReadonlyMap<string, T>> {
  return {
    expected: `a table, each value ${value.expected}`,
    schema: { type: "object", additionalProperties: value.schema },
    read(raw) {
      if (typeof raw !== "object" || raw === null || Array.isArray(raw)) return undefined;
      const table = new Map<string, T>();
      for (const [key, each] of Object.entries(raw)) {
        const read = value.read(each);
        if (read === undefined) return undefined;
        table.set(key, read);
      }
      return table;
    },
  };
}

const regex: OptionType<RegExp> = {
  expected: "a regular expression",
  schema: { type: "string" },
  read(raw) {
    if (typeof raw !== "string") return undefined;
    // Settings files spell these the way that Python and Rust do.
    const [, flags = "", pattern] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(raw) ?? [];
    const source = pattern.replaceAll("(?P<", "(?<").replace(/\\(.)/gs, (whole, letter: string) => {
      return letter === "A" ? "^" : letter === "z" || letter === "Z" ? "$" : whole;
    });
    // No one mode of JavaScript's takes both set operations and needless escapes.
    for (const mode of ["v", "u", ""]) {
      try {
        return new RegExp(source, flags + mode);
      } catch {}
    }
    return undefined;
  },
};

export const optionTypes = { boolean, string, strings: listOf(string), regex, integer, oneOf, listOf, tableOf };
