import { codeKey, type Expression, Kind } from "burnish/plugin";

const LITERALS = new Set([Kind.Str, Kind.Bytes, Kind.NumberLiteral, Kind.BooleanLiteral, Kind.None, Kind.Ellipsis]);

/** A plain string, bytes, a number without a sign, `True`, `False`, `None` or `...`. */
export function isLiteral(node: Expression): boolean {
  return LITERALS.has(node.kind);
}

export function isIntegerLiteral(node: Expression | null | undefined, value: number): boolean {
  return node?.kind === Kind.NumberLiteral && node.type === "int" && node.value === value;
}

/** The same for literals that Python finds equal, such as `1`, `1.0` and `True`. Null for anything but a literal. */
export function equalityKey(node: Expression): string | null {
  if (node.kind === Kind.BooleanLiteral) return String(Number(node.value));
  if (node.kind !== Kind.NumberLiteral) return isLiteral(node) ? codeKey(node) : null;
  const { type, value } = node;
  if (type === "complex" && value !== 0) return `${value}j`;
  // Through `BigInt`, a large float is spelt like the integer that it equals.
  return String(Number.isInteger(value) ? BigInt(value) : value);
}
