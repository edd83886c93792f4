import type { SemanticModel } from "../../semantic/model.js";
import type { ClassDef, Expression, FunctionDef } from "../../syntax/tree.js";
import type { ProjectModule } from "./modules.js";

/** A node, with the model of the file that it is in. */
export interface Located<T> {
  readonly semantic: SemanticModel;
  readonly node: T;
}

/** What an expression stands for. Something from a library is known by its names alone. */
export interface Meaning {
  /** Each dotted name that it goes by, from the one that was imported to the one that was re-exported first. */
  readonly names: readonly string[];
  readonly definition?: Located<ClassDef | FunctionDef>;
  readonly module?: ProjectModule;
  /** The expression that a variable was given. */
  readonly value?: Located<Expression>;
  /** The class that it is an instance of, or the library function that returned it. */
  readonly madeBy?: Meaning;
  /** For what `super()` stands for an instance of: a class without its own members. */
  readonly isSuper?: boolean;
  /** For a method, what it was read from. */
  readonly receiver?: Meaning;
  /** What iterating over it gives, and what subscripting it gives. */
  readonly element?: Meaning;
  readonly item?: Meaning;
}

export const UNKNOWN: Meaning = { names: [] };

export function instanceOf(maker: Meaning): Meaning {
  return maker.names.length > 0 || maker.definition ? { names: [], madeBy: maker } : UNKNOWN;
}

export function alsoNamed(meaning: Meaning, names: readonly string[]): Meaning {
  if (meaning.names.length === 0) return { ...meaning, names };
  return names.length === 0 ? meaning : { ...meaning, names: [...new Set([...names, ...meaning.names])] };
}

export function sequenceOf(element: Meaning): Meaning {
  return { names: [], element, item: element };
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
