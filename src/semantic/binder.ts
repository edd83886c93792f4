import type { Range } from "../source/range.js";
import type { Kind } from "../syntax/kind.js";
import type { Node } from "../syntax/tree.js";
import { Binding, type BindingKind } from "./binding.js";
import { Position } from "./position.js";
import { Scope, type ScopeKind } from "./scope.js";
import { Slot, type Tables } from "./tables.js";

/** Work that waits until the code around it is bound, with the place to take it up from. */
export interface Deferred {
  readonly node: Node;
  readonly scope: Scope;
  readonly position: number;
}

/** The state of the one walk that binds a file. */
export class Binder {
  scope: Scope;
  position: number = Position.None;
  /** Whether annotations go unevaluated: in a stub, from 3.14, or after the `__future__` import. */
  postponesAnnotations: boolean;
  /** Set if some aliased import could need a submodule import to load what it reads. */
  hasSubmoduleImports = false;
  /** Left operands that wait for their own left operand, so that long chains need no recursion. */
  readonly chain: Node[] = [];
  /** How many attributes and calls are being bound by recursion. */
  links = 0;
  functions: Deferred[] = [];
  lambdas: Deferred[] = [];
  types: Deferred[] = [];
  strings: Deferred[] = [];

  constructor(
    readonly tables: Tables,
    /** False spares looking through each body for `global` statements. */
    readonly hasGlobalStatements: boolean,
  ) {
    this.scope = tables.scopes[0];
    this.postponesAnnotations = tables.file.isStub || tables.options.targetVersion >= 14;
  }

  /** Lists a node, and records where it stands. The caller passes the kind, which it has already read. */
  mark(node: Node, kind: Kind): void {
    this.markAt(node, kind, node.index);
  }

  /** A caller that sees nodes of only one kind reads `index` faster than `mark` can. */
  markAt(node: Node, kind: Kind, index: number): void {
    this.record(index);
    const { nodesByKind } = this.tables;
    const list = nodesByKind[kind];
    if (list.length === 0) nodesByKind[kind] = [node];
    else list.push(node);
  }

  /** Records where a node stands, for the kinds that `Tables.nodesOf` lists on demand. */
  record(index: number): void {
    const { tables } = this;
    const { slots } = tables;
    const base = index * Slot.Count;
    slots[base + Slot.Scope] = this.scope.index;
    slots[base + Slot.Position] = this.position;
    slots[base + Slot.Time] = tables.bindings.length;
  }

  openScope(kind: ScopeKind, node: Node): void {
    const { scopes } = this.tables;
    this.scope = new Scope(scopes.length, kind, node, this.scope);
    scopes.push(this.scope);
  }

  /** The place to come back to for `node`, with more position bits. */
  later(node: Node, position: number = Position.None): Deferred {
    return { node, scope: this.scope, position: this.position | position };
  }

  bindImport(kind: BindingKind, name: string, where: Range, alias: Node, qualifiedName: string): void {
    this.tables.addImport(this.bind(kind, name, where, alias), qualifiedName);
  }

  bind(kind: BindingKind, name: string, where: Range, node: Node, scope: Scope = this.scope): Binding {
    const { bindings } = this.tables;
    const binding = new Binding(bindings.length, kind, name, where.start, where.end, node, scope);
    bindings.push(binding);
    scope.bindings.push(binding);
    const shadowed = scope.latest.get(name);
    if (shadowed !== undefined) {
      binding.shadowed = shadowed;
      binding.declaredAs = shadowed.declaredAs;
      if (kind !== "deletion" && shadowed.kind !== "deletion" && shadowed.kind !== "exception-end") {
        binding.isUsed = shadowed.isUsed;
      }
      // A bare annotation does not take away the value that the name has.
      if (kind === "annotation") return binding;
    }
    scope.latest.set(name, binding);
    return binding;
  }
}
