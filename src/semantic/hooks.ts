import { Kind } from "../syntax/kind.js";
import type { FunctionDef, Node } from "../syntax/tree.js";
import { someNode } from "../syntax/walk.js";
import type { SemanticModel } from "./model.js";

const OPERATOR_METHOD =
  /^__(?:r?(?:add|sub|mul|matmul|truediv|floordiv|mod|pow|[lr]shift|and|or|xor)|neg|pos|invert)__$/;
const HOOK_NAMES = new Map([
  ["__getitem__", "[]"],
  ["__missing__", "[]"],
  ["__getattr__", "."],
  ["__getattribute__", "."],
  ["__get__", "."],
]);

/** Whether an attribute, subscript or operator may run a method of this file that does more than look things up. */
export function runsHook(semantic: SemanticModel, node: Node): boolean {
  const hooks = semantic.once(hooksOf);
  if (hooks.size === 0) return false;
  switch (node.kind) {
    case Kind.Attribute:
      return (hooks.has(".") || hooks.has(`.${node.attr.id}`)) && semantic.qualifiedName(node) === null;
    case Kind.Subscript:
      return hooks.has("[]") && !semantic.isInTypeExpression(node);
    case Kind.BinOp:
      return hooks.has("+") && !semantic.isInTypeExpression(node);
    case Kind.UnaryOp:
      return hooks.has("+") && node.op !== "not" && node.operand.kind !== Kind.NumberLiteral;
    default:
      return false;
  }
}

/** What sets off each such method: `.name` for a property, `.` for any attribute, `[]`, and `+` for any operator. */
function hooksOf(semantic: SemanticModel): Set<string> {
  const hooks = new Set<string>();
  for (const method of semantic.nodesOf(Kind.FunctionDef)) {
    if (method.decorators.length === 0 && !method.name.id.startsWith("__")) continue;
    const trigger = semantic.scopeOf(method).kind === "class" ? triggerOf(semantic, method) : null;
    if (trigger !== null && method.body.some((statement) => someNode(statement, mayAct))) hooks.add(trigger);
  }
  return hooks;
}

function triggerOf(semantic: SemanticModel, method: FunctionDef): string | null {
  const name = method.name.id;
  if (semantic.findDecorator(method, "builtins.property", "functools.cached_property")) return `.${name}`;
  return OPERATOR_METHOD.test(name) ? "+" : (HOOK_NAMES.get(name) ?? null);
}

function mayAct(node: Node): boolean {
  if (node.kind === Kind.Attribute || node.kind === Kind.Subscript) return node.ctx !== "load";
  if (node.kind === Kind.Call) return node.parent?.kind !== Kind.Raise;
  return node.kind === Kind.Global || node.kind === Kind.Nonlocal;
}
