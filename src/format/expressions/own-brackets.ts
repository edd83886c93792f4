// Whether an expression has brackets to break in, and whether that is better than parentheses around it.
import { Kind } from "../../syntax/kind.js";
import type { Expression } from "../../syntax/tree.js";
import type { Context } from "../context.js";
import { innerLink, isLink } from "./chain.js";
import { Precedence, precedenceOf } from "./precedence.js";

export enum Filling {
  /** There are no brackets. */
  None,
  Empty,
  Filled,
}

/** The brackets that end the expression and are part of it. */
export function ownBrackets(cx: Context, node: Expression): Filling {
  switch (node.kind) {
    case Kind.ListComp:
    case Kind.SetComp:
    case Kind.DictComp:
    case Kind.Subscript:
      return Filling.Filled;
    case Kind.GeneratorExp:
      return node.isParenthesized ? Filling.Filled : Filling.None;
    case Kind.Tuple:
      return node.isParenthesized ? filling(cx, node, node.elts.length) : Filling.None;
    case Kind.List:
    case Kind.SetDisplay:
      return filling(cx, node, node.elts.length);
    case Kind.Dict:
      return filling(cx, node, node.values.length);
    case Kind.Call:
      return filling(cx, node, node.arguments.args.length + node.arguments.keywords.length);
    default:
      return Filling.None;
  }
}

function filling(cx: Context, node: Expression, count: number): Filling {
  return count > 0 || cx.comments.hasDangling(node) ? Filling.Filled : Filling.Empty;
}

/** Its own brackets, or the parentheses around it. */
export function bracketsOf(cx: Context, node: Expression): Filling {
  return node.parens > 0 ? Filling.Filled : ownBrackets(cx, node);
}

/** Whether to try breaking in the brackets at one end of the expression before putting it in parentheses. */
export function prefersOwnBrackets(cx: Context, root: Expression): boolean {
  const { hasBrackets, loosest, count } = surveyOperators(cx, root);
  if (!hasBrackets || count > 1) return false;
  if (loosest <= Precedence.Attribute) return true;
  const canBreak = (node: Expression | null): boolean =>
    node !== null && node.kind !== Kind.Subscript && bracketsOf(cx, node) === Filling.Filled;
  return canBreak(lastOperand(root)) || canBreak(firstOperand(root));
}

interface Survey {
  hasBrackets: boolean;
  /** The loosest operator outside brackets, and how often it occurs. */
  loosest: Precedence;
  count: number;
}

function surveyOperators(cx: Context, root: Expression): Survey {
  const survey: Survey = { hasBrackets: false, loosest: Precedence.None, count: 0 };
  const note = (precedence: Precedence, count: number): void => {
    if (precedence < survey.loosest) return;
    survey.count = precedence === survey.loosest ? survey.count + count : count;
    survey.loosest = precedence;
  };
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const isGrouped = node !== root && node.parens > 0;
    if (isGrouped || ownBrackets(cx, node) !== Filling.None) survey.hasBrackets = true;
    if (isGrouped) continue;
    if (node.kind === Kind.BoolOp) note(Precedence.Boolean, node.values.length - 1);
    else if (node.kind === Kind.BinOp) note(precedenceOf(node.op), 1);
    else if (node.kind === Kind.Compare) note(Precedence.Comparison, node.ops.length);
    else if (node.kind === Kind.IfExp) note(Precedence.Conditional, 2);
    else if (node.kind === Kind.UnaryOp && node.op === "~") note(Precedence.Inversion, 1);
    else if (node.kind === Kind.Attribute && bracketsOf(cx, node.value) !== Filling.None) note(Precedence.Attribute, 1);
    for (const operand of operandsOf(node)) pending.push(operand);
  }
  return survey;
}

const NO_OPERANDS: readonly Expression[] = [];

/** The subexpressions that stand outside the node's own brackets. */
export function operandsOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case Kind.Attribute:
    case Kind.Call:
    case Kind.Subscript:
      return [innerLink(node)];
    case Kind.BoolOp:
      return node.values;
    case Kind.BinOp:
      return [node.left, node.right];
    case Kind.Compare:
      return [node.left, ...node.comparators];
    case Kind.IfExp:
      return [node.body, node.test, node.orelse];
    case Kind.UnaryOp:
      return [node.operand];
    case Kind.NamedExpr:
      return [node.target, node.value];
    case Kind.Tuple:
      return node.isParenthesized ? NO_OPERANDS : node.elts;
    case Kind.Lambda:
      return [...(node.parameters?.all.flatMap((parameter) => parameter.default ?? []) ?? []), node.body];
    case Kind.Await:
    case Kind.Yield:
    case Kind.YieldFrom:
    case Kind.Starred:
      return node.value === null ? NO_OPERANDS : [node.value];
    default:
      return NO_OPERANDS;
  }
}

function lastOperand(root: Expression): Expression | null {
  for (let node = root; ;) {
    if (isLink(node)) return node;
    const last = operandsOf(node).at(-1);
    if (last === undefined) return node === root ? null : node;
    if (last.parens > 0) return last;
    node = last;
  }
}

/** The operand that the expression starts with. Null if it starts with an operator or a keyword. */
export function firstOperand(root: Expression): Expression | null {
  for (let node = root; ;) {
    const first = operandsOf(node).at(0);
    if (first === undefined) return node === root ? null : node;
    if (startsWithOperator(node)) return null;
    if (first.parens > 0) return first;
    node = first;
  }
}

function startsWithOperator({ kind }: Expression): boolean {
  return (
    kind === Kind.UnaryOp ||
    kind === Kind.Lambda ||
    kind === Kind.Await ||
    kind === Kind.Yield ||
    kind === Kind.YieldFrom ||
    kind === Kind.Starred
  );
}
