import type { Binding } from "../../semantic/binding.js";
import type { SemanticModel } from "../../semantic/model.js";
import type { ClassDef } from "../../syntax/tree.js";
import type { Meaning } from "./meaning.js";

export interface Answer<T> {
  readonly value: T;
  /** How many steps it took to find. */
  readonly steps: number;
}

/** What has been worked out about the names of one text. Every call of a method asks about `self` and its class. */
export class Answers {
  readonly bindings = new Map<Binding, Answer<Meaning>>();
  readonly variables = new Map<Binding, Answer<Meaning>>();
  readonly bases = new Map<ClassDef, Answer<readonly Meaning[]>>();
  private readonly members = new Map<ClassDef, Map<string, Answer<Meaning>>>();

  membersOf(node: ClassDef): Map<string, Answer<Meaning>> {
    return this.members.getOrInsertComputed(node, () => new Map());
  }
}

function noAnswers(): Map<readonly string[], Answers> {
  return new Map();
}

/** @param sourceRoots Where imports are looked for, which the answers depend on. */
export function answersIn(semantic: SemanticModel, sourceRoots: readonly string[]): Answers {
  return semantic.once(noAnswers).getOrInsertComputed(sourceRoots, () => new Answers());
}

/** Answers hold on to the trees of other files. */
export function forgetAnswers(semantic: SemanticModel): void {
  semantic.once(noAnswers).clear();
}
