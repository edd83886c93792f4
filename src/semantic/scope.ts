import type { ImportFrom, Node } from "../syntax/tree.js";
import type { Binding, Reference } from "./binding.js";

/** A `type` scope holds the type parameters of a definition. */
export type ScopeKind = "module" | "class" | "function" | "lambda" | "comprehension" | "type";

const NONE: readonly never[] = [];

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
  getAll(name: string): Binding[] {
    const all: Binding[] = [];
    for (let binding = this.get(name); binding !== null; binding = binding.shadowed) all.push(binding);
    return all;
  }

  /** The scope around it, not counting that of its type parameters. */
  get outer(): Scope | null {
    return this.parent?.kind === "type" ? this.parent.parent : this.parent;
  }

  /** Every binding of a variable of this scope, with those that other scopes make through `global` or `nonlocal`. */
  bindingsOfVariable(name: string): Binding[] {
    const all = new Set(this.getAll(name));
    for (const declaration of this.declarations) {
      if (declaration.name === name) for (const binding of declaration.scope.bindingsOfVariable(name)) all.add(binding);
    }
    return [...all];
  }

  /** Every reference to a variable of this scope, from any scope, in source order. */
  referencesTo(name: string): Reference[] {
    const all = new Set(this.bindingsOfVariable(name).flatMap((binding) => binding.references));
    return [...all].sort((a, b) => a.start - b.start);
  }
}
