import type { SemanticModel } from "../../semantic/model.js";
import type { ClassDef, Expression, FunctionDef } from "../../syntax/tree.js";
import type { ProjectModule } from "./modules.js";

/** A node, with the model of the file that it is in. */
export interface Located<T> {
  readonly semantic: SemanticModel;
  readonly node: T;
}

/**
 * What an expression stands for. Something from a library is known by its names alone.
 * Make one with the functions below, which give them all one shape: spreading many shapes is slow in V8.
 */
export interface Meaning {
  /** Each dotted name that it goes by, from the one that was imported to the one that was re-exported first. */
  readonly names: readonly string[];
  readonly definition: Located<ClassDef | FunctionDef> | undefined;
  readonly module: ProjectModule | undefined;
  /** The expression that a variable was given. */
  readonly value: Located<Expression> | undefined;
  /** The class that it is an instance of, or the library function that returned it. */
  readonly madeBy: Meaning | undefined;
  /** For what `super()` stands for an instance of: a class without its own members. */
  readonly isSuper: boolean;
  /** For a method, what it was read from. */
  readonly receiver: Meaning | undefined;
  /** What iterating over it gives, and what subscripting it gives. */
  readonly element: Meaning | undefined;
  readonly item: Meaning | undefined;
}

type Draft = { -readonly [Key in keyof Meaning]: Meaning[Key] };

export const NO_NAMES: readonly string[] = [];

export const UNKNOWN: Meaning = {
  names: NO_NAMES,
  definition: undefined,
  module: undefined,
  value: undefined,
  madeBy: undefined,
  isSuper: false,
  receiver: undefined,
  element: undefined,
  item: undefined,
};

function copyOf({ names, definition, module, value, madeBy, isSuper, receiver, element, item }: Meaning): Draft {
  return { names, definition, module, value, madeBy, isSuper, receiver, element, item };
}

export function named(names: readonly string[], module?: ProjectModule): Meaning {
  const meaning = copyOf(UNKNOWN);
  meaning.names = names;
  meaning.module = module;
  return meaning;
}

export function definedBy(semantic: SemanticModel, node: ClassDef | FunctionDef, isSuper = false): Meaning {
  const meaning = copyOf(UNKNOWN);
  meaning.definition = { semantic, node };
  meaning.isSuper = isSuper;
  return meaning;
}

export function instanceOf(maker: Meaning): Meaning {
  if (maker.names.length === 0 && !maker.definition) return UNKNOWN;
  const meaning = copyOf(UNKNOWN);
  meaning.madeBy = maker;
  return meaning;
}

export function collectionOf(element: Meaning, item = element): Meaning {
  const meaning = copyOf(UNKNOWN);
  meaning.element = element;
  meaning.item = item;
  return meaning;
}

export function alsoNamed(meaning: Meaning, names: readonly string[], receiver = meaning.receiver): Meaning {
  const result = copyOf(meaning);
  if (names.length > 0) result.names = meaning.names.length === 0 ? names : [...new Set(names.concat(meaning.names))];
  result.receiver = receiver;
  return result;
}

export function withValue(meaning: Meaning, value: Meaning["value"]): Meaning {
  const result = copyOf(meaning);
  result.value = value;
  return result;
}

/** What several possible values have in common: all of it, or nothing. */
export function agreed(meanings: readonly Meaning[]): Meaning {
  return meanings.length > 0 && meanings.every((each) => isSame(each, meanings[0])) ? meanings[0] : UNKNOWN;
}

function isSame(a: Meaning | undefined, b: Meaning | undefined): boolean {
  if (a === b || a === undefined || b === undefined) return a === b;
  if (a.definition || b.definition) return a.definition?.node === b.definition?.node;
  return a.names.at(-1) === b.names.at(-1) && isSame(a.madeBy, b.madeBy) && isSame(a.item, b.item);
}
