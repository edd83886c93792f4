import type { Range } from "../../source/range.js";
import { Kind } from "../kind.js";
import { Token } from "../tokens.js";
import type { Expression, Parameter, ParameterCategory, ParameterList, TypeParam, TypeParams } from "../tree.js";
import { parseExpression, parseStarOrExpression } from "./expressions.js";
import { adopt, adoptAll, append, NONE, type Writable } from "./nodes.js";
import type { Parser } from "./state.js";

export function parseFunctionParameters(p: Parser): ParameterList {
  const start = p.start();
  p.expect(Token.LeftParen, "`(`");
  const all = parseParameters(p, Token.RightParen);
  p.expect(Token.RightParen, "`,` or `)`");
  return listNode(p, start, all);
}

export function parseLambdaParameters(p: Parser): ParameterList {
  const start = p.start();
  return listNode(p, start, parseParameters(p, Token.Colon));
}

function listNode(p: Parser, start: number, all: readonly Parameter[]): ParameterList {
  const node: ParameterList = {
    kind: Kind.ParameterList,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    all,
  };
  adoptAll(node, all);
  if (all.length > 1) p.notable.push(node);
  return node;
}

function parseParameters(p: Parser, closing: Token): readonly Parameter[] {
  const isAnnotated = closing === Token.RightParen;
  let all: readonly Parameter[] = NONE;
  let category: ParameterCategory = "regular";
  let unfollowedStar: Range | null = null;
  while (p.token !== closing) {
    const previous = all.length > 0 ? all[all.length - 1] : null;
    if (previous?.category === "var-keyword") p.fail("Nothing can follow the `**` parameter", p.tokenRange());
    if (p.token === Token.Slash) parseSlash(p, all, category);
    else if (p.token === Token.DoubleStar) all = append(all, parseParameter(p, "var-keyword", isAnnotated));
    else if (p.token === Token.Star) {
      if (category === "keyword-only") p.fail("A parameter list can have only one `*`", p.tokenRange());
      category = "keyword-only";
      if (p.peek() === Token.Name) all = append(all, parseParameter(p, "var-positional", isAnnotated));
      else unfollowedStar = p.rangeFrom(p.take());
    } else {
      const parameter = parseParameter(p, category, isAnnotated);
      if (category === "regular" && parameter.default === null && previous !== null && previous.default !== null) {
        p.report("This parameter needs a default, because one before it has one", parameter);
      }
      all = append(all, parameter);
      unfollowedStar = null;
    }
    if (!p.eat(Token.Comma)) break;
  }
  if (unfollowedStar !== null && p.token === closing)
    p.report("A bare `*` must be followed by a named parameter", unfollowedStar);
  return all;
}

function parseSlash(p: Parser, before: readonly Parameter[], category: ParameterCategory): void {
  const slash = p.rangeFrom(p.take());
  if (category === "keyword-only") p.fail("`/` must come before `*`", slash);
  if (before.length === 0) p.fail("`/` must follow at least one parameter", slash);
  if (before[0].category === "positional-only") p.fail("A parameter list can have only one `/`", slash);
  for (const parameter of before) (parameter as Writable<Parameter>).category = "positional-only";
  p.require(8, "Marking parameters as positional-only with `/`", slash);
}

function parseParameter(p: Parser, category: ParameterCategory, isAnnotated: boolean): Parameter {
  const start = p.start();
  const isVariadic = p.token === Token.Star || p.token === Token.DoubleStar;
  if (isVariadic) p.advance();
  const name = p.boundIdentifier();
  const annotation = isAnnotated && p.eat(Token.Colon) ? parseAnnotation(p, category) : null;
  const value = p.eat(Token.Equal) ? parseExpression(p) : null;
  if (isVariadic && value !== null) p.report("A `*` or `**` parameter cannot have a default", value);
  const node: Parameter = {
    kind: Kind.Parameter,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    category,
    name,
    annotation,
    default: value,
  };
  adopt(node, annotation);
  adopt(node, value);
  return node;
}

function parseAnnotation(p: Parser, category: ParameterCategory): Expression {
  if (category !== "var-positional") return parseExpression(p);
  const annotation = parseStarOrExpression(p);
  if (annotation.kind === Kind.Starred) p.require(11, "Unpacking with `*` in an annotation", annotation);
  return annotation;
}

export function parseTypeParams(p: Parser): TypeParams {
  const start = p.take();
  let params: readonly TypeParam[] = NONE;
  do params = append(params, parseTypeParam(p));
  while (p.eat(Token.Comma) && p.token !== Token.RightBracket);
  p.expect(Token.RightBracket, "`,` or `]`");
  const node: TypeParams = { kind: Kind.TypeParams, start, end: p.end(), index: p.nodeCount++, parent: null, params };
  adoptAll(node, params);
  p.notable.push(node);
  return node;
}

function parseTypeParam(p: Parser): TypeParam {
  const start = p.start();
  const category = p.eat(Token.Star) ? "TypeVarTuple" : p.eat(Token.DoubleStar) ? "ParamSpec" : "TypeVar";
  const name = p.boundIdentifier();
  const bound = p.eat(Token.Colon) ? parseExpression(p) : null;
  if (bound !== null && category !== "TypeVar") p.report("A `*` or `**` type parameter cannot have a bound", bound);
  let value: Expression | null = null;
  if (p.token === Token.Equal) {
    const equal = p.take();
    value = category === "TypeVarTuple" ? parseStarOrExpression(p) : parseExpression(p);
    p.require(13, "A default for a type parameter", p.rangeFrom(equal));
  }
  const node: TypeParam = {
    kind: Kind.TypeParam,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    category,
    name,
    bound,
    default: value,
  };
  adopt(node, bound);
  adopt(node, value);
  return node;
}
