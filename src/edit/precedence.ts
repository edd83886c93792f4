import { firstEndingAfter } from "../syntax/comments.js";
import { Kind } from "../syntax/kind.js";
import type { PythonVersion } from "../syntax/parsed.js";
import type { BinaryOperator, BinOp, Expression, Node, Tuple } from "../syntax/tree.js";

/** How tightly an expression holds together, loosest first. Those below `Lambda` may stand only in special places. */
export enum Precedence {
  /** A slice, or a tuple with one. Like `Starred`, it cannot be put in brackets. */
  Slice,
  Starred,
  /** A tuple with a bare walrus in it. */
  WalrusTuple,
  Generator,
  Walrus,
  Yield,
  StarredTuple,
  Tuple,
  Lambda,
  Conditional,
  Or,
  And,
  Not,
  Comparison,
  BitOr,
  BitXor,
  BitAnd,
  Shift,
  Sum,
  Product,
  Unary,
  Power,
  Await,
  /** An atom, except that a dot after it would be read as a decimal point. */
  Integer,
  Atom,
}

export const OPERATOR_PRECEDENCE: Readonly<Record<BinaryOperator, Precedence>> = {
  "|": Precedence.BitOr,
  "^": Precedence.BitXor,
  "&": Precedence.BitAnd,
  "<<": Precedence.Shift,
  ">>": Precedence.Shift,
  "+": Precedence.Sum,
  "-": Precedence.Sum,
  "*": Precedence.Product,
  "@": Precedence.Product,
  "/": Precedence.Product,
  "//": Precedence.Product,
  "%": Precedence.Product,
  "**": Precedence.Power,
};

/** The precedence of an expression's text, without the brackets that group it. */
export function precedenceOf(node: Expression): Precedence {
  switch (node.kind) {
    case Kind.BinOp:
      return OPERATOR_PRECEDENCE[node.op];
    case Kind.BoolOp:
      return node.op === "or" ? Precedence.Or : Precedence.And;
    case Kind.UnaryOp:
      return node.op === "not" ? Precedence.Not : Precedence.Unary;
    case Kind.Compare:
      return Precedence.Comparison;
    case Kind.IfExp:
      return Precedence.Conditional;
    case Kind.Lambda:
      return Precedence.Lambda;
    case Kind.NamedExpr:
      return Precedence.Walrus;
    case Kind.Await:
      return Precedence.Await;
    case Kind.Yield:
    case Kind.YieldFrom:
      return Precedence.Yield;
    case Kind.Starred:
      return Precedence.Starred;
    case Kind.Slice:
      return Precedence.Slice;
    case Kind.GeneratorExp:
      return node.isParenthesized ? Precedence.Atom : Precedence.Generator;
    case Kind.Tuple:
      return node.isParenthesized ? Precedence.Atom : bareTuplePrecedence(node);
    case Kind.NumberLiteral:
      return node.type === "int" ? Precedence.Integer : Precedence.Atom;
    default:
      return Precedence.Atom;
  }
}

function bareTuplePrecedence({ elts }: Tuple): Precedence {
  if (elts.some((each) => each.kind === Kind.Slice)) return Precedence.Slice;
  if (elts.some((each) => each.kind === Kind.NamedExpr && each.parens === 0)) return Precedence.WalrusTuple;
  return elts.some((each) => each.kind === Kind.Starred) ? Precedence.StarredTuple : Precedence.Tuple;
}

/** A place for an expression: one bit for each precedence that may stand there without brackets. */
export type Slot = number;

export function accepts(slot: Slot, precedence: Precedence): boolean {
  return (slot & only(precedence)) !== 0;
}

function only(precedence: Precedence): Slot {
  return 1 << precedence;
}

function atLeast(precedence: Precedence): Slot {
  return -1 << precedence;
}

const PLAIN = atLeast(Precedence.Lambda);
const NAMED = PLAIN | only(Precedence.Walrus);
const TUPLE = atLeast(Precedence.Tuple);
const STARRED_TUPLE = atLeast(Precedence.StarredTuple);
const STARRED = only(Precedence.Starred);
const SLICE = only(Precedence.Slice);

/** What may take the place of an expression, inside whatever brackets group it. */
export function slotOf(node: Expression, version: PythonVersion): Slot {
  if (node.parens > 0) return atLeast(Precedence.WalrusTuple);
  return only(precedenceOf(node)) | (node.parent === null ? atLeast(0) : slotIn(node.parent, node, version));
}

function slotIn(parent: Node, node: Expression, version: PythonVersion): Slot {
  const since = (first: PythonVersion, slot: Slot): Slot => (version >= first ? slot : 0);
  switch (parent.kind) {
    case Kind.Attribute:
      return only(Precedence.Atom);
    case Kind.Call:
    case Kind.Await:
      return atLeast(Precedence.Integer);
    case Kind.Subscript:
      if (parent.value === node) return atLeast(Precedence.Integer);
      return TUPLE | SLICE | since(10, NAMED) | since(11, STARRED | STARRED_TUPLE);
    case Kind.BinOp:
      return atLeast(operandPrecedence(parent, parent.left === node));
    case Kind.UnaryOp:
    case Kind.BoolOp:
      return atLeast(precedenceOf(parent));
    case Kind.Compare:
      return atLeast(Precedence.BitOr);
    case Kind.IfExp:
      return parent.orelse === node ? PLAIN : atLeast(Precedence.Or);
    case Kind.Comprehension:
      return parent.target === node ? STARRED_TUPLE : atLeast(Precedence.Or);
    case Kind.Starred:
      return parent.parent?.kind === Kind.Arguments ? PLAIN : atLeast(Precedence.BitOr);
    case Kind.Dict:
      return parent.keys[firstEndingAfter(parent.values, node.start)] === null ? atLeast(Precedence.BitOr) : PLAIN;
    case Kind.DictComp:
      return parent.key === null ? atLeast(Precedence.BitOr) : PLAIN;
    case Kind.Arguments: {
      const fillsBrackets = node.end + 1 === parent.end && parent.args.length === 1 && parent.keywords.length === 0;
      return NAMED | STARRED | (fillsBrackets && parent.parent?.kind === Kind.Call ? only(Precedence.Generator) : 0);
    }
    case Kind.List:
      return NAMED | STARRED;
    case Kind.SetDisplay:
      return PLAIN | STARRED | since(9, NAMED);
    case Kind.Tuple:
      if (parent.isParenthesized) return NAMED | STARRED;
      return parent.parent?.kind === Kind.Subscript ? PLAIN | SLICE | since(11, STARRED) : PLAIN | STARRED;
    case Kind.Parameter:
      return parent.category === "var-positional" ? PLAIN | since(11, STARRED) : PLAIN;
    case Kind.ListComp:
    case Kind.GeneratorExp:
    case Kind.If:
    case Kind.ElseClause:
    case Kind.While:
    case Kind.MatchCase:
      return NAMED;
    case Kind.ExprStatement:
    case Kind.Assign:
      return atLeast(Precedence.Yield);
    case Kind.AugAssign:
      return TUPLE | only(Precedence.Yield) | since(9, STARRED_TUPLE);
    case Kind.AnnAssign:
      return parent.value === node ? PLAIN | since(8, atLeast(Precedence.Yield)) : PLAIN;
    case Kind.Return:
    case Kind.Yield:
      return TUPLE | since(8, STARRED_TUPLE);
    case Kind.For:
      return parent.target === node ? STARRED_TUPLE : TUPLE | since(9, STARRED_TUPLE);
    case Kind.Match:
      return NAMED | STARRED_TUPLE;
    case Kind.Interpolation:
    case Kind.Str:
      return TUPLE;
    default:
      return PLAIN;
  }
}

/** The loosest operand that a binary operator takes on one side. */
export function operandPrecedence({ op }: BinOp, isLeft: boolean): Precedence {
  if (op === "**") return isLeft ? Precedence.Await : Precedence.Unary;
  return OPERATOR_PRECEDENCE[op] + (isLeft ? 0 : 1);
}
