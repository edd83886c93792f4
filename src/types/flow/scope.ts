import { Kind } from "../../syntax/kind.js";
import type { ClassDef, FunctionDef, Lambda, Node, TypeAlias } from "../../syntax/tree.js";
import { type Cell, cellIn } from "../engine/memo.js";
import { keyOf } from "../model/keys.js";
import type { Type } from "../model/type.js";
import type { SourceModule } from "../modules/source-module.js";
import type { FlowIndex } from "./flow-index.js";
import { indexScope } from "./index-statements.js";

/** The time of a node whose names are looked up only once its scope has run to the end. */
export const DEFERRED = -1;

/** A module, class body, function, lambda, comprehension or list of type parameters. It is indexed on first use. */
export class Scope {
  private built: FlowIndex | null = null;
  private readonly owned = new Map<Node | string, unknown>();
  private readonly cells = new Map<Node | string, Cell<unknown>>();

  /** @param expectedParameters For a lambda, the types that its context gives its parameters. */
  constructor(
    readonly module: SourceModule,
    readonly node: Node,
    readonly parent: Scope | null,
    readonly expectedParameters: readonly (Type | null)[] = [],
  ) {}

  get index(): FlowIndex {
    this.built ??= indexScope(this);
    return this.built;
  }

  get isClass(): boolean {
    return this.node.kind === Kind.ClassDef;
  }

  /** It runs when it is called, and not where it stands. */
  get isLazy(): boolean {
    return this.node.kind === Kind.FunctionDef || this.node.kind === Kind.Lambda;
  }

  /** The cell of some query about one of its nodes. */
  cell<T>(node: Node, query?: string): Cell<T> {
    return cellIn(this.cells, query === undefined ? node : `${node.index} ${query}`) as Cell<T>;
  }

  /** The one object of some kind that a node stands for. `make` must ask no queries. */
  single<T>(node: Node, kind: string | null, make: () => T): T {
    const key = kind === null ? node : `${node.index} ${kind}`;
    if (!this.owned.has(key)) this.owned.set(key, make());
    return this.owned.get(key) as T;
  }

  child(node: Node): Scope {
    return this.single(node, null, () => new Scope(this.module, node, this));
  }

  /** Where the annotations, bases or value of one of its statements are evaluated. */
  header({ typeParams }: FunctionDef | ClassDef | TypeAlias): Scope {
    return typeParams === null ? this : this.child(typeParams);
  }

  body(node: FunctionDef | ClassDef): Scope {
    return this.header(node).child(node);
  }

  /** A lambda has a scope of its own for each context in which it is tried. */
  lambda(node: Lambda, parameters: readonly (Type | null)[]): Scope {
    if (parameters.every((type) => type === null)) return this.child(node);
    const key = parameters.map((type) => type && keyOf(type)).join();
    return this.single(node, key, () => new Scope(this.module, node, this, parameters));
  }

  /** The scope in which its statement stands. */
  get outer(): Scope | null {
    return this.parent?.node.kind === Kind.TypeParams ? this.parent.parent : this.parent;
  }

  timeOf(node: Node): number {
    this.index;
    const { times } = this.module;
    return node.index < times.length ? times[node.index] : DEFERRED;
  }

  /** When it is entered or defined, on its parent's clock. */
  get startTime(): number {
    return this.parent?.node.kind === Kind.TypeParams ? Infinity : (this.parent?.timeOf(this.node) ?? 0);
  }
}

/** The scope in which a node is evaluated. */
export function scopeOf(module: SourceModule, node: Node): Scope {
  const path: Node[] = [];
  for (let at: Node | null = node; at !== null; at = at.parent) path.push(at);
  path.reverse();
  let scope = module.scope;
  for (let at = 0; at < path.length - 1; at++) scope = enter(scope, path[at], path[at + 1], path[at + 2], path[at + 3]);
  return scope;
}

function enter(scope: Scope, node: Node, child: Node, grandchild: Node | undefined, third: Node | undefined): Scope {
  switch (node.kind) {
    case Kind.FunctionDef:
    case Kind.ClassDef:
      if (child.kind === Kind.Decorator) return scope;
      if (grandchild?.kind === Kind.Parameter && third !== undefined && third === grandchild.default) return scope;
      return child.kind <= Kind.MagicStatement ? scope.body(node) : scope.header(node);
    case Kind.TypeAlias:
      return child === node.name ? scope : scope.header(node);
    case Kind.Lambda:
      return child === node.body ? scope.child(node) : scope;
    case Kind.ListComp:
    case Kind.SetComp:
    case Kind.DictComp:
    case Kind.GeneratorExp:
      return grandchild === node.generators[0]?.iter ? scope : scope.child(node);
    default:
      return scope;
  }
}
