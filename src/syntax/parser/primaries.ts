import { Kind } from "../kind.js";
import { Char } from "../lexer/characters.js";
import { NumberType } from "../lexer/state.js";
import { Token } from "../tokens.js";
import type {
  Arguments,
  Attribute,
  Call,
  Expression,
  Identifier,
  Keyword,
  Name,
  NumberLiteral,
  Slice,
  Subscript,
} from "../tree.js";
import { atComprehension, parseBraces, parseBrackets, parseGenerator, parseParentheses } from "./displays.js";
import { parseExpression, parseLooseStarred, parseNamed } from "./expressions.js";
import { adopt, adoptAll, append, NONE, nameNode, tupleNode } from "./nodes.js";
import type { Parser } from "./state.js";
import { parseStrings } from "./strings.js";
import { checkIndex, isBareWalrus } from "./versions.js";

/** CPython's default for `sys.set_int_max_str_digits`, which holds for literals too. */
const MOST_DIGITS = 4300;

/** An atom with the attributes, calls and subscripts that follow it. */
export function parsePrimary(p: Parser): Expression {
  const start = p.starts[p.position];
  let value = p.token === Token.Name ? parseName(p) : parseAtom(p);
  for (;;) {
    const { token } = p;
    if (token === Token.Dot) value = parseAttribute(p, start, value);
    else if (token === Token.LeftParen) value = parseCall(p, start, value);
    else if (token === Token.LeftBracket) value = parseSubscript(p, start, value);
    else return value;
  }
}

export function parseName(p: Parser): Name {
  const at = p.position++;
  p.token = p.kinds[at + 1];
  return nameNode(p, p.starts[at], p.ends[at], p.names[p.values[at]], "load");
}

function parseAtom(p: Parser): Expression {
  switch (p.token) {
    case Token.String:
    case Token.InterpolatedStart:
      return parseStrings(p);
    case Token.Number:
      return parseNumber(p);
    case Token.LeftParen:
      return parseParentheses(p);
    case Token.LeftBracket:
      return parseBrackets(p);
    case Token.LeftBrace:
      return parseBraces(p);
    default:
      return parseConstant(p);
  }
}

export function parseConstant(p: Parser): Expression {
  const { token } = p;
  if (token === Token.None || token === Token.Ellipsis) {
    const start = p.take();
    return {
      kind: token === Token.None ? Kind.None : Kind.Ellipsis,
      start,
      end: p.end(),
      index: p.nodeCount++,
      parent: null,
      parens: 0,
    };
  }
  if (token === Token.True || token === Token.False) {
    const start = p.take();
    return {
      kind: Kind.BooleanLiteral,
      start,
      end: p.end(),
      index: p.nodeCount++,
      parent: null,
      parens: 0,
      value: token === Token.True,
    };
  }
  if (token === Token.Yield || token === Token.Lambda || token === Token.Not || token === Token.Await) {
    p.fail(`This \`${p.text.slice(p.start(), p.ends[p.position])}\` expression needs parentheses`, p.tokenRange());
  }
  if (token === Token.Star) p.fail("Unpacking with `*` is not allowed here", p.tokenRange());
  return p.expected("an expression");
}

export function parseNumber(p: Parser): NumberLiteral {
  const numberType = p.values[p.position];
  const start = p.take();
  const type = numberType === NumberType.Int ? "int" : numberType === NumberType.Float ? "float" : "complex";
  const end = p.end();
  if (end - start > MOST_DIGITS && numberType === NumberType.Int) checkDigits(p, start, end);
  const value =
    end === start + 1 ? p.text.charCodeAt(start) - Char.Zero : numberValue(p.text.slice(start, end), numberType);
  return { kind: Kind.NumberLiteral, start, end, index: p.nodeCount++, parent: null, parens: 0, type, value };
}

function checkDigits(p: Parser, start: number, end: number): void {
  const digits = p.text.slice(start, end).replaceAll("_", "");
  if (digits.length > MOST_DIGITS && digits[0] !== "0")
    p.reject(`A decimal integer can have at most ${MOST_DIGITS} digits; write it in hexadecimal`, { start, end });
}

function numberValue(spelling: string, type: NumberType): number | bigint {
  const digits = spelling.length > 2 && spelling.includes("_") ? spelling.replaceAll("_", "") : spelling;
  if (type !== NumberType.Int) return Number.parseFloat(digits);
  const value = Number(digits);
  return value <= Number.MAX_SAFE_INTEGER ? value : BigInt(digits);
}

export function parseAttribute(p: Parser, start: number, value: Expression): Attribute {
  p.advance();
  const attr = p.identifier();
  const node: Attribute = {
    kind: Kind.Attribute,
    start,
    end: attr.end,
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    value,
    attr,
    ctx: "load",
  };
  adopt(node, value);
  return node;
}

function parseCall(p: Parser, start: number, func: Expression): Expression {
  const list = parseArguments(p, true);
  const node: Call = {
    kind: Kind.Call,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    func,
    arguments: list,
  };
  adopt(node, func);
  adopt(node, list);
  return node;
}

export function parseArguments(p: Parser, isCall: boolean): Arguments {
  const start = p.take();
  let args: readonly Expression[] = NONE;
  let keywords: readonly Keyword[] = NONE;
  let hasDoubleStar = false;
  while (p.token !== Token.RightParen) {
    const { token, position } = p;
    const itemStart = p.starts[position];
    if (token === Token.DoubleStar || (token === Token.Name && p.kinds[position + 1] === Token.Equal)) {
      const name = p.token === Token.Name ? p.boundIdentifier() : null;
      hasDoubleStar ||= name === null;
      keywords = append(keywords, parseKeyword(p, itemStart, name));
    } else {
      let value = token === Token.Star ? parseLooseStarred(p) : parseNamed(p);
      if (atComprehension(p))
        value = parseBareGenerator(p, itemStart, value, isCall && args.length + keywords.length === 0);
      if (p.token === Token.Equal) keywords = append(keywords, parseKeyword(p, itemStart, keywordName(p, value)));
      else {
        if (keywords.length > 0) checkAfterKeyword(p, value, hasDoubleStar);
        args = append(args, value);
      }
    }
    if (!p.eat(Token.Comma)) break;
  }
  p.expect(Token.RightParen, "`,` or `)`");
  const node: Arguments = {
    kind: Kind.Arguments,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    args,
    keywords,
  };
  adoptAll(node, args);
  adoptAll(node, keywords);
  if (keywords.length > 1) p.notable.push(node);
  return node;
}

/** From the `=` or the `**` on. */
function parseKeyword(p: Parser, start: number, name: Identifier | null): Keyword {
  p.advance();
  const value = parseExpression(p);
  const node: Keyword = { kind: Kind.Keyword, start, end: p.end(), index: p.nodeCount++, parent: null, name, value };
  adopt(node, value);
  return node;
}

/** Python 3.7 allowed `f((a)=1)`. */
function keywordName(p: Parser, name: Expression): Identifier {
  if (name.kind !== Kind.Name) p.fail("Only a name can stand before the `=` of an argument", name);
  if (p.version >= 8) {
    p.reportVersion(
      `Parentheses around a keyword argument's name were dropped in Python 3.8, and the target is Python 3.${p.version}`,
      name,
    );
  }
  return { start: name.start, end: name.end, id: name.id };
}

function parseBareGenerator(p: Parser, start: number, elt: Expression, isFirstOfCall: boolean): Expression {
  const node = parseGenerator(p, start, elt, false);
  if (isBareWalrus(elt)) p.require(9, "An assignment expression without parentheses in a call's generator", elt);
  if (!isFirstOfCall || p.token === Token.Comma) {
    p.report("A generator expression needs its own parentheses unless it is all that a call's hold", node);
  }
  return node;
}

function checkAfterKeyword(p: Parser, value: Expression, hasDoubleStar: boolean): void {
  if (value.kind !== Kind.Starred) p.report("Positional arguments must come before keyword arguments", value);
  else if (hasDoubleStar) p.report("Arguments unpacked with `*` must come before those unpacked with `**`", value);
}

function parseSubscript(p: Parser, start: number, value: Expression): Expression {
  p.advance();
  const sliceStart = p.start();
  const isStarred = p.token === Token.Star;
  let slice = parseSlice(p);
  if (p.token === Token.Comma || isStarred) {
    let elts: readonly Expression[] = [slice];
    while (p.eat(Token.Comma) && p.token !== Token.RightBracket) elts = append(elts, parseSlice(p));
    slice = tupleNode(p, sliceStart, elts, false);
  }
  p.expect(Token.RightBracket, "`,` or `]`");
  if (p.version < 11) checkIndex(p, slice);
  const node: Subscript = {
    kind: Kind.Subscript,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    value,
    slice,
    ctx: "load",
  };
  adopt(node, value);
  adopt(node, slice);
  return node;
}

function parseSlice(p: Parser): Expression {
  if (p.token === Token.Star) return parseLooseStarred(p);
  const start = p.start();
  const lower = p.token === Token.Colon ? null : parseNamed(p);
  if (lower !== null && p.token !== Token.Colon) return lower;
  if (lower !== null && isBareWalrus(lower)) p.report("An assignment expression in a slice needs parentheses", lower);
  p.advance();
  const upper = parseSliceBound(p);
  const step = p.eat(Token.Colon) ? parseSliceBound(p) : null;
  const node: Slice = {
    kind: Kind.Slice,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    parens: 0,
    lower,
    upper,
    step,
  };
  adopt(node, lower);
  adopt(node, upper);
  adopt(node, step);
  return node;
}

function parseSliceBound(p: Parser): Expression | null {
  const { token } = p;
  return token === Token.Colon || token === Token.Comma || token === Token.RightBracket ? null : parseExpression(p);
}
