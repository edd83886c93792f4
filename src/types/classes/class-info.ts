import { Kind } from "../../syntax/kind.js";
import type { Call, ClassDef, Node } from "../../syntax/tree.js";
import { Cell, cellIn } from "../engine/memo.js";
import type { Scope } from "../flow/scope.js";
import type { Member } from "../model/member.js";
import type { ClassType } from "../model/type.js";
import type { Ancestry } from "./mro.js";

/** A `class` statement, or the function whose call makes the class. */
export type ClassOrigin =
  "statement" | "NewType" | "namedtuple" | "NamedTuple" | "TypedDict" | "Enum" | "type" | "new_class";

/** A class. Making one asks nothing, so that a class can be named in its own bases; the rest is in queries. */
export class ClassInfo {
  /** Its qualified name, if it is at the top level of a module of the standard library. */
  readonly known: string | null;
  readonly type: ClassType = { kind: "class", cls: this, instance: null };
  readonly ancestry = new Cell<Ancestry>();
  readonly members = new Map<string, Cell<Member | null>>();
  private ownScope: Scope | null = null;
  private readonly cells = new Map<string | object, Cell<unknown>>();

  constructor(
    readonly name: string,
    readonly node: ClassDef | Call,
    readonly scope: Scope,
    readonly origin: ClassOrigin,
  ) {
    this.known = knownName(name, scope);
  }

  get statement(): ClassDef | null {
    return this.node.kind === Kind.ClassDef ? this.node : null;
  }

  get body(): Scope | null {
    this.ownScope ??= this.node.kind === Kind.ClassDef ? this.scope.body(this.node) : null;
    return this.ownScope;
  }

  /** Where its bases are evaluated. */
  get header(): Scope {
    return this.node.kind === Kind.ClassDef ? this.scope.header(this.node) : this.scope;
  }

  cell<T>(query: string | object): Cell<T> {
    return cellIn(this.cells, query) as Cell<T>;
  }

  /** A file that is being fixed exists in two texts, its own and the one that other files import. */
  is(other: ClassInfo): boolean {
    if (this.name !== other.name || this === other) return this === other;
    const [mine, theirs] = [this.scope.module, other.scope.module];
    return mine !== theirs && mine.path === theirs.path && nesting(this.node) === nesting(other.node);
  }
}

function nesting(node: Node): string {
  let names = "";
  for (let at = node.parent; at !== null; at = at.parent) {
    if (at.kind === Kind.ClassDef || at.kind === Kind.FunctionDef) names += `${at.name.id}.`;
  }
  return names;
}

export function knownName(name: string, { module, parent }: Scope): string | null {
  if (!module.isStdlib || parent !== null) return null;
  return `${module.name === "typing_extensions" ? "typing" : module.name}.${name}`;
}

export function classAt(node: ClassDef, scope: Scope): ClassInfo {
  return scope.single(node, "class", () => new ClassInfo(node.name.id, node, scope, "statement"));
}

/** The class whose body a scope is. */
export function classOfBody({ node, outer }: Scope): ClassInfo | null {
  return node.kind === Kind.ClassDef && outer !== null ? classAt(node, outer) : null;
}
