import { isStatement } from "./categories.js";
import { Kind } from "./kind.js";
import type { Expression, Node, Statement, Str, Suite } from "./tree.js";

/** The node itself if it is a statement, else the nearest one around it. Null for the module. */
export function enclosingStatement(node: Node): Statement | null {
  let at: Node | null = node;
  while (at !== null && !isStatement(at)) at = at.parent;
  return at;
}

/** The nearest node of this kind around `node`. */
export function ancestorOf<K extends Kind>(node: Node, kind: K): Extract<Node, { readonly kind: K }> | null {
  let at = node.parent;
  while (at !== null && at.kind !== kind) at = at.parent;
  return at as Extract<Node, { readonly kind: K }> | null;
}

/** The block that a statement stands in. */
export function suiteOf(statement: Statement): Suite {
  const { parent, start } = statement;
  if (parent === null || !("body" in parent) || !Array.isArray(parent.body)) return [statement];
  if (parent.kind === Kind.Try && parent.finalbody.length > 0 && start >= parent.finalbody[0].start) {
    return parent.finalbody;
  }
  const hasElse = parent.kind === Kind.Try || parent.kind === Kind.For || parent.kind === Kind.While;
  return hasElse && parent.orelse.length > 0 && start >= parent.orelse[0].start ? parent.orelse : parent.body;
}

/** Where a statement stands in its block. */
export function indexInSuite(statement: Statement, suite: Suite = suiteOf(statement)): number {
  let low = 0;
  let high = suite.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (suite[middle].start < statement.start) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function previousStatement(statement: Statement): Statement | null {
  const suite = suiteOf(statement);
  return suite[indexInSuite(statement, suite) - 1] ?? null;
}

export function nextStatement(statement: Statement): Statement | null {
  const suite = suiteOf(statement);
  return suite[indexInSuite(statement, suite) + 1] ?? null;
}

/** The string that would be the docstring if this were the body of a module, class or function. */
export function docstringOf(body: Suite): Str | null {
  const first = body.at(0);
  return first?.kind === Kind.ExprStatement && first.value.kind === Kind.Str ? first.value : null;
}

export function isDocstring(statement: Statement): boolean {
  const { parent } = statement;
  const canHaveOne =
    parent?.kind === Kind.Module || parent?.kind === Kind.FunctionDef || parent?.kind === Kind.ClassDef;
  return canHaveOne && parent.body[0] === statement && docstringOf(parent.body) !== null;
}

/** Whether only the truth of the expression is used, as in a condition or under `not`. */
export function isTestedForTruth(expression: Expression): boolean {
  let node: Node = expression;
  while (node.parent?.kind === Kind.BoolOp) node = node.parent;
  const { parent } = node;
  switch (parent?.kind) {
    case Kind.If:
    case Kind.ElseClause:
    case Kind.While:
    case Kind.Assert:
    case Kind.IfExp:
      return parent.test === node;
    case Kind.MatchCase:
      return parent.guard === node;
    case Kind.Comprehension:
      return parent.target !== node && parent.iter !== node;
    case Kind.UnaryOp:
      return parent.op === "not";
    default:
      return false;
  }
}

/** `a.b.c` as it is spelt, or null for anything but a chain of attributes on a name. */
export function dottedName(expression: Expression): string | null {
  let tail = "";
  let at = expression;
  for (; at.kind === Kind.Attribute; at = at.value) tail = `.${at.attr.id}${tail}`;
  return at.kind === Kind.Name ? at.id + tail : null;
}

/** `f` for both `f` and `f(...)`, as a decorator may be written either way. */
export function withoutCall(expression: Expression): Expression {
  return expression.kind === Kind.Call ? expression.func : expression;
}

/** `A` for both `A` and `A[...]`. */
export function withoutSubscript(expression: Expression): Expression {
  return expression.kind === Kind.Subscript ? expression.value : expression;
}
