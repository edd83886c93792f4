import { Kind } from "../kind.js";
import { Token } from "../tokens.js";
import type { ElseClause, ExceptHandler, Expression, For, If, Statement, Suite, Try, While } from "../tree.js";
import { endOf, parseSuite } from "./blocks.js";
import { parseBareTuple, parseExpression, parseExpressionList, parseNamed } from "./expressions.js";
import { adopt, adoptAll, append, NONE } from "./nodes.js";
import type { Parser } from "./state.js";
import { parseLoopTarget } from "./targets.js";
import { checkBareUnpacking } from "./versions.js";

export function parseIf(p: Parser): Statement {
  const start = p.take();
  const test = parseNamed(p);
  const body = parseSuite(p);
  let clauses: readonly ElseClause[] = NONE;
  while (p.token === Token.Elif) clauses = append(clauses, parseElseClause(p, true));
  if (p.token === Token.Else) clauses = append(clauses, parseElseClause(p, false));
  return ifNode(p, start, endOf(clauses.length > 0 ? clauses : body), test, body, clauses);
}

export function ifNode(
  p: Parser,
  start: number,
  end: number,
  test: Expression,
  body: Suite,
  clauses: If["clauses"],
): If {
  const node: If = { kind: Kind.If, start, end, index: p.nodeCount++, parent: null, test, body, clauses };
  adopt(node, test);
  adoptAll(node, body);
  adoptAll(node, clauses);
  return node;
}

function parseElseClause(p: Parser, hasTest: boolean): ElseClause {
  const start = p.take();
  const test = hasTest ? parseNamed(p) : null;
  const body = parseSuite(p);
  const node: ElseClause = {
    kind: Kind.ElseClause,
    start,
    end: endOf(body),
    index: p.nodeCount++,
    parent: null,
    test,
    body,
  };
  adopt(node, test);
  adoptAll(node, body);
  return node;
}

function parseOptionalSuite(p: Parser, keyword: Token): Suite {
  return p.eat(keyword) ? parseSuite(p) : NONE;
}

export function parseWhile(p: Parser): Statement {
  const start = p.take();
  const test = parseNamed(p);
  const body = parseSuite(p);
  const orelse = parseOptionalSuite(p, Token.Else);
  const end = endOf(orelse.length > 0 ? orelse : body);
  const node: While = { kind: Kind.While, start, end, index: p.nodeCount++, parent: null, test, body, orelse };
  adopt(node, test);
  adoptAll(node, body);
  adoptAll(node, orelse);
  p.notable.push(node);
  return node;
}

export function parseFor(p: Parser): Statement {
  const start = p.start();
  const isAsync = p.eat(Token.Async);
  p.advance();
  const target = parseLoopTarget(p);
  const iter = parseExpressionList(p);
  checkBareUnpacking(p, iter, 9, "the `in` of a loop");
  const body = parseSuite(p);
  const orelse = parseOptionalSuite(p, Token.Else);
  const end = endOf(orelse.length > 0 ? orelse : body);
  const node: For = {
    kind: Kind.For,
    start,
    end,
    index: p.nodeCount++,
    parent: null,
    isAsync,
    target,
    iter,
    body,
    orelse,
  };
  adopt(node, target);
  adopt(node, iter);
  adoptAll(node, body);
  adoptAll(node, orelse);
  p.notable.push(node);
  return node;
}

export function parseTry(p: Parser): Statement {
  const start = p.take();
  const body = parseSuite(p);
  let handlers: readonly ExceptHandler[] = NONE;
  while (p.token === Token.Except) handlers = append(handlers, parseHandler(p));
  if (handlers.length === 0 && p.token !== Token.Finally) {
    p.report("This `try` needs an `except` or a `finally` clause after its body", { start, end: start + "try".length });
  }
  const orelse = parseOptionalSuite(p, Token.Else);
  const finalbody = parseOptionalSuite(p, Token.Finally);
  const end = endOf([finalbody, orelse, handlers].find((part) => part.length > 0) ?? body);
  const isStar = handlers.length > 0 && handlers[0].isStar;
  const node: Try = {
    kind: Kind.Try,
    start,
    end,
    index: p.nodeCount++,
    parent: null,
    body,
    handlers,
    orelse,
    finalbody,
    isStar,
  };
  adoptAll(node, body);
  adoptAll(node, handlers);
  adoptAll(node, orelse);
  adoptAll(node, finalbody);
  if (handlers.length > 1) checkHandlers(p, node);
  p.notable.push(node);
  return node;
}

function checkHandlers(p: Parser, { handlers, isStar }: Try): void {
  for (const handler of handlers) {
    if (handler.isStar !== isStar) p.report("One `try` cannot mix `except` and `except*` clauses", handler);
    if (handler.type === null && handler !== handlers.at(-1)) {
      const keyword = { start: handler.start, end: handler.start + "except".length };
      p.reject("A bare `except` must be the last handler", keyword, "F707");
    }
  }
}

function parseHandler(p: Parser): ExceptHandler {
  const start = p.take();
  const isStar = p.token === Token.Star;
  if (isStar) p.require(11, "`except*`", p.rangeFrom(p.take()));
  const type = p.token === Token.Colon && !isStar ? null : parseHandledTypes(p);
  const name = p.eat(Token.As) ? p.boundIdentifier() : null;
  const body = parseSuite(p);
  const node: ExceptHandler = {
    kind: Kind.ExceptHandler,
    start,
    end: endOf(body),
    index: p.nodeCount++,
    parent: null,
    isStar,
    type,
    name,
    body,
  };
  adopt(node, type);
  adoptAll(node, body);
  return node;
}

function parseHandledTypes(p: Parser): Expression {
  const start = p.start();
  const first = parseExpression(p);
  if (p.token !== Token.Comma) return first;
  const types = parseBareTuple(p, start, first, parseExpression);
  if (p.at(Token.As)) p.report("Several exception types need parentheses before `as`", types);
  else p.require(14, "Listing exception types without parentheses", types);
  return types;
}
