import { Kind } from "../kind.js";
import { Token } from "../tokens.js";
import type {
  Comprehension,
  Dict,
  DictComp,
  Expression,
  GeneratorExp,
  List,
  ListComp,
  SetComp,
  SetDisplay,
} from "../tree.js";
import { parseExpression, parseLooseStarred, parseOperators, parseStarOrNamed, parseYield } from "./expressions.js";
import { addParens, adopt, adoptAll, append, NONE, tupleNode } from "./nodes.js";
import { bracketStep, Power } from "./operators.js";
import type { Parser } from "./state.js";
import { parseLoopTarget } from "./targets.js";
import { checkSetElements, isBareWalrus } from "./versions.js";

export function atComprehension(p: Parser): boolean {
  return p.token === Token.For || p.token === Token.Async;
}

/** Looks ahead for a `for` after the first element, which lets `(*a or b for ...)` unpack any expression. */
function startsComprehension({ kinds, position }: Parser): boolean {
  let depth = 0;
  for (let at = position; depth >= 0 && kinds[at] !== Token.Newline; at++) {
    if (depth === 0 && (kinds[at] === Token.For || kinds[at] === Token.Comma)) return kinds[at] === Token.For;
    depth += bracketStep(kinds[at]);
  }
  return false;
}

/** A tuple, a generator expression, or brackets that only group. */
export function parseParentheses(p: Parser): Expression {
  const start = p.take();
  if (p.eat(Token.RightParen)) return tupleNode(p, start, NONE, true);
  if (p.token === Token.Yield) {
    const value = parseYield(p);
    p.expect(Token.RightParen, "`)`");
    return addParens(value);
  }
  const first = p.token === Token.Star && startsComprehension(p) ? parseLooseStarred(p) : parseStarOrNamed(p);
  if (p.token === Token.Comma)
    return tupleNode(p, start, parseElements(p, first, Token.RightParen, "`,` or `)`"), true);
  if (atComprehension(p)) return parseGenerator(p, start, first, true);
  p.expect(Token.RightParen, "`,` or `)`");
  if (first.kind === Kind.Starred) p.report("Unpacking with `*` needs a comma after it to make a tuple", first);
  return addParens(first);
}

/** The rest of a display, with its closing bracket. */
function parseElements(p: Parser, first: Expression, closing: Token, description: string): readonly Expression[] {
  let elts: readonly Expression[] = [first];
  while (p.eat(Token.Comma) && p.token !== closing) elts = append(elts, parseStarOrNamed(p));
  p.expect(closing, description);
  return elts;
}

export function parseBrackets(p: Parser): Expression {
  const start = p.take();
  let elts: readonly Expression[] = NONE;
  if (!p.eat(Token.RightBracket)) {
    const first = parseStarOrNamed(p);
    if (atComprehension(p)) return parseListOrSetComprehension(p, Kind.ListComp, start, first);
    elts = parseElements(p, first, Token.RightBracket, "`,` or `]`");
  }
  const node: List = {
    kind: Kind.List,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    elts,
    ctx: "load",
  };
  adoptAll(node, elts);
  return node;
}

export function parseBraces(p: Parser): Expression {
  const start = p.take();
  if (p.eat(Token.RightBrace)) return dictNode(p, start, NONE, NONE);
  if (p.token === Token.DoubleStar) return parseDict(p, start, null);
  const first = parseStarOrNamed(p);
  if (p.token !== Token.Colon) return parseSet(p, start, first);
  if (first.kind === Kind.Starred) p.report("A dictionary key cannot be unpacked with `*`", first);
  if (isBareWalrus(first)) p.report("An assignment expression as a dictionary key needs parentheses", first);
  return parseDict(p, start, first);
}

function parseSet(p: Parser, start: number, first: Expression): Expression {
  if (atComprehension(p)) {
    checkSetElements(p, [first]);
    return parseListOrSetComprehension(p, Kind.SetComp, start, first);
  }
  const elts = parseElements(p, first, Token.RightBrace, "`,` or `}`");
  checkSetElements(p, elts);
  const node: SetDisplay = {
    kind: Kind.SetDisplay,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    elts,
  };
  adoptAll(node, elts);
  return node;
}

function parseDict(p: Parser, start: number, firstKey: Expression | null): Expression {
  const firstStart = p.start();
  const isLoose = firstKey === null && startsComprehension(p) && p.eat(Token.DoubleStar);
  const firstValue = isLoose ? parseExpression(p) : parseDictValue(p, firstKey);
  if (atComprehension(p)) {
    if (firstKey === null) p.require(15, "Unpacking with `**` in a comprehension", p.rangeFrom(firstStart));
    return parseDictComprehension(p, start, firstKey, firstValue);
  }
  let keys: readonly (Expression | null)[] = [firstKey];
  let values: readonly Expression[] = [firstValue];
  while (p.eat(Token.Comma) && p.token !== Token.RightBrace) {
    const key = p.token === Token.DoubleStar ? null : parseExpression(p);
    keys = append(keys, key);
    values = append(values, parseDictValue(p, key));
  }
  p.expect(Token.RightBrace, "`,` or `}`");
  return dictNode(p, start, keys, values);
}

/** From the `:` or the `**` on. */
function parseDictValue(p: Parser, key: Expression | null): Expression {
  p.expect(key === null ? Token.DoubleStar : Token.Colon, "`:`");
  return key === null ? parseOperators(p, Power.BitOr) : parseExpression(p);
}

function dictNode(p: Parser, start: number, keys: Dict["keys"], values: Dict["values"]): Dict {
  const node: Dict = {
    kind: Kind.Dict,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    keys,
    values,
  };
  adoptAll(node, keys);
  adoptAll(node, values);
  return node;
}

function parseDictComprehension(p: Parser, start: number, key: Expression | null, value: Expression): Expression {
  const generators = parseClauses(p, value);
  p.expect(Token.RightBrace, "`}`");
  const node: DictComp = {
    kind: Kind.DictComp,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    key,
    value,
    generators,
  };
  adopt(node, key);
  adopt(node, value);
  adoptAll(node, generators);
  return node;
}

function parseListOrSetComprehension(
  p: Parser,
  kind: Kind.ListComp | Kind.SetComp,
  start: number,
  elt: Expression,
): Expression {
  const generators = parseClauses(p, elt);
  if (kind === Kind.ListComp) p.expect(Token.RightBracket, "`]`");
  else p.expect(Token.RightBrace, "`}`");
  const node: ListComp | SetComp = {
    kind,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    elt,
    generators,
  };
  adopt(node, elt);
  adoptAll(node, generators);
  return node;
}

export function parseGenerator(p: Parser, start: number, elt: Expression, isParenthesized: boolean): Expression {
  const generators = parseClauses(p, elt);
  if (isParenthesized) p.expect(Token.RightParen, "`)`");
  const node: GeneratorExp = {
    kind: Kind.GeneratorExp,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    elt,
    generators,
    isParenthesized,
  };
  adopt(node, elt);
  adoptAll(node, generators);
  return node;
}

function parseClauses(p: Parser, elt: Expression): readonly Comprehension[] {
  if (elt.kind === Kind.Starred) p.require(15, "Unpacking with `*` in a comprehension", elt);
  let clauses: readonly Comprehension[] = NONE;
  while (atComprehension(p)) clauses = append(clauses, parseClause(p));
  return clauses;
}

function parseClause(p: Parser): Comprehension {
  const start = p.start();
  const isAsync = p.eat(Token.Async);
  p.expect(Token.For, "`for`");
  const target = parseLoopTarget(p);
  const iter = parseOperators(p, Power.Or);
  let ifs: readonly Expression[] = NONE;
  while (p.eat(Token.If)) ifs = append(ifs, parseOperators(p, Power.Or));
  const node: Comprehension = {
    kind: Kind.Comprehension,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    isAsync,
    target,
    iter,
    ifs,
  };
  adopt(node, target);
  adopt(node, iter);
  adoptAll(node, ifs);
  if (isAsync) p.notable.push(node);
  return node;
}
