import { Kind } from "../kind.js";
import { Token } from "../tokens.js";
import type {
  AnnAssign,
  Assert,
  Assign,
  AugAssign,
  Delete,
  Expression,
  ExprStatement,
  Identifier,
  Raise,
  Return,
  Statement,
  TypeAlias,
} from "../tree.js";
import { parseExpression, parseExpressionList, parseStarOrExpression, parseValue } from "./expressions.js";
import { parseImport, parseImportFrom, parseLazyImport } from "./imports.js";
import { adopt, adoptAll, append, NONE } from "./nodes.js";
import { BINARY_OPERATORS, byToken, STARTS_EXPRESSION } from "./operators.js";
import { parseTypeParams } from "./parameters.js";
import { parseName } from "./primaries.js";
import type { Parser } from "./state.js";
import { markSingleTarget, markTarget } from "./targets.js";
import { checkAnnotatedValue, checkBareUnpacking } from "./versions.js";

/** The statements of one line, with its line break. */
export function parseSimpleLine(p: Parser, body: Statement[]): void {
  do body.push(parseSimpleStatement(p));
  while (p.eat(Token.Semicolon) && p.token !== Token.Newline);
  if (!p.eat(Token.Newline)) failAtLineEnd(p, body[body.length - 1]);
}

function failAtLineEnd(p: Parser, last: Statement): never {
  const name = last.kind === Kind.ExprStatement && last.value.kind === Kind.Name ? last.value.id : "";
  if ((name === "print" || name === "exec") && STARTS_EXPRESSION[p.token] === 1) {
    p.fail(`\`${name}\` is a function in Python 3, so its arguments need parentheses`, p.tokenRange());
  }
  if (p.token === Token.ColonEqual) p.fail("An assignment expression needs parentheses here", p.tokenRange());
  return p.expected("the end of the statement");
}

function parseSimpleStatement(p: Parser): Statement {
  if (p.token === Token.Name) {
    const next = p.peek();
    if (next === Token.Name && p.atSoftKeyword("type")) return parseTypeAlias(p);
    if ((next === Token.Import || next === Token.From) && p.atSoftKeyword("lazy")) return parseLazyImport(p);
    return parseExpressionOrAssignment(p);
  }
  return (KEYWORD_STATEMENTS[p.token] ?? parseExpressionOrAssignment)(p);
}

const KEYWORD_STATEMENTS = byToken<(p: Parser) => Statement>([
  [Token.Return, parseReturn],
  [Token.Import, (p) => parseImport(p, p.start(), false)],
  [Token.From, (p) => parseImportFrom(p, p.start(), false)],
  [Token.Raise, parseRaise],
  [Token.Assert, parseAssert],
  [Token.Del, parseDelete],
  [Token.Global, (p) => parseDeclaration(p, Kind.Global)],
  [Token.Nonlocal, (p) => parseDeclaration(p, Kind.Nonlocal)],
  [Token.Pass, (p) => parseOneToken(p, Kind.Pass)],
  [Token.Break, (p) => parseOneToken(p, Kind.Break)],
  [Token.Continue, (p) => parseOneToken(p, Kind.Continue)],
  [Token.Magic, (p) => parseOneToken(p, Kind.MagicStatement)],
]);

function parseExpressionOrAssignment(p: Parser): Statement {
  const start = p.start();
  if (STARTS_EXPRESSION[p.token] === 0) p.expected("a statement");
  const first = parseValue(p);
  if (p.token === Token.Equal) return parseAssignment(p, start, first);
  if (p.token === Token.Colon) return parseAnnotated(p, start, first);
  if (p.token === Token.AugmentedAssign) return parseAugmented(p, start, first);
  return expressionStatement(p, start, p.end(), first);
}

export function expressionStatement(p: Parser, start: number, end: number, value: Expression): Statement {
  const node: ExprStatement = { kind: Kind.ExprStatement, start, end, index: p.nodeCount++, parent: null, value };
  adopt(node, value);
  return node;
}

function parseAssignedValue(p: Parser): Expression {
  if (p.token !== Token.Magic) return parseValue(p);
  const start = p.take();
  return { kind: Kind.MagicExpression, start, end: p.end(), index: p.nodeCount++, parent: null, parens: 0 };
}

function parseAssignment(p: Parser, start: number, first: Expression): Statement {
  let targets: readonly Expression[] = NONE;
  let value = first;
  while (p.eat(Token.Equal)) {
    markTarget(p, value, "store");
    targets = append(targets, value);
    value = parseAssignedValue(p);
  }
  const node: Assign = { kind: Kind.Assign, start, end: p.end(), index: p.nodeCount++, parent: null, targets, value };
  adoptAll(node, targets);
  adopt(node, value);
  return node;
}

function parseAnnotated(p: Parser, start: number, target: Expression): Statement {
  p.advance();
  const annotation = parseExpression(p);
  markSingleTarget(p, target, "An annotation");
  const value = p.eat(Token.Equal) ? parseAssignedValue(p) : null;
  if (p.version < 8) checkAnnotatedValue(p, value);
  const node: AnnAssign = {
    kind: Kind.AnnAssign,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    target,
    annotation,
    value,
  };
  adopt(node, target);
  adopt(node, annotation);
  adopt(node, value);
  return node;
}

function parseAugmented(p: Parser, start: number, target: Expression): Statement {
  markSingleTarget(p, target, "An augmented assignment");
  const op = BINARY_OPERATORS[p.values[p.position]];
  p.advance();
  const value = parseValue(p);
  checkBareUnpacking(p, value, 9, "an augmented assignment");
  const node: AugAssign = {
    kind: Kind.AugAssign,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    target,
    op,
    value,
  };
  adopt(node, target);
  adopt(node, value);
  return node;
}

function parseOneToken(p: Parser, kind: Kind.Pass | Kind.Break | Kind.Continue | Kind.MagicStatement): Statement {
  const start = p.take();
  const node: Statement = { kind, start, end: p.end(), index: p.nodeCount++, parent: null };
  if (kind === Kind.Break || kind === Kind.Continue) p.notable.push(node);
  return node;
}

function parseReturn(p: Parser): Statement {
  const start = p.take();
  const value = STARTS_EXPRESSION[p.token] === 1 ? parseExpressionList(p) : null;
  checkBareUnpacking(p, value, 8, "`return`");
  const node: Return = { kind: Kind.Return, start, end: p.end(), index: p.nodeCount++, parent: null, value };
  adopt(node, value);
  p.notable.push(node);
  return node;
}

function parseRaise(p: Parser): Statement {
  const start = p.take();
  const exc = p.token === Token.Newline || p.token === Token.Semicolon ? null : parseExpression(p);
  const cause = p.eat(Token.From) ? parseExpression(p) : null;
  const node: Raise = { kind: Kind.Raise, start, end: p.end(), index: p.nodeCount++, parent: null, exc, cause };
  adopt(node, exc);
  adopt(node, cause);
  return node;
}

function parseAssert(p: Parser): Statement {
  const start = p.take();
  const test = parseExpression(p);
  const msg = p.eat(Token.Comma) ? parseExpression(p) : null;
  const node: Assert = { kind: Kind.Assert, start, end: p.end(), index: p.nodeCount++, parent: null, test, msg };
  adopt(node, test);
  adopt(node, msg);
  return node;
}

function parseDelete(p: Parser): Statement {
  const start = p.take();
  let targets: readonly Expression[] = NONE;
  do targets = append(targets, parseStarOrExpression(p));
  while (p.eat(Token.Comma) && STARTS_EXPRESSION[p.token] === 1);
  for (const target of targets) markTarget(p, target, "del");
  const node: Delete = { kind: Kind.Delete, start, end: p.end(), index: p.nodeCount++, parent: null, targets };
  adoptAll(node, targets);
  return node;
}

function parseDeclaration(p: Parser, kind: Kind.Global | Kind.Nonlocal): Statement {
  const start = p.take();
  let names: readonly Identifier[] = NONE;
  do names = append(names, p.identifier());
  while (p.eat(Token.Comma));
  const node: Statement = { kind, start, end: p.end(), index: p.nodeCount++, parent: null, names };
  p.notable.push(node);
  return node;
}

function parseTypeAlias(p: Parser): Statement {
  const start = p.take();
  p.require(12, "A `type` statement", p.rangeFrom(start));
  const name = parseName(p);
  markTarget(p, name, "store");
  const typeParams = p.token === Token.LeftBracket ? parseTypeParams(p) : null;
  p.expect(Token.Equal, "`=`");
  const value = parseExpression(p);
  const node: TypeAlias = {
    kind: Kind.TypeAlias,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    name,
    typeParams,
    value,
  };
  adopt(node, name);
  adopt(node, typeParams);
  adopt(node, value);
  return node;
}
