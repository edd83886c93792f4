import { Kind } from "../kind.js";
import { Frame } from "../lexer/state.js";
import { Token } from "../tokens.js";
import type {
  Await,
  BinOp,
  BoolOp,
  Compare,
  CompareOperator,
  Expression,
  IfExp,
  Lambda,
  NamedExpr,
  UnaryOp,
  UnaryOperator,
  Yield,
  YieldFrom,
} from "../tree.js";
import { adopt, adoptAll, append, NONE, starredNode, tupleNode } from "./nodes.js";
import { BINARY_OPERATORS, COMPARE_OPERATORS, INFIX_POWER, Power, STARTS_EXPRESSION } from "./operators.js";
import { parseLambdaParameters } from "./parameters.js";
import { parsePrimary } from "./primaries.js";
import type { Parser } from "./state.js";
import { markTarget } from "./targets.js";
import { checkBareUnpacking } from "./versions.js";

/** What may stand on the right of `=`: a `yield`, or expressions with stars and commas. */
export function parseValue(p: Parser): Expression {
  return p.token === Token.Yield ? parseYield(p) : parseExpressionList(p);
}

/** One expression, or a tuple without brackets. */
export function parseExpressionList(p: Parser): Expression {
  const { position } = p;
  const first = p.token === Token.Star ? parseStarred(p) : parseExpression(p);
  return p.token === Token.Comma ? parseBareTuple(p, p.starts[position], first, parseStarOrExpression) : first;
}

export function parseBareTuple(
  p: Parser,
  start: number,
  first: Expression,
  parseItem: (p: Parser) => Expression,
): Expression {
  let elts: readonly Expression[] = [first];
  while (p.eat(Token.Comma) && STARTS_EXPRESSION[p.token] === 1) elts = append(elts, parseItem(p));
  return tupleNode(p, start, elts, false);
}

export function parseStarOrExpression(p: Parser): Expression {
  return p.token === Token.Star ? parseStarred(p) : parseExpression(p);
}

export function parseStarOrNamed(p: Parser): Expression {
  return p.token === Token.Star ? parseStarred(p) : parseNamed(p);
}

export function parseStarred(p: Parser): Expression {
  const start = p.take();
  return starredNode(p, start, parseOperators(p, Power.BitOr));
}

/** In a call or a subscript, a star may stand before any expression. */
export function parseLooseStarred(p: Parser): Expression {
  const start = p.take();
  return starredNode(p, start, parseExpression(p));
}

/** An expression, or `name := expression`. */
export function parseNamed(p: Parser): Expression {
  const { position } = p;
  const target = parseExpression(p);
  return p.token === Token.ColonEqual ? parseWalrus(p, p.starts[position], target) : target;
}

function parseWalrus(p: Parser, start: number, target: Expression): Expression {
  if (target.kind === Kind.Name && target.parens === 0) markTarget(p, target, "store");
  else p.report("Only a plain name can stand before `:=`", target);
  p.advance();
  const value = parseExpression(p);
  const node: NamedExpr = {
    kind: Kind.NamedExpr,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    target,
    value,
  };
  adopt(node, target);
  adopt(node, value);
  p.require(8, "An assignment expression (`:=`)", node);
  p.notable.push(node);
  return node;
}

export function parseExpression(p: Parser): Expression {
  const { token, position } = p;
  if (token === Token.Lambda) return parseLambda(p);
  let body = token <= Token.LeftBrace ? parsePrimary(p) : parsePrefixed(p, Power.Or);
  if (INFIX_POWER[p.token] !== Power.None) body = parseInfixes(p, p.starts[position], body, Power.Or);
  return p.token === Token.If ? parseConditional(p, p.starts[position], body) : body;
}

function parseConditional(p: Parser, start: number, body: Expression): Expression {
  p.advance();
  p.descend();
  const test = parseOperators(p, Power.Or);
  p.expect(Token.Else, "`else`");
  const orelse = parseExpression(p);
  p.nesting--;
  const node: IfExp = {
    kind: Kind.IfExp,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    body,
    test,
    orelse,
  };
  adopt(node, body);
  adopt(node, test);
  adopt(node, orelse);
  return node;
}

function parseLambda(p: Parser): Expression {
  const start = p.take();
  p.descend();
  const parameters = p.token === Token.Colon ? null : parseLambdaParameters(p);
  p.expect(Token.Colon, "`:`");
  if (p.values[p.position - 1] === Frame.Spec)
    p.fail("A lambda in a replacement field needs parentheses", p.rangeFrom(start));
  const body = parseExpression(p);
  p.nesting--;
  const node: Lambda = {
    kind: Kind.Lambda,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    parameters,
    body,
  };
  adopt(node, parameters);
  adopt(node, body);
  return node;
}

export function parseYield(p: Parser): Expression {
  const start = p.take();
  let node: Yield | YieldFrom;
  if (p.eat(Token.From)) {
    const value = parseExpression(p);
    node = { kind: Kind.YieldFrom, start, end: p.end(), index: p.nodeCount++, parent: null, parens: 0, value };
  } else {
    const value = STARTS_EXPRESSION[p.token] === 1 ? parseExpressionList(p) : null;
    checkBareUnpacking(p, value, 8, "`yield`");
    node = { kind: Kind.Yield, start, end: p.end(), index: p.nodeCount++, parent: null, parens: 0, value };
  }
  adopt(node, node.value);
  p.notable.push(node);
  return node;
}

/** An expression whose operators all bind at least as tightly as `least`. */
export function parseOperators(p: Parser, least: Power): Expression {
  const start = p.start();
  return parseInfixes(p, start, p.token <= Token.LeftBrace ? parsePrimary(p) : parsePrefixed(p, least), least);
}

function parseInfixes(p: Parser, start: number, first: Expression, least: Power): Expression {
  let left = first;
  for (let power = INFIX_POWER[p.token]; power >= least; power = INFIX_POWER[p.token]) {
    if (power > Power.Comparison) left = parseBinary(p, start, left, power);
    else if (power === Power.Comparison) left = parseComparison(p, start, left);
    else left = parseBoolean(p, start, left, power);
  }
  return left;
}

/** An operand that may start with an operator. */
function parsePrefixed(p: Parser, least: Power): Expression {
  const { token } = p;
  if (token === Token.Not && least <= Power.Not) return parseUnary(p, "not", Power.Not);
  if (token === Token.Minus || token === Token.Plus || token === Token.Tilde) {
    return parseUnary(p, token === Token.Minus ? "-" : token === Token.Plus ? "+" : "~", Power.Unary);
  }
  return token === Token.Await ? parseAwait(p) : parsePrimary(p);
}

function parseUnary(p: Parser, op: UnaryOperator, power: Power): Expression {
  const start = p.take();
  p.descend();
  const operand = parseOperators(p, power);
  p.nesting--;
  return unaryNode(p, start, op, operand);
}

export function unaryNode(p: Parser, start: number, op: UnaryOperator, operand: Expression): UnaryOp {
  const node: UnaryOp = {
    kind: Kind.UnaryOp,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    op,
    operand,
  };
  adopt(node, operand);
  return node;
}

function parseAwait(p: Parser): Expression {
  const start = p.take();
  const value = parsePrimary(p);
  const node: Await = { kind: Kind.Await, start, end: p.end(), index: p.nodeCount++, parent: null, parens: 0, value };
  adopt(node, value);
  p.notable.push(node);
  return node;
}

function parseBinary(p: Parser, start: number, left: Expression, power: Power): Expression {
  const operator = p.token;
  p.advance();
  p.descend();
  const right = parseOperators(p, power === Power.Exponent ? Power.Unary : power + 1);
  p.nesting--;
  return binaryNode(p, start, left, operator, right);
}

export function binaryNode(p: Parser, start: number, left: Expression, operator: Token, right: Expression): BinOp {
  const node: BinOp = {
    kind: Kind.BinOp,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    left,
    op: BINARY_OPERATORS[operator],
    right,
  };
  adopt(node, left);
  adopt(node, right);
  return node;
}

function parseComparison(p: Parser, start: number, left: Expression): Expression {
  let ops: readonly CompareOperator[] = NONE;
  let comparators: readonly Expression[] = NONE;
  do {
    const { token } = p;
    p.advance();
    if (token === Token.Not) p.expect(Token.In, "`in`");
    ops = append(ops, token === Token.Is && p.eat(Token.Not) ? "is not" : COMPARE_OPERATORS[token]);
    comparators = append(comparators, parseOperators(p, Power.BitOr));
  } while (INFIX_POWER[p.token] === Power.Comparison);
  const node: Compare = {
    kind: Kind.Compare,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    left,
    ops,
    comparators,
  };
  adopt(node, left);
  adoptAll(node, comparators);
  return node;
}

function parseBoolean(p: Parser, start: number, first: Expression, power: Power): Expression {
  const { token } = p;
  let values: readonly Expression[] = [first];
  while (p.eat(token)) values = append(values, parseOperators(p, power + 1));
  const node: BoolOp = {
    kind: Kind.BoolOp,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    op: token === Token.And ? "and" : "or",
    values,
  };
  adoptAll(node, values);
  return node;
}
