import { type Expression, Kind } from "burnish/plugin";

const OPAQUE = new Set([
  Kind.Name,
  Kind.Attribute,
  Kind.Subscript,
  Kind.Call,
  Kind.Compare,
  Kind.Lambda,
  Kind.Await,
  Kind.Yield,
  Kind.YieldFrom,
  Kind.Starred,
]);

/** Whether the class of an expression can be read off its literals, displays and operators, without following a name. */
export function showsItsClass(expression: Expression): boolean {
  const pending = [expression];
  for (const node of pending) {
    if (OPAQUE.has(node.kind)) return false;
    if (node.kind === Kind.BinOp) {
      const isFormatting = node.op === "%" && (node.left.kind === Kind.Str || node.left.kind === Kind.Bytes);
      if (!isFormatting) pending.push(node.left, node.right);
    } else if (node.kind === Kind.UnaryOp && node.op !== "not") pending.push(node.operand);
    else for (const outcome of outcomesOf(node) ?? []) pending.push(outcome);
  }
  return true;
}

/** The operands of which one becomes the value, or null if the expression makes a value of its own. */
export function outcomesOf(node: Expression): readonly Expression[] | null {
  if (node.kind === Kind.IfExp) return [node.body, node.orelse];
  if (node.kind === Kind.NamedExpr) return [node.value];
  return node.kind === Kind.BoolOp ? node.values : null;
}
