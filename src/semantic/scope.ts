import type { ImportFrom, Node } from "../syntax/tree.js";
import type { Binding, Reference } from "./binding.js";

/** A `type` scope holds the type parameters of a definition. */
export type ScopeKind = "module" | "class" | "function" | "lambda" | "comprehension" | "type";

const NONE: readonly never[] = [];
/** Answers about a name are kept once they are this long, since each of its bindings may ask. */
const LONG_LIST = 16;

export class Scope {
  /** The last binding of each name. Earlier ones hang from its `shadowed`. */
  readonly latest = new Map<string, Binding>();
  /** Every binding made here, in order. A bare annotation of a name that is already bound is only here. */
  readonly bindings: Binding[] = [];
  starImports: readonly ImportFrom[] = NONE;
  /** The `global` or `nonlocal` declarations, in other scopes, of this scope's variables. */
  readonly declarations: Binding[] = [];
  /** Whether it calls `locals()`, and so may read any of its variables. */
  usesLocals = false;
  private longChains: Map<Binding, readonly Binding[]> | null = null;
  private longReferences: Map<string, readonly Reference[]> | null = null;

  /** @param node The module, definition, lambda or comprehension that opens it. */
  constructor(
    readonly index: number,
    readonly kind: ScopeKind,
    readonly node: Node,
    readonly parent: Scope | null,
  ) {}

  /** The last binding of a name in this scope. */
  get(name: string): Binding | null {
    return this.latest.get(name) ?? null;
  }

  /** Every binding of a name in this scope, last first. */
  getAll(name: string): readonly Binding[] {
    const last = this.get(name);
    if (last === null) return NONE;
    const known = this.longChains?.get(last);
    if (known !== undefined) return known;
    const all: Binding[] = [];
    for (let binding: Binding | null = last; binding !== null; binding = binding.shadowed) all.push(binding);
    if (all.length >= LONG_LIST) this.longChains = (this.longChains ?? new Map()).set(last, all);
    return all;
  }

  /**
   * The last binding of a name among the first `count` of the file.
   * @internal
   */
  getAmongFirst(name: string, count: number): Binding | null {
    const last = this.get(name);
    if (last === null || last.index < count) return last;
    const all = this.getAll(name);
    let [low, high] = [1, all.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (all[middle].index >= count) low = middle + 1;
      else high = middle;
    }
    return all.at(low) ?? null;
  }

  /** The scope around it, not counting that of its type parameters. */
  get outer(): Scope | null {
    return this.parent?.kind === "type" ? this.parent.parent : this.parent;
  }

  /** Every binding of a variable of this scope, with those that other scopes make through `global` or `nonlocal`. */
  bindingsOfVariable(name: string): readonly Binding[] {
    if (this.declarations.length === 0) return this.getAll(name);
    const all = new Set(this.getAll(name));
    for (const declaration of this.declarations) {
      if (declaration.name === name) for (const binding of declaration.scope.bindingsOfVariable(name)) all.add(binding);
    }
    return [...all];
  }

  /** Every reference to a variable of this scope, from any scope, in source order. */
  referencesTo(name: string): readonly Reference[] {
    const known = this.longReferences?.get(name);
    if (known !== undefined) return known;
    const bindings = this.bindingsOfVariable(name);
    const all = [...new Set(bindings.flatMap((binding) => binding.references))].sort((a, b) => a.start - b.start);
    if (bindings.length + all.length >= LONG_LIST)
      this.longReferences = (this.longReferences ?? new Map()).set(name, all);
    return all;
  }
}
