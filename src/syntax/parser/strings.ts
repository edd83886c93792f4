import { Kind } from "../kind.js";
import { StringFlag } from "../lexer/state.js";
import { findMalformedEscape } from "../strings.js";
import { Token } from "../tokens.js";
import type {
  Expression,
  FormatSpec,
  FString,
  InterpolatedPart,
  Interpolation,
  Quote,
  StringPart,
  TString,
} from "../tree.js";
import { parseValue } from "./expressions.js";
import { ConcatenationNode, InterpolatedTextNode, StringPartNode } from "./literal-nodes.js";
import { adopt, adoptAll, append, NONE } from "./nodes.js";
import type { Parser } from "./state.js";
import { checkOldField } from "./versions.js";

type Elements = InterpolatedPart["elements"];

const MOST_SPEC_DEPTH = 2;

/** Adjacent literals, which make one expression. */
export function parseStrings(p: Parser): Expression {
  const start = p.start();
  let parts: FString["parts"] = NONE;
  let inAny = 0;
  let inAll = -1;
  do {
    const flags = p.values[p.position];
    inAny |= flags;
    inAll &= flags;
    parts = append(parts, p.token === Token.String ? parsePlainPart(p, flags) : parseInterpolatedPart(p, flags));
  } while (p.token === Token.String || p.token === Token.InterpolatedStart);

  const mixed = inAny & ~inAll & (StringFlag.Template | StringFlag.Bytes);
  if (mixed !== 0) {
    const what =
      mixed & StringFlag.Template ? "A t-string can be joined only to t-strings" : "Bytes can be joined only to bytes";
    p.fail(what, p.rangeFrom(start));
  }
  let node: Expression;
  if (inAny & (StringFlag.Format | StringFlag.Template)) {
    node = {
      kind: inAny & StringFlag.Template ? Kind.TString : Kind.FString,
      start,
      end: p.end(),
      index: p.nodeCount++,
      parent: null,
      parens: 0,
      parts,
    } as FString | TString;
  } else {
    const kind = inAny & StringFlag.Bytes ? Kind.Bytes : Kind.Str;
    node = new ConcatenationNode(kind, start, p.end(), p.nodeCount++, parts as readonly StringPart[]);
  }
  adoptAll(node, parts);
  return node;
}

function quoteOf(flags: number): Quote {
  if (flags & StringFlag.Triple) return flags & StringFlag.DoubleQuoted ? '"""' : "'''";
  return flags & StringFlag.DoubleQuoted ? '"' : "'";
}

function prefixAt(text: string, start: number, quote: Quote): string {
  const mark = quote.charCodeAt(0);
  return text.charCodeAt(start) === mark
    ? ""
    : text.slice(start, start + (text.charCodeAt(start + 1) === mark ? 1 : 2));
}

function parsePlainPart(p: Parser, flags: number): StringPart {
  const start = p.take();
  const quote = quoteOf(flags);
  const prefix = prefixAt(p.text, start, quote);
  const part = new StringPartNode(start, p.end(), p.nodeCount++, prefix, quote, (flags & StringFlag.Raw) !== 0, p.text);
  if (flags & (StringFlag.Bytes | StringFlag.CodeEscape))
    checkBody(p, part.body, start + prefix.length + quote.length, flags);
  return part;
}

function checkBody(p: Parser, body: string, offset: number, flags: number): void {
  const isBytes = (flags & StringFlag.Bytes) !== 0;
  const wide = isBytes ? /[\x80-\u{10ffff}]/u.exec(body) : null;
  if (wide !== null) {
    const start = offset + wide.index;
    p.report("A bytes literal can hold only ASCII characters", { start, end: start + wide[0].length });
  } else if (!(flags & StringFlag.Raw) && body.includes("\\")) {
    const fault = findMalformedEscape(body, isBytes);
    if (fault !== null) p.report(fault.message, { start: offset + fault.start, end: offset + fault.end });
  }
}

function parseInterpolatedPart(p: Parser, flags: number): InterpolatedPart {
  const start = p.take();
  const quote = quoteOf(flags);
  const elements = parseElements(p, flags, 0);
  p.expect(Token.InterpolatedEnd, "the end of the string");
  const prefix = prefixAt(p.text, start, quote);
  const node: InterpolatedPart = {
    kind: Kind.InterpolatedPart,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    prefix,
    quote,
    isRaw: (flags & StringFlag.Raw) !== 0,
    elements,
  };
  adoptAll(node, elements);
  if (flags & StringFlag.Template) p.require(14, "A t-string", node);
  return node;
}

/** `specDepth` counts the format specs of this string that the elements stand in. */
function parseElements(p: Parser, flags: number, specDepth: number): Elements {
  let elements: Elements = NONE;
  for (;;) {
    if (p.token === Token.LeftBrace) elements = append(elements, parseField(p, flags, specDepth));
    else if (p.token === Token.InterpolatedText) {
      const start = p.take();
      const style = { isRaw: (flags & StringFlag.Raw) !== 0, hasDoubledBraces: specDepth === 0 };
      checkBody(p, p.text.slice(start, p.end()), start, flags);
      elements = append(elements, new InterpolatedTextNode(start, p.end(), p.nodeCount++, p.text, style));
    } else return elements;
  }
}

function parseField(p: Parser, flags: number, specDepth: number): Interpolation {
  const opening = p.position;
  const start = p.take();
  const expression = parseValue(p);
  const isDebug = p.eat(Token.Equal);
  if (isDebug) p.require(8, "`=` in an f-string's replacement field", { start: p.end() - 1, end: p.end() });
  const debugText = isDebug ? p.text.slice(start + 1, p.start()).replace(/\r\n?/g, "\n") : "";
  if (p.version < 12 && flags & StringFlag.Format) checkOldField(p, opening, p.position, quoteOf(flags));
  const conversion = p.token === Token.Exclamation ? parseConversion(p) : null;
  const formatSpec = p.eat(Token.Colon) ? parseFormatSpec(p, flags, specDepth + 1) : null;
  p.expect(Token.RightBrace, "`}`");
  if (specDepth > MOST_SPEC_DEPTH) p.fail("Format specs are nested too deeply", p.rangeFrom(start));
  if (specDepth === MOST_SPEC_DEPTH) p.require(12, "A field in the format spec of a nested field", p.rangeFrom(start));
  const node: Interpolation = {
    kind: Kind.Interpolation,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    expression,
    isDebug,
    debugText,
    conversion,
    formatSpec,
  };
  adopt(node, expression);
  adopt(node, formatSpec);
  return node;
}

function parseConversion(p: Parser): Interpolation["conversion"] {
  const start = p.take();
  if (p.token !== Token.Name) p.expected("`r`, `s` or `a`");
  const { id, ...name } = p.identifier();
  if (name.start > start + 1) p.report("No space is allowed between `!` and the conversion", p.rangeFrom(start));
  if (p.start() > name.end) p.require(12, "Space after a conversion", { start: name.end, end: p.start() });
  return id === "r" || id === "s" || id === "a" ? id : p.fail("A conversion must be `!r`, `!s` or `!a`", name);
}

function parseFormatSpec(p: Parser, flags: number, specDepth: number): FormatSpec {
  const start = p.end();
  const elements = parseElements(p, flags, specDepth);
  const node: FormatSpec = { kind: Kind.FormatSpec, start, end: p.end(), index: p.nodeCount++, parent: null, elements };
  adoptAll(node, elements);
  return node;
}
