import { Kind } from "../kind.js";
import type { Expression, ExpressionContext, Name, Node, Pattern, Starred, Tuple } from "../tree.js";
import type { Parser } from "./state.js";

/** Only the parser writes to nodes, and only before it hands out the tree. */
export type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Every empty list in every tree. It once held an object, so V8 gives it the same shape as the full ones. */
export const NONE: readonly never[] = [{} as never].slice(1);

/** Adds to a list that began as `NONE`. Most lists are short, and `push` would reserve room for 17. */
export function append<T>(list: readonly T[], item: T): readonly T[] {
  if (list.length === 0) return [item];
  if (list.length === 1) return [list[0], item];
  (list as T[]).push(item);
  return list;
}

export function adopt(parent: Node, child: Node | null): void {
  if (child !== null) (child as Writable<Node>).parent = parent;
}

export function adoptAll(parent: Node, children: readonly (Node | null)[]): void {
  for (let at = 0; at < children.length; at++) {
    const child = children[at];
    if (child !== null) (child as Writable<Node>).parent = parent;
  }
}

export function addParens<T extends Expression | Pattern>(node: T): T {
  (node as Writable<Expression | Pattern>).parens++;
  return node;
}

export function nameNode(p: Parser, start: number, end: number, id: string, ctx: ExpressionContext): Name {
  return { kind: Kind.Name, start, end, index: p.nodeCount++, parent: null, parens: 0, id, ctx };
}

export function tupleNode(p: Parser, start: number, elts: readonly Expression[], isParenthesized: boolean): Tuple {
  const node: Tuple = {
    kind: Kind.Tuple,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    elts,
    ctx: "load",
    isParenthesized,
  };
  adoptAll(node, elts);
  return node;
}

export function starredNode(p: Parser, start: number, value: Expression): Starred {
  const node: Starred = {
    kind: Kind.Starred,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    value,
    ctx: "load",
  };
  adopt(node, value);
  p.notable.push(node);
  return node;
}
