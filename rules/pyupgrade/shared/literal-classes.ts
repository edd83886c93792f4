import { type Expression, Kind } from "burnish/plugin";

/** The builtin class of a plain literal, other than `None` and `...`. */
export function classOfLiteral(literal: Expression): string | null {
  switch (literal.kind) {
    case Kind.Str:
      return "str";
    case Kind.Bytes:
      return "bytes";
    case Kind.BooleanLiteral:
      return "bool";
    case Kind.NumberLiteral:
      return literal.type;
    default:
      return null;
  }
}
