// Chooses a string's quotes: the preferred ones, unless others need fewer escapes or only others are legal.
import type { Range } from "../../source/range.js";
import { Kind } from "../../syntax/kind.js";
import type { InterpolatedPart, Interpolation, Quote } from "../../syntax/tree.js";
import { someNode } from "../../syntax/walk.js";
import type { Context } from "../context.js";
import type { Elements, Part } from "./shape.js";

export type Mark = '"' | "'";

const QUOTE = /["']/;

export function markOf(quote: Quote): Mark {
  return quote === '"' || quote === '"""' ? '"' : "'";
}

export function opposite(quote: Quote): Mark {
  return markOf(quote) === '"' ? "'" : '"';
}

export function chooseQuote(cx: Context, part: Part, isDocstring = false): Quote {
  const preferred = preferredMark(cx, part, isDocstring);
  if (preferred === null) return part.quote;
  const isTriple = part.quote.length === 3;
  if (!isTriple && !part.isRaw) {
    return part.kind === Kind.StringPart && !QUOTE.test(part.body)
      ? preferred
      : leastEscaped(literalTexts(cx, part), preferred);
  }
  if (preferred === markOf(part.quote)) return part.quote;
  // Escapes are neither added to these nor taken from them.
  if (literalTexts(cx, part).some((text) => wouldEndEarly(text, preferred, isTriple, part.isRaw))) return part.quote;
  return !isTriple ? preferred : preferred === '"' ? '"""' : "'''";
}

/** The quote to use if the text allows it, or null if the part must keep its own. */
export function preferredMark(cx: Context, part: Part, isDocstring = false): Mark | null {
  const { field, options } = cx;
  const hasFreeNesting = options.targetVersion >= 12;
  const isPreserving = options.quoteStyle === "preserve";
  const isTriple = part.quote.length === 3;
  if (field !== null) {
    if (field.isNested && !hasFreeNesting) return null;
    const alternates = !hasFreeNesting || (!isPreserving && options.nestedStringQuoteStyle === "alternating");
    if (alternates && (field.quote.length === 1 || isTriple)) return opposite(field.quote);
  }
  if (isPreserving || (part.kind === Kind.InterpolatedPart && mustKeepQuotes(cx, part))) return null;
  if (isTriple) return cx.docstringQuote === null ? '"' : opposite(cx.docstringQuote);
  return isDocstring || options.quoteStyle === "double" ? '"' : "'";
}

export function leastEscaped(texts: readonly string[], preferred: Mark): Mark {
  let surplus = 0;
  for (const text of texts) surplus += occurrences(text, '"') - occurrences(text, "'");
  return surplus === 0 ? preferred : surplus > 0 ? "'" : '"';
}

function occurrences(text: string, mark: Mark): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

function wouldEndEarly(text: string, mark: Mark, isTriple: boolean, isRaw: boolean): boolean {
  if (!text.includes(mark)) return false;
  const unescaped = text.replace(isRaw ? /\\./gs : /\\["\\]/g, "_");
  return !isTriple ? unescaped.includes(mark) : unescaped.endsWith(mark) || unescaped.includes(mark.repeat(3));
}

/** The spelling of the literal text of a part, with that of the format specs that are rewritten. */
export function literalTexts(cx: Context, part: Part): string[] {
  return part.kind === Kind.StringPart ? [part.body] : textsIn(cx, part.elements);
}

function textsIn(cx: Context, elements: Elements): string[] {
  return elements.flatMap((element) => {
    if (element.kind === Kind.InterpolatedText) return cx.text.slice(element.start, element.end);
    return element.formatSpec === null || element.isDebug ? [] : textsIn(cx, element.formatSpec.elements);
  });
}

/** Whether a field holds quotes that cannot be changed or escaped, and that would clash with other outer ones. */
export function mustKeepQuotes(cx: Context, part: InterpolatedPart): boolean {
  const clash = opposite(part.quote).repeat(part.quote.length);
  if (!cx.text.slice(part.start, part.end).includes(clash)) return false;
  const isOld = cx.options.targetVersion < 12 && !/t/i.test(part.prefix);
  const holds = ({ start, end }: Range, quote: string): boolean =>
    cx.text.slice(start, end).replace(/\\./g, "").includes(quote);
  // Strings two levels down keep their quotes. If they reuse this part's, it needs Python 3.12 whichever it has.
  const keepsClash = (field: Interpolation): boolean =>
    !holds(field.expression, part.quote) &&
    (cx.field !== null
      ? holds(field.expression, clash)
      : someNode(field.expression, (node) => node.kind === Kind.Interpolation && holds(node.expression, clash)));
  const clashesInExpression = (field: Interpolation): boolean =>
    field.isDebug
      ? holds(field, clash)
      : keepsClash(field) ||
        someNode(field.expression, (node) => {
          if (node.kind === Kind.StringPart) return node.quote.length === 3 && node.body.includes(clash);
          const isInTriple = node.parent?.kind === Kind.InterpolatedPart && node.parent.quote.length === 3;
          return (
            isInTriple && node.kind === Kind.InterpolatedText && cx.text.slice(node.start, node.end).includes(clash)
          );
        });
  const clashes = (elements: Elements, isInDebug: boolean): boolean =>
    elements.some((element) => {
      if (element.kind === Kind.InterpolatedText) return isInDebug && holds(element, clash);
      if (isOld && clashesInExpression(element)) return true;
      return element.formatSpec !== null && clashes(element.formatSpec.elements, isInDebug || element.isDebug);
    });
  return clashes(part.elements, false);
}
