import { type Expression, Kind } from "burnish/plugin";

export function stringValue(node: Expression | null | undefined): string | null {
  return node?.kind === Kind.Str ? node.value : null;
}

/** The value of an integer literal with or without a minus. `-0` gives 0. */
export function integerValue(node: Expression | null | undefined): number | null {
  const isNegative = node?.kind === Kind.UnaryOp && node.op === "-";
  const literal = isNegative ? node.operand : node;
  if (literal?.kind !== Kind.NumberLiteral || literal.type !== "int") return null;
  return isNegative ? 0 - Number(literal.value) : Number(literal.value);
}
