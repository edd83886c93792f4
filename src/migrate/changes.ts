/** What changed between two versions of a library. A migration file has the same shape; `docs/migrations.md` explains it. */
export interface Changes {
  readonly move?: readonly Move[];
  readonly remove?: readonly Removal[];
  readonly keyword?: readonly KeywordChange[];
  readonly attribute?: readonly AttributeChange[];
  readonly rewrite?: readonly Rewrite[];
}

export interface Change {
  /** What a person should know or do. It ends the message of each finding. */
  readonly advice?: string;
  /** Printed once at the end of a run that met this change. */
  readonly note?: string;
  /** Whether its fix may change behaviour. */
  readonly unsafe?: boolean;
}

/** A module, class, function or constant has a new name or home, and so has all that is inside it. */
export interface Move extends Change {
  readonly from: string;
  /** A colon marks the end of the module where that is not the last dot: `app.settings:conf.get`. */
  readonly to: string;
  /** New keywords by old. False drops one. */
  readonly keywords?: Readonly<Record<string, string | false>>;
  /** The distribution that has the new name. A run ends by listing those that it met. */
  readonly package?: string;
}

export interface Removal extends Change {
  readonly name: string;
  readonly advice: string;
}

/** With neither `to` nor `drop`, it is left for a person. */
export interface KeywordChange extends Change {
  /** The functions, classes and methods that take it. `*` stands for any text. */
  readonly of: string | readonly string[];
  readonly from: string;
  readonly to?: string;
  readonly drop?: boolean;
  /** It is a key of the dict that is passed under this keyword. */
  readonly within?: string;
}

/** Without `to`, it is left for a person. */
export interface AttributeChange extends Change {
  /** The classes that have it, and the functions that return their instances. `*` stands for any text. */
  readonly of: string | readonly string[];
  readonly from: string;
  readonly to?: string;
  /** Whether a receiver of unknown type also gets a finding, with an unsafe fix. */
  readonly guess?: boolean;
}

/** Without `to`, what matches is left for a person. */
export interface Rewrite extends Change {
  readonly from: string;
  readonly to?: string;
  /** The classes that holes must be instances of, by the hole's name without its `$`. */
  readonly types?: Readonly<Record<string, string | readonly string[]>>;
  /** The modules that `to` names, where it is not plain how much of a dotted name is the module. */
  readonly modules?: readonly string[];
}

export function listOf(names: string | readonly string[]): readonly string[] {
  return typeof names === "string" ? [names] : names;
}
