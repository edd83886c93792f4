import { type Expression, Kind } from "burnish/plugin";

const LITERALS = new Set([Kind.Str, Kind.Bytes, Kind.NumberLiteral, Kind.BooleanLiteral, Kind.None, Kind.Ellipsis]);

/** A plain string, bytes, a number without a sign, `True`, `False`, `None` or `...`. */
export function isLiteral(node: Expression): boolean {
  return LITERALS.has(node.kind);
}

export function isIntegerLiteral(node: Expression | null | undefined, value: number): boolean {
  return node?.kind === Kind.NumberLiteral && node.type === "int" && node.value === value;
}
