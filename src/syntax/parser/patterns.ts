import { Kind } from "../kind.js";
import { Token } from "../tokens.js";
import type {
  Expression,
  Identifier,
  MatchAs,
  MatchClass,
  MatchMapping,
  MatchOr,
  MatchSequence,
  MatchValue,
  Pattern,
  PatternArguments,
  PatternKeyword,
} from "../tree.js";
import { binaryNode, unaryNode } from "./expressions.js";
import { addParens, adopt, adoptAll, append, NONE } from "./nodes.js";
import { parseAttribute, parseConstant, parseName, parseNumber } from "./primaries.js";
import type { Parser } from "./state.js";
import { parseStrings } from "./strings.js";

/** What follows `case`: a pattern, or a sequence without brackets. */
export function parseCasePattern(p: Parser): Pattern {
  const start = p.start();
  const first = parseSequenceItem(p);
  if (p.token !== Token.Comma) return checkNotStar(p, first);
  let patterns: readonly Pattern[] = [first];
  while (p.eat(Token.Comma) && !p.at(Token.Colon) && !p.at(Token.If)) {
    patterns = append(patterns, parseSequenceItem(p));
  }
  return sequenceNode(p, start, patterns);
}

function checkNotStar(p: Parser, pattern: Pattern): Pattern {
  if (pattern.kind === Kind.MatchStar) p.reject("A `*` pattern is allowed only in a sequence", pattern);
  return pattern;
}

function parseSequenceItem(p: Parser): Pattern {
  if (p.token !== Token.Star) return parsePattern(p);
  const start = p.take();
  const name = parseCaptureName(p);
  return { kind: Kind.MatchStar, start, end: p.end(), index: p.nodeCount++, parent: null, parens: 0, name };
}

/** Null for `_`. */
function parseCaptureName(p: Parser): Identifier | null {
  const name = p.boundIdentifier();
  return name.id === "_" ? null : name;
}

function parseRequiredName(p: Parser): Identifier {
  const name = p.boundIdentifier();
  if (name.id === "_") p.report("`_` captures nothing, so it cannot be used here", name);
  return name;
}

function parsePattern(p: Parser): Pattern {
  const start = p.start();
  const pattern = parseAlternatives(p);
  return p.eat(Token.As) ? asNode(p, start, pattern, parseRequiredName(p)) : pattern;
}

function asNode(p: Parser, start: number, pattern: Pattern | null, name: Identifier | null): Pattern {
  const node: MatchAs = {
    kind: Kind.MatchAs,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    pattern,
    name,
  };
  adopt(node, pattern);
  return node;
}

function parseAlternatives(p: Parser): Pattern {
  const start = p.start();
  const patterns = [parseClosedPattern(p)];
  while (p.eat(Token.Pipe)) patterns.push(parseClosedPattern(p));
  if (patterns.length === 1) return patterns[0];
  const node: MatchOr = {
    kind: Kind.MatchOr,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    patterns,
  };
  adoptAll(node, patterns);
  return node;
}

function parseClosedPattern(p: Parser): Pattern {
  const { token } = p;
  const start = p.start();
  if (token === Token.LeftParen || token === Token.LeftBracket) return parseBracketed(p);
  if (token === Token.LeftBrace) return parseMapping(p);
  if (token === Token.None || token === Token.True || token === Token.False) {
    p.advance();
    return {
      kind: Kind.MatchSingleton,
      start,
      end: p.end(),
      index: p.nodeCount++,
      parent: null,
      parens: 0,
      value: token === Token.None ? null : token === Token.True,
    };
  }
  if (p.atSoftKeyword("_") || (token === Token.Name && p.peek() !== Token.Dot && p.peek() !== Token.LeftParen)) {
    return asNode(p, start, null, parseCaptureName(p));
  }
  const value = parseValue(p);
  if (token === Token.Name && p.token === Token.LeftParen) return parseClass(p, value);
  const node: MatchValue = {
    kind: Kind.MatchValue,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    value,
  };
  adopt(node, value);
  return node;
}

/** A literal or a dotted name. */
function parseValue(p: Parser): Expression {
  const start = p.start();
  if (p.token === Token.Name) {
    let value: Expression = parseName(p);
    while (p.at(Token.Dot)) value = parseAttribute(p, start, value);
    return value;
  }
  if (p.token !== Token.String && p.token !== Token.InterpolatedStart) return parseNumeric(p);
  const value = parseStrings(p);
  if (value.kind === Kind.FString || value.kind === Kind.TString) {
    p.reject("A pattern cannot be an f-string or a t-string", value);
  }
  return value;
}

function parseNumeric(p: Parser): Expression {
  const start = p.start();
  const sign = p.eat(Token.Minus) ? "-" : p.eat(Token.Plus) ? "+" : null;
  if (p.token !== Token.Number) p.expected(sign === null ? "a pattern" : "a number");
  const real = parseNumber(p);
  const left = sign === null ? real : unaryNode(p, start, sign, real);
  if (sign === "+") p.require(15, "A `+` sign in a pattern", left);
  const operator = p.token;
  if (!p.eat(Token.Plus) && !p.eat(Token.Minus)) return left;
  if (p.token !== Token.Number) p.expected("an imaginary number");
  const imaginary = parseNumber(p);
  if (real.type === "complex") p.report("A complex pattern must start with a real number", left);
  else if (imaginary.type !== "complex") p.report("A complex pattern must end with an imaginary number", imaginary);
  return binaryNode(p, start, left, operator, imaginary);
}

function parseBracketed(p: Parser): Pattern {
  const closing = p.token === Token.LeftParen ? Token.RightParen : Token.RightBracket;
  const start = p.take();
  let patterns: readonly Pattern[] = NONE;
  while (p.token !== closing) {
    patterns = append(patterns, parseSequenceItem(p));
    if (patterns.length === 1 && closing === Token.RightParen && p.eat(closing)) {
      return addParens(checkNotStar(p, patterns[0]));
    }
    if (!p.eat(Token.Comma)) break;
  }
  p.expect(closing, closing === Token.RightParen ? "`,` or `)`" : "`,` or `]`");
  return sequenceNode(p, start, patterns);
}

function sequenceNode(p: Parser, start: number, patterns: readonly Pattern[]): Pattern {
  const node: MatchSequence = {
    kind: Kind.MatchSequence,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    patterns,
  };
  adoptAll(node, patterns);
  return node;
}

function parseMapping(p: Parser): Pattern {
  const start = p.take();
  let keys: readonly Expression[] = NONE;
  let patterns: readonly Pattern[] = NONE;
  let rest: Identifier | null = null;
  while (p.token !== Token.RightBrace) {
    if (rest !== null) p.expected("`}` after the `**` pattern");
    if (p.eat(Token.DoubleStar)) rest = parseRequiredName(p);
    else {
      keys = append(keys, parseKey(p));
      p.expect(Token.Colon, "`:`");
      patterns = append(patterns, parsePattern(p));
    }
    if (!p.eat(Token.Comma)) break;
  }
  p.expect(Token.RightBrace, "`,` or `}`");
  const node: MatchMapping = {
    kind: Kind.MatchMapping,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    keys,
    patterns,
    rest,
  };
  adoptAll(node, keys);
  adoptAll(node, patterns);
  return node;
}

function parseKey(p: Parser): Expression {
  if (p.token === Token.None || p.token === Token.True || p.token === Token.False) return parseConstant(p);
  const key = parseValue(p);
  if (key.kind === Kind.Name) p.report("A key in a mapping pattern must be a literal or a dotted name", key);
  return key;
}

function parseClass(p: Parser, cls: Expression): Pattern {
  const { start } = cls;
  const list = parseClassArguments(p);
  const node: MatchClass = {
    kind: Kind.MatchClass,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    cls,
    arguments: list,
  };
  adopt(node, cls);
  adopt(node, list);
  return node;
}

function parseClassArguments(p: Parser): PatternArguments {
  const start = p.take();
  let patterns: readonly Pattern[] = NONE;
  let keywords: readonly PatternKeyword[] = NONE;
  while (p.token !== Token.RightParen) {
    if (p.token === Token.Name && p.peek() === Token.Equal) keywords = append(keywords, parseClassKeyword(p));
    else {
      const pattern = parsePattern(p);
      if (keywords.length > 0) p.fail("Positional patterns must come before keyword patterns", pattern);
      patterns = append(patterns, pattern);
    }
    if (!p.eat(Token.Comma)) break;
  }
  p.expect(Token.RightParen, "`,` or `)`");
  const node: PatternArguments = {
    kind: Kind.PatternArguments,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    patterns,
    keywords,
  };
  adoptAll(node, patterns);
  adoptAll(node, keywords);
  return node;
}

function parseClassKeyword(p: Parser): PatternKeyword {
  const start = p.start();
  const name = p.boundIdentifier();
  p.advance();
  const pattern = parsePattern(p);
  const node: PatternKeyword = {
    kind: Kind.PatternKeyword,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    name,
    pattern,
  };
  adopt(node, pattern);
  return node;
}
