import { firstEndingAfter } from "../syntax/comments.js";
import { Kind } from "../syntax/kind.js";
import type { ClassDef, FunctionDef, Node } from "../syntax/tree.js";

/** The last statement, `except` clause or `case` inside a compound statement or clause. Null for any other node. */
export function lastInBody(node: Node): Node | null {
  switch (node.kind) {
    case Kind.FunctionDef:
    case Kind.ClassDef:
    case Kind.With:
    case Kind.MatchCase:
    case Kind.ExceptHandler:
    case Kind.ElseClause:
      return node.body.at(-1) ?? null;
    case Kind.If:
      return (node.clauses.at(-1) ?? node).body.at(-1) ?? null;
    case Kind.For:
    case Kind.While:
      return node.orelse.at(-1) ?? node.body.at(-1) ?? null;
    case Kind.Match:
      return node.cases.at(-1) ?? null;
    case Kind.Try:
      return node.finalbody.at(-1) ?? node.orelse.at(-1) ?? node.handlers.at(-1) ?? node.body.at(-1) ?? null;
    default:
      return null;
  }
}

/** The innermost statement, clause or decorator that holds `offset`. */
export function lineAt(module: Node, offset: number): Node {
  let node = module;
  for (let inner = partAt(node, offset); inner !== null; inner = partAt(node, offset)) node = inner;
  return node;
}

function partAt(node: Node, offset: number): Node | null {
  switch (node.kind) {
    case Kind.FunctionDef:
    case Kind.ClassDef:
      return itemAt(node.body, offset) ?? itemAt(node.decorators, offset);
    case Kind.Module:
    case Kind.With:
    case Kind.MatchCase:
    case Kind.ExceptHandler:
    case Kind.ElseClause:
      return itemAt(node.body, offset);
    case Kind.If:
      return itemAt(node.body, offset) ?? itemAt(node.clauses, offset);
    case Kind.For:
    case Kind.While:
      return itemAt(node.body, offset) ?? itemAt(node.orelse, offset);
    case Kind.Match:
      return itemAt(node.cases, offset);
    case Kind.Try:
      return (
        itemAt(node.body, offset) ??
        itemAt(node.handlers, offset) ??
        itemAt(node.orelse, offset) ??
        itemAt(node.finalbody, offset)
      );
    default:
      return null;
  }
}

function itemAt(nodes: readonly Node[], offset: number): Node | null {
  const at = firstEndingAfter(nodes, offset);
  return at < nodes.length && nodes[at].start <= offset ? nodes[at] : null;
}

/** Whether `node` comes right after the colon of one of `parent`'s own clauses. */
export function startsBody(node: Node, parent: Node): boolean {
  switch (parent.kind) {
    case Kind.For:
    case Kind.While:
      return node === parent.body[0] || node === parent.orelse[0];
    case Kind.Try:
      return node === parent.body[0] || node === parent.orelse[0] || node === parent.finalbody[0];
    case Kind.If:
    case Kind.ElseClause:
    case Kind.With:
    case Kind.ExceptHandler:
    case Kind.MatchCase:
    case Kind.FunctionDef:
    case Kind.ClassDef:
      return node === parent.body[0];
    case Kind.Match:
      return node === parent.cases[0];
    default:
      return false;
  }
}

/** Whether `node` is the first of `parent`'s further branches of one kind, or starts the body of one. */
export function startsLaterBranch(node: Node, parent: Node): boolean {
  switch (parent.kind) {
    case Kind.For:
    case Kind.While:
      return node === parent.orelse[0];
    case Kind.Try:
      return node === parent.handlers[0] || node === parent.orelse[0] || node === parent.finalbody[0];
    case Kind.If:
      return node === parent.clauses[0];
    default:
      return false;
  }
}

export function isDefinition(node: Node): node is FunctionDef | ClassDef {
  return node.kind === Kind.FunctionDef || node.kind === Kind.ClassDef;
}
