import { Kind } from "../kind.js";
import { Token } from "../tokens.js";
import type { ClassDef, Decorator, FunctionDef, Statement, TypeParams } from "../tree.js";
import { endOf, parseSuite } from "./blocks.js";
import { parseExpression, parseNamed } from "./expressions.js";
import { adopt, adoptAll, append, NONE } from "./nodes.js";
import { parseFunctionParameters, parseTypeParams } from "./parameters.js";
import { parseArguments } from "./primaries.js";
import type { Parser } from "./state.js";
import { checkDecorator } from "./versions.js";

/** A function or a class, with its decorators. */
export function parseDefinition(p: Parser): Statement {
  const start = p.start();
  let decorators: readonly Decorator[] = NONE;
  while (p.token === Token.At) decorators = append(decorators, parseDecorator(p));
  return p.eat(Token.Class) ? parseClass(p, start, decorators) : parseFunction(p, start, decorators);
}

function parseDecorator(p: Parser): Decorator {
  const start = p.take();
  const expression = parseNamed(p);
  const node: Decorator = { kind: Kind.Decorator, start, end: p.end(), index: p.nodeCount++, parent: null, expression };
  p.expect(Token.Newline, "the end of the line");
  adopt(node, expression);
  checkDecorator(p, expression);
  return node;
}

function parseOptionalTypeParams(p: Parser): TypeParams | null {
  if (p.token !== Token.LeftBracket) return null;
  const typeParams = parseTypeParams(p);
  p.require(12, "A type parameter list", typeParams);
  return typeParams;
}

function parseFunction(p: Parser, start: number, decorators: readonly Decorator[]): Statement {
  const isAsync = p.eat(Token.Async);
  p.expect(Token.Def, isAsync ? "`def`" : "`def` or `class` after the decorator");
  const name = p.boundIdentifier();
  const typeParams = parseOptionalTypeParams(p);
  const parameters = parseFunctionParameters(p);
  const returns = p.eat(Token.Arrow) ? parseExpression(p) : null;
  const body = parseSuite(p);
  const node: FunctionDef = {
    kind: Kind.FunctionDef,
    start,
    end: endOf(body),
    index: p.nodeCount++,
    parent: null,
    decorators,
    isAsync,
    name,
    typeParams,
    parameters,
    returns,
    body,
  };
  adoptAll(node, decorators);
  adopt(node, typeParams);
  adopt(node, parameters);
  adopt(node, returns);
  adoptAll(node, body);
  return node;
}

function parseClass(p: Parser, start: number, decorators: readonly Decorator[]): Statement {
  const name = p.boundIdentifier();
  const typeParams = parseOptionalTypeParams(p);
  const bases = p.token === Token.LeftParen ? parseArguments(p, false) : null;
  const body = parseSuite(p);
  const node: ClassDef = {
    kind: Kind.ClassDef,
    start,
    end: endOf(body),
    index: p.nodeCount++,
    parent: null,
    decorators,
    name,
    typeParams,
    arguments: bases,
    body,
  };
  adoptAll(node, decorators);
  adopt(node, typeParams);
  adopt(node, bases);
  adoptAll(node, body);
  return node;
}
