import type { Range } from "../source/range.js";
import { Kind } from "../syntax/kind.js";
import { enclosingStatement } from "../syntax/navigation.js";
import type { Expression, Name, Node, Statement, Str } from "../syntax/tree.js";
import type { Scope } from "./scope.js";

export type BindingKind =
  | "builtin"
  | "parameter"
  | "type-parameter"
  | "function"
  | "class"
  /** `=`, an augmented or annotated assignment, or a `type` statement. */
  | "assignment"
  | "walrus"
  | "loop-variable"
  | "comprehension-variable"
  | "with-variable"
  | "capture"
  /** `x: int` with no value. */
  | "annotation"
  /** The module's `__all__`. */
  | "exports"
  /** `import a` or `import a.b as c`. */
  | "import"
  /** `import a.b`, which binds `a`. */
  | "submodule-import"
  | "from-import"
  | "future-import"
  | "global"
  | "nonlocal"
  | "exception"
  /** The end of an `except ... as name` block, where Python deletes the name. */
  | "exception-end"
  /** A `del` that is not under a condition. */
  | "deletion";

/** A name that is read or deleted, or a string in `__all__`. */
export type Reference = Name | Str;

const NO_REFERENCES: readonly Reference[] = [];

/** One place that binds, declares or unbinds a name. Its range is that of the name there. */
export class Binding implements Range {
  /** The binding of the same name that came before it in its scope. */
  shadowed: Binding | null = null;
  /** For `global` and `nonlocal`, the binding that they refer to; for `exception-end`, the one that is visible again. */
  target: Binding | null = null;
  /** The references for which this is the nearest binding above. `scope.referencesTo` has all of the variable's. */
  references: readonly Reference[] = NO_REFERENCES;
  /** Whether this, or an earlier binding of the same variable, is read: in a loop, that read may see this value. */
  isUsed = false;
  /** Set if the name is declared `global` or `nonlocal` in this scope. */
  declaredAs: "global" | "nonlocal" | null = null;
  /** For imports and builtins, what the name stands for: `a` after `import a.b`, `a.b` after `from a import b`. */
  qualifiedName: string | null = null;

  /**
   * @param index Its place in `semantic.bindings`, which is the order of binding. -1 for a builtin.
   * @param node The `Name`, `Alias`, `Parameter`, `TypeParam`, definition, pattern, handler or declaration that binds.
   * For a builtin, the module.
   */
  constructor(
    readonly index: number,
    readonly kind: BindingKind,
    readonly name: string,
    readonly start: number,
    readonly end: number,
    readonly node: Node,
    readonly scope: Scope,
  ) {}

  get statement(): Statement | null {
    return enclosingStatement(this.node);
  }

  get isImport(): boolean {
    return this.node.kind === Kind.Alias;
  }

  /** True where the name has no value afterwards. */
  get isUnbound(): boolean {
    return this.kind === "annotation" || this.kind === "deletion" || this.kind === "exception-end";
  }

  /** True if it is one of several targets, as in `a, b = ...`. */
  get isUnpacked(): boolean {
    const kind = this.node.kind === Kind.Name ? this.node.parent?.kind : undefined;
    return kind === Kind.Tuple || kind === Kind.List || kind === Kind.Starred;
  }

  /** The expression that is assigned to the name, if one is: also through `a, b = 1, 2`. */
  get value(): Expression | null {
    return this.node.kind === Kind.Name && this.node.ctx === "store" ? valueAssignedTo(this.node) : null;
  }

  /** The annotation on this very binding. */
  get annotation(): Expression | null {
    const { node } = this;
    if (node.kind === Kind.Parameter) return node.annotation;
    return node.parent?.kind === Kind.AnnAssign && node.parent.target === node ? node.parent.annotation : null;
  }

  /** @internal */
  addReference(reference: Reference): void {
    this.isUsed = true;
    if (this.references === NO_REFERENCES) this.references = [reference];
    else (this.references as Reference[]).push(reference);
  }
}

function valueAssignedTo(target: Expression): Expression | null {
  const { parent } = target;
  switch (parent?.kind) {
    case Kind.Assign:
    case Kind.AnnAssign:
    case Kind.NamedExpr:
      return parent.value;
    case Kind.Tuple:
    case Kind.List: {
      const whole = valueAssignedTo(parent);
      if (whole?.kind !== Kind.Tuple && whole?.kind !== Kind.List) return null;
      const isPlain = (each: Expression): boolean => each.kind !== Kind.Starred;
      const linesUp =
        whole.elts.length === parent.elts.length && whole.elts.every(isPlain) && parent.elts.every(isPlain);
      return linesUp ? whole.elts[parent.elts.indexOf(target)] : null;
    }
    default:
      return null;
  }
}
