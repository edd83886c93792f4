import { isExpression, isPattern, isStatement } from "../syntax/categories.js";
import { isKeyword } from "../syntax/identifiers.js";
import { Kind } from "../syntax/kind.js";
import { dottedName, withoutCall } from "../syntax/navigation.js";
import type { PythonVersion } from "../syntax/parsed.js";
import type { Expression, Node, Quote, With } from "../syntax/tree.js";
import { bracketed, type Code, parseCode } from "./code.js";
import { decline } from "./decline.js";
import { hasLineBreak, scanFragment } from "./fragment.js";
import { accepts, slotOf } from "./precedence.js";

const SINGLE_TARGETS = new Set([Kind.Name, Kind.Attribute, Kind.Subscript]);
const PATTERN_LITERALS = new Set([Kind.Str, Kind.Bytes, Kind.NumberLiteral, Kind.BooleanLiteral, Kind.None]);

/** The tree that code is put into: a file's, or a template's. */
export interface Destination {
  readonly text: string;
  readonly version: PythonVersion;
  /** Whether the whole is an expression that will be placed in its turn, so that its line breaks can wait. */
  readonly isUnplaced: boolean;
  /** False spares climbing the tree. */
  mayBeInString(node: Node): boolean;
}

/** The text that means `code` when it stands in the place of `node`. Declines if there is none. */
export function place(code: Code, node: Expression, destination: Destination): string {
  if (!fitsNarrowGrammar(code, node, destination.version)) decline();
  const isInString = destination.mayBeInString(node);
  const needsBrackets =
    !accepts(slotOf(node, destination.version), code.precedence) ||
    (!destination.isUnplaced && breaksLine(code.text, node, destination.text)) ||
    (isInString && endsField(code.text, node, destination.text));
  const { text } = needsBrackets ? bracketed(code) : code;
  return isInString ? fitIntoStrings(text, node, destination) : text;
}

/** Targets, patterns, and decorators before 3.9, take only a few forms of expression, which brackets cannot widen. */
function fitsNarrowGrammar(code: Code, node: Expression, version: PythonVersion): boolean {
  const isTarget = "ctx" in node && node.ctx !== "load";
  if (isTarget && !isPlainName(code.text) && !fitsTarget(parseCode(code.text)?.root ?? node, node)) return false;
  const owner = node.parent?.kind;
  const isValue = owner === Kind.MatchValue || owner === Kind.MatchMapping;
  if (!isValue && owner !== Kind.MatchClass && !(owner === Kind.Decorator && version < 9)) return true;
  const root = parseCode(code.text)?.root;
  if (root === undefined || root.parens > 0) return false;
  if (!isValue) return dottedName(owner === Kind.Decorator ? withoutCall(root) : root) !== null;
  // A bare name would capture the subject instead of being compared with it.
  if (root.kind === Kind.Attribute) return dottedName(root) !== null;
  return PATTERN_LITERALS.has(root.kind === Kind.UnaryOp && root.op === "-" ? root.operand.kind : root.kind);
}

function fitsTarget(root: Expression, node: Expression): boolean {
  const owner = node.parent?.kind;
  if (owner === Kind.NamedExpr || owner === Kind.TypeAlias) return root.kind === Kind.Name;
  if (owner === Kind.AnnAssign || owner === Kind.AugAssign) return SINGLE_TARGETS.has(root.kind);
  const mayUnpack = "ctx" in node && node.ctx === "store";
  const isTarget = (each: Expression): boolean => {
    if (each.kind === Kind.Starred) return mayUnpack && isTarget(each.value);
    return each.kind === Kind.Tuple || each.kind === Kind.List
      ? each.elts.every(isTarget)
      : SINGLE_TARGETS.has(each.kind);
  };
  return isTarget(root);
}

function isPlainName(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text) && !isKeyword(text);
}

function breaksLine(code: string, node: Expression, text: string): boolean {
  return hasLineBreak(code) && enclosure(node, text) === null && scanFragment(code).hasLooseBreak;
}

/** In an f-string field, a colon outside brackets would start the format spec. */
function endsField(code: string, node: Expression, text: string): boolean {
  return code.includes(":") && enclosure(node, text)?.kind === Kind.Interpolation && scanFragment(code).hasLooseColon;
}

/** The nearest node whose brackets, of any kind, stand around `node`. */
function enclosure(node: Node, text: string): Node | null {
  for (let at = node; at.parent !== null && !isStatement(at); at = at.parent) {
    if ((isExpression(at) || isPattern(at)) && at.parens > 0) return at;
    if (encloses(at.parent, at, text)) return at.parent;
  }
  return null;
}

function encloses(parent: Node, child: Node, text: string): boolean {
  switch (parent.kind) {
    case Kind.Arguments:
    case Kind.List:
    case Kind.SetDisplay:
    case Kind.Dict:
    case Kind.ListComp:
    case Kind.SetComp:
    case Kind.DictComp:
    case Kind.TypeParams:
    case Kind.Interpolation:
      return true;
    case Kind.Tuple:
    case Kind.GeneratorExp:
      return parent.isParenthesized;
    case Kind.Subscript:
      return parent.slice === child;
    case Kind.ParameterList:
      return parent.parent?.kind === Kind.FunctionDef;
    case Kind.With:
      return hasBracketedItems(parent, text);
    case Kind.Str:
      return parent.parts[0].quote.length === 3;
    default:
      return false;
  }
}

function hasBracketedItems(statement: With, text: string): boolean {
  return /^(?:async\s+)?with\s*\(/.test(text.slice(statement.start, statement.items[0].start));
}

/** The quotes of the string annotations and f-strings around a node, innermost first. */
export function enclosingQuotes(node: Node): { quote: Quote; isAnnotation: boolean }[] {
  const quotes = [];
  for (let at = node.parent; at !== null && !isStatement(at); at = at.parent) {
    if (at.kind === Kind.InterpolatedPart) quotes.push({ quote: at.quote, isAnnotation: false });
    else if (at.kind === Kind.Str) quotes.push({ quote: at.parts[0].quote, isAnnotation: true });
  }
  return quotes;
}

/** Changes the quotes in `code` so that it can stand inside the strings around `node`. Declines if it cannot. */
export function fitIntoStrings(code: string, node: Node, { text, version }: Destination): string {
  const original = text.slice(node.start, node.end);
  const binding: Quote[] = [];
  let fitted = code;
  for (const { quote, isAnnotation } of enclosingQuotes(node)) {
    // If what is there already breaks the old limits on f-strings, the file has no use for them.
    if (!isAnnotation && clashes(original, quote)) continue;
    // A quote at the very end would run into triple quotes, too.
    if (isAnnotation && fitted.endsWith(quote[0])) fitted = withoutQuote(fitted, quote[0]);
    else if (fitted.includes(quote)) fitted = withoutQuote(fitted, quote);
    if (isAnnotation && fitted.endsWith(quote[0])) decline();
    if (isAnnotation || version < 12) binding.push(quote);
  }
  return binding.some((quote) => clashes(fitted, quote)) ? decline() : fitted;
}

function clashes(code: string, quote: Quote): boolean {
  if (code.includes(quote) || code.includes("\\")) return true;
  if (quote.length === 1) return hasLineBreak(code);
  return code.includes("#") && hasLineBreak(code);
}

/** Gives the other kind of quote to each literal that has this one, where that needs no escapes. */
function withoutQuote(code: string, quote: string): string {
  const [mark] = quote;
  const other = mark === '"' ? "'" : '"';
  let result = "";
  let done = 0;
  for (const { start, end } of scanFragment(code).strings) {
    const literal = code.slice(start, end);
    const [, prefix, opening, body] = /^(\w*)("""|'''|"|')(.*)\2$/s.exec(literal) ?? [];
    if (!opening?.includes(quote) || body.includes(mark) || body.includes(other)) continue;
    result += code.slice(done, start) + prefix + other.repeat(opening.length) + body + other.repeat(opening.length);
    done = end;
  }
  return result + code.slice(done);
}
