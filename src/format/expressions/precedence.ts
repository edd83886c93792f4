import type { BinaryOperator } from "../../syntax/tree.js";

/** The order in which lines break, loosest last. `and` and `or` break together. */
export enum Precedence {
  None,
  Attribute,
  Power,
  Inversion,
  Product,
  Sum,
  Shift,
  BitAnd,
  BitXor,
  BitOr,
  Comparison,
  Boolean,
  Conditional,
}

export function precedenceOf(operator: BinaryOperator): Precedence {
  switch (operator) {
    case "+":
    case "-":
      return Precedence.Sum;
    case "**":
      return Precedence.Power;
    case "<<":
    case ">>":
      return Precedence.Shift;
    case "&":
      return Precedence.BitAnd;
    case "^":
      return Precedence.BitXor;
    case "|":
      return Precedence.BitOr;
    default:
      return Precedence.Product;
  }
}
