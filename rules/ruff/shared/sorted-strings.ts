import {
  commentsIn,
  type Expression,
  type Fix,
  Kind,
  type List,
  type Range,
  type RuleContext,
  range,
  type SetDisplay,
  type SourceText,
  type Str,
  safeIf,
  Token,
  type Tuple,
} from "burnish/plugin";

export type Order = (a: string, b: string) => number;
type Display = List | Tuple | SetDisplay;

/** A string of a display that spans lines, with the comments that move with it. */
interface Item extends Range {
  readonly string: Str;
  readonly above: readonly Range[];
  /** With the space before it. */
  readonly comment: string;
}

/** The elements, if they are all strings and are out of order. */
export function unsortedStrings(elements: readonly (Expression | null)[], order: Order): readonly Str[] | null {
  if (!elements.every((element) => element?.kind === Kind.Str)) return null;
  const isUnsorted = elements.some((each, index) => index > 0 && order(elements[index - 1].value, each.value) > 0);
  return isUnsorted ? elements : null;
}

/** Sorts a display of strings. The fix is unsafe if it is not clear which string a comment is about. */
export function sortDisplay(
  display: Display,
  strings: readonly Str[],
  order: Order,
  isSafe: boolean,
  context: RuleContext,
): Fix | null {
  const { source, edit, parsed } = context;
  if (strings.some(({ parts }) => parts.length > 1)) return null;
  const hasBrackets = display.kind !== Kind.Tuple || display.isParenthesized;
  if (!source.isMultiline(display)) {
    const sorted = strings.toSorted((a, b) => order(a.value, b.value)).map((each) => source.slice(each));
    const inside = hasBrackets ? range(display.start + 1, display.end - 1) : display;
    return safeIf(isSafe, "Sort the names", edit.replace(inside, sorted.join(", ")));
  }
  if (!hasBrackets || strings.some(({ parens }) => parens > 0)) return null;
  const items = itemsOf(display, strings, context);
  const isClear =
    commentsIn(parsed, display).every((comment) => source.indentationAt(comment.start) === null) &&
    items.every((item, index) => item.comment === "" || !sharesRow(source, item.string, strings[index + 1]));
  return safeIf(isSafe && isClear, "Sort the names", edit.replace(display, layOut(display, items, order, context)));
}

function sharesRow(source: SourceText, a: Range, b: Range | undefined): boolean {
  return b !== undefined && source.row(a.end) === source.row(b.start);
}

/** The comment at the end of a line goes with the first string on that line. */
function itemsOf(display: Display, strings: readonly Str[], { source, parsed }: RuleContext): Item[] {
  return strings.map((string, index) => {
    const previous: Range = strings[index - 1] ?? range(display.start, display.start);
    const lineEnd = Math.min(source.lineEnd(string.end), display.end);
    if (index > 0 && sharesRow(source, previous, string)) {
      return { start: string.start, end: string.end, string, above: [], comment: "" };
    }
    const above = commentsIn(parsed, range(Math.min(source.lineEnd(previous.end), string.start), string.start));
    const comment = commentsIn(parsed, range(string.end, lineEnd)).at(0);
    const text =
      comment && source.slice(range(parsed.tokens.ends[parsed.tokens.indexBefore(comment.start)], comment.end));
    return { start: (above[0] ?? string).start, end: (comment ?? string).end, string, above, comment: text ?? "" };
  });
}

function layOut(display: Display, items: readonly Item[], order: Order, context: RuleContext): string {
  const { source, edit, parsed } = context;
  const { lineEnding, indent } = edit.style;
  const margin = edit.indentationOf(display);
  const opening = source.slice(range(display.start, items[0].start)).trimEnd();
  const closing = closingOf(display, items[items.length - 1], margin, context);
  const endsInComma = parsed.tokens.kinds[parsed.tokens.indexBefore(display.end) - 1] === Token.Comma;
  const needsComma = endsInComma && !/^(?:\s|#.*)*,/.test(closing.replace(/#.*/g, ""));
  const sorted = items.toSorted((a, b) => order(a.string.value, b.string.value));
  const lines: string[] = [];
  sorted.forEach(({ string, above, comment }, index) => {
    for (const line of above) lines.push(source.slice(line));
    lines.push(source.slice(string) + (needsComma || index < items.length - 1 ? "," : "") + comment);
  });
  const endsInComment = sorted[sorted.length - 1].comment !== "";
  const gap = endsInComment && !/^[\r\n]/.test(closing) ? lineEnding + margin : "";
  return opening + lines.map((line) => lineEnding + margin + indent + line).join("") + gap + closing;
}

/** What follows the last string: its closing bracket, and any comments and comma on lines of their own. */
function closingOf(display: Display, last: Item, margin: string, { source, edit }: RuleContext): string {
  const { lineEnding, indent } = edit.style;
  const lineEnd = source.lineEnd(last.end);
  const text = source.slice(range(lineEnd >= display.end ? last.end : lineEnd, display.end));
  const ownLine = lineEnding + margin + source.text[display.end - 1];
  if (/^,?.$/.test(text)) return `,${ownLine}`;
  const depth = /^[\r\n]+([ \t]*)\S$/.exec(text)?.[1].length ?? 0;
  return depth > margin.length + indent.length ? ownLine : text;
}
