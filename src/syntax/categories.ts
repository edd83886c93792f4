import { Kind } from "./kind.js";
import type { Expression, Node, Pattern, Statement } from "./tree.js";

export function isStatement(node: Node): node is Statement {
  return node.kind >= Kind.FunctionDef && node.kind <= Kind.MagicStatement;
}

export function isExpression(node: Node): node is Expression {
  return node.kind >= Kind.BoolOp && node.kind <= Kind.MagicExpression;
}

export function isPattern(node: Node): node is Pattern {
  return node.kind >= Kind.MatchValue && node.kind <= Kind.MatchOr;
}
