import { defineRule, type Expression, Kind } from "burnish/plugin";
import { onPercentFormat } from "./shared/percent-format.js";

const SINGLE_VALUES = new Set([
  ...[Kind.Str, Kind.Bytes, Kind.FString, Kind.NumberLiteral, Kind.BooleanLiteral, Kind.None, Kind.Ellipsis],
  ...[Kind.List, Kind.SetDisplay, Kind.Dict, Kind.ListComp, Kind.SetComp, Kind.DictComp, Kind.GeneratorExp],
]);

export default defineRule({
  code: "F507",
  name: "percent-format-positional-count-mismatch",
  docs: "A `%` template raises `TypeError` unless it gets exactly as many values as it has fields.",
  ...onPercentFormat((node, { count, keys }, { report }) => {
    if (keys.size > 0) return;
    const { right } = node;
    const wanted = `The template takes ${count} ${count === 1 ? "value" : "values"}`;
    if (right.kind === Kind.Tuple) {
      const isCounted = right.elts.every(({ kind }) => kind !== Kind.Starred);
      if (isCounted && right.elts.length !== count) report(node, `${wanted}, but gets ${right.elts.length}`);
    } else if (count === 0 || (count > 1 && isNeverTuple(right))) {
      report(node, `${wanted}, but gets 1`);
    }
  }),
});

function isNeverTuple(expression: Expression): boolean {
  const pending = [expression];
  for (const node of pending) {
    if (node.kind === Kind.BinOp) pending.push(node.left, node.right);
    else if (node.kind === Kind.IfExp) pending.push(node.body, node.orelse);
    else if (node.kind === Kind.BoolOp) for (const value of node.values) pending.push(value);
    else if (node.kind !== Kind.UnaryOp && !SINGLE_VALUES.has(node.kind)) return false;
    else if (node.kind === Kind.UnaryOp && node.op !== "not") pending.push(node.operand);
  }
  return true;
}
