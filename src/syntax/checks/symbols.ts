import type { Range } from "../../source/range.js";
import { isStatement } from "../categories.js";
import { Kind } from "../kind.js";
import { mangled, manglingClass } from "../mangling.js";
import type { Identifier, Name, Node } from "../tree.js";
import { walk } from "../walk.js";
import type { Scopes } from "./scopes.js";

/** `definition` is a binding that is no `Name` node, such as a `def` or an `except ... as`. */
export type Role = "load" | "store" | "annotated" | "definition" | "import" | "parameter" | "global" | "nonlocal";

export interface Mention extends Range {
  /** As it is written. */
  readonly id: string;
  readonly role: Role;
}

export type Symbols = ReadonlyMap<string, readonly Mention[]>;

/** Every mention of a name in the scope of a module, a class or a function, in source order, by its mangled name. */
export function collectSymbols(owner: Node, scopes: Scopes): Symbols {
  const symbols = new Map<string, Mention[]>();
  const host = owner.kind === Kind.ClassDef ? owner : manglingClass(owner);
  const add = (name: Identifier | null, role: Role): void => {
    if (name === null) return;
    const { id, start, end } = name;
    const key = mangled(id, host);
    const mentions = symbols.get(key) ?? [];
    mentions.push({ id, start, end, role });
    symbols.set(key, mentions);
  };
  if (owner.kind === Kind.FunctionDef) for (const { name } of owner.parameters.all) add(name, "parameter");
  walk(owner, (node) => {
    const { parent } = node;
    if (node === owner) return true;
    // Of a definition's parts, only the body runs in its own scope.
    const isOwn = parent === owner;
    if ((parent?.kind === Kind.FunctionDef || parent?.kind === Kind.ClassDef) && isStatement(node) !== isOwn)
      return false;
    if (node.kind !== Kind.Name) addIdentifiers(node, add);
    else {
      const isWalrusTarget = parent?.kind === Kind.NamedExpr && parent.target === node;
      const scope = isWalrusTarget ? scopes.outsideComprehensions(node) : scopes.of(node);
      if (scope.owner === owner) add(node, roleOf(node));
    }
    return true;
  });
  return symbols;
}

function roleOf(name: Name): Role {
  if (name.ctx === "load") return "load";
  return name.parent?.kind === Kind.AnnAssign && name.parens === 0 ? "annotated" : "store";
}

function addIdentifiers(node: Node, add: (name: Identifier | null, role: Role) => void): void {
  switch (node.kind) {
    case Kind.FunctionDef:
    case Kind.ClassDef:
    case Kind.ExceptHandler:
    case Kind.MatchAs:
    case Kind.MatchStar:
      add(node.name, "definition");
      break;
    case Kind.MatchMapping:
      add(node.rest, "definition");
      break;
    case Kind.Alias:
      add(node.asname ?? { ...node.name, id: node.name.id.split(".")[0] }, "import");
      break;
    case Kind.Global:
    case Kind.Nonlocal:
      for (const name of node.names) add(name, node.kind === Kind.Global ? "global" : "nonlocal");
      break;
  }
}
