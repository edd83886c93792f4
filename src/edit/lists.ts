import type { Range } from "../source/range.js";
import type { SourceText } from "../source/text.js";
import { argumentsInOrder } from "../syntax/arguments.js";
import { isExpression } from "../syntax/categories.js";
import { commentsIn, hasComments } from "../syntax/comments.js";
import { Kind } from "../syntax/kind.js";
import type { Parsed } from "../syntax/parsed.js";
import { Token, type Tokens } from "../syntax/tokens.js";
import type { Call, ClassDef, Node, Parameter, ParameterList } from "../syntax/tree.js";
import { decline } from "./decline.js";
import type { Edit } from "./fix.js";

/** Adds an argument after the positional ones, and before any keywords. */
export function addArgument(tokens: Tokens, call: Call | ClassDef, argument: string): Edit[] {
  const insert = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });
  if (call.arguments === null) {
    return call.kind === Kind.ClassDef ? [insert((call.typeParams ?? call.name).end, `(${argument})`)] : [];
  }
  const { args, keywords, start } = call.arguments;
  const last = args.at(-1);
  if (keywords.length > 0) {
    const isPositional = !/^(?:\*\*|[^\s=()[\]{}"']+\s*=(?!=))/.test(argument);
    if (isPositional && last !== undefined && last.start > keywords[0].start) decline();
    return [insert(keywords[0].start, `${argument}, `)];
  }
  if (last === undefined) return [insert(start + 1, argument)];
  const isBareGenerator = last.kind === Kind.GeneratorExp && !last.isParenthesized;
  if (isBareGenerator) return [insert(last.start, "("), insert(last.end, `), ${argument}`)];
  return [insert(tokens.withParens(last).end, `, ${argument}`)];
}

/** An element with its brackets. In a dict it runs from the key to the value, and either node stands for it. */
interface Element extends Range {
  readonly nodes: readonly (Node | null)[];
}

function elementsOf(tokens: Tokens, list: Node): Element[] {
  const whole = (node: Node): Element => {
    const { start, end } = isExpression(node) ? tokens.withParens(node) : node;
    return { start, end, nodes: [node] };
  };
  switch (list.kind) {
    case Kind.Arguments:
      return argumentsInOrder({ arguments: list }).map(whole);
    case Kind.List:
    case Kind.Tuple:
    case Kind.SetDisplay:
      return list.elts.map(whole);
    case Kind.Dict:
      return list.values.map((value, index) => {
        const key = list.keys[index];
        const { start, end } = whole(value);
        return { start: key ? whole(key).start : tokens.starts[tokens.indexBefore(start)], end, nodes: [key, value] };
      });
    case Kind.ParameterList:
      return parameterElements(tokens, list);
    case Kind.TypeParams:
      return list.params.map(whole);
    case Kind.With:
      return list.items.map(whole);
    case Kind.Delete:
      return list.targets.map(whole);
    default:
      throw new Error(`A ${Kind[list.kind]} node has no elements to remove`);
  }
}

/** A `/` or a bare `*` is an element too, which stands for the parameters that it marks. */
function parameterElements(tokens: Tokens, { all }: ParameterList): Element[] {
  const elements: Element[] = all.map((each) => ({ start: each.start, end: each.end, nodes: [each] }));
  const marked = (category: Parameter["category"]): Parameter[] => all.filter((each) => each.category === category);
  const lastPositional = marked("positional-only").at(-1);
  const firstKeyword = marked("var-positional").length === 0 ? marked("keyword-only").at(0) : undefined;
  if (lastPositional) elements.push({ ...tokens.range(tokens.indexAfter(lastPositional.end) + 1), nodes: [] });
  if (firstKeyword) elements.push({ ...tokens.range(tokens.indexBefore(firstKeyword.start) - 1), nodes: [] });
  return elements.sort((a, b) => a.start - b.start);
}

/** Whether the list would be left with a marker that marks nothing, or without the `*args` that others rely on. */
function breaksSignature({ all }: ParameterList, doomed: ReadonlySet<Node | null>): boolean {
  const remains = (category: Parameter["category"]): boolean =>
    all.some((each) => each.category === category && !doomed.has(each));
  const had = (category: Parameter["category"]): boolean => all.some((each) => each.category === category);
  if (had("positional-only") && !remains("positional-only")) return true;
  return had("var-positional")
    ? !remains("var-positional") && remains("keyword-only")
    : had("keyword-only") && !remains("keyword-only");
}

export interface RemovalOptions {
  /** Also remove the comments between an element and its neighbour. The fix is then unsafe if there are any. */
  readonly withComments?: boolean;
}

/** Removes elements of one comma-separated list, each with one comma. */
export function removeElements(
  parsed: Parsed,
  tokens: Tokens,
  nodes: readonly Node[],
  options: RemovalOptions,
): Edit[] {
  const list = nodes[0].parent;
  if (list === null || nodes.some((node) => node.parent !== list))
    throw new Error("Elements to remove must be of one list");
  const doomed = new Set<Node | null>(nodes);
  if (list.kind === Kind.ParameterList && breaksSignature(list, doomed)) decline();
  const elements = elementsOf(tokens, list);
  const isDoomed = elements.map((element) => element.nodes.some((node) => doomed.has(node)));
  const kept = elements.filter((_, index) => !isDoomed[index]);
  const remover = new Remover(parsed, tokens, options.withComments ?? false);
  if (kept.length === 0) return grouped(list, remover.removeAll(list, elements));

  const edits: Edit[] = [];
  const staysTuple = list.kind === Kind.Tuple && kept.length === 1;
  for (let first = isDoomed.indexOf(true); first >= 0; ) {
    const next = isDoomed.indexOf(false, first);
    const run = elements.slice(first, next < 0 ? undefined : next);
    const more =
      next < 0 ? remover.removeTail(elements[first - 1], run, staysTuple) : remover.removeBefore(run, elements[next]);
    for (const edit of more) edits.push(edit);
    first = next < 0 ? -1 : isDoomed.indexOf(true, next);
  }
  const last = elements[elements.length - 1];
  if (staysTuple && kept[0] === last && remover.commaAfter(last) === null)
    edits.push({ start: last.end, end: last.end, text: "," });
  // Removals that do not touch can apply in one pass, and between them could leave a short list in a wrong shape.
  return kept.length <= 2 || remover.hasKeptComments ? grouped(list, edits) : edits;
}

function grouped(list: Node, edits: readonly Edit[]): Edit[] {
  return edits.map((edit) => ({ ...edit, group: `list ${list.start}` }));
}

function removal(start: number, end: number): Edit {
  return { start, end, text: "" };
}

class Remover {
  hasKeptComments = false;
  private readonly source: SourceText;

  constructor(
    private readonly parsed: Parsed,
    private readonly tokens: Tokens,
    private readonly withComments: boolean,
  ) {
    this.source = parsed.source;
  }

  commaAfter({ end }: Range): Range | null {
    const index = this.tokens.indexAfter(end);
    return this.tokens.kinds[index] === Token.Comma ? this.tokens.range(index) : null;
  }

  removeBefore(run: readonly Range[], next: Range): Edit[] {
    return this.removeRange(removal(run[0].start, next.start), run);
  }

  removeTail(previous: Range, run: readonly Range[], keepsComma: boolean): Edit[] {
    const last = run[run.length - 1];
    const comma = this.commaAfter(previous) ?? previous;
    const start = keepsComma && this.commaAfter(last) === null ? comma.end : comma.start;
    return this.removeRange(removal(start, last.end), run);
  }

  removeAll(list: Node, run: readonly Range[]): Edit[] {
    const { start, end } = list;
    if (list.kind === Kind.With || list.kind === Kind.Delete || list.kind === Kind.SetDisplay) decline();
    if (list.kind === Kind.TypeParams) return [removal(start, end)];
    if (list.kind === Kind.Tuple && !list.isParenthesized) return [{ start, end, text: "()" }];
    if (list.parent?.kind === Kind.Lambda && list.kind === Kind.ParameterList)
      return [removal(list.parent.start + "lambda".length, end)];
    return this.removeRange(removal(start + 1, end - 1), run);
  }

  /** The plain removal, unless that would take comments from between the elements. */
  private removeRange(plain: Edit, run: readonly Range[]): Edit[] {
    const inside = run.reduce((sum, element) => sum + commentsIn(this.parsed, element).length, 0);
    if (this.withComments || commentsIn(this.parsed, plain).length === inside) return [plain];
    this.hasKeptComments = true;
    const edits: Edit[] = [];
    for (const piece of run.flatMap((element) => this.withComma(element))) {
      const previous = edits.at(-1);
      if (previous?.end === piece.start) edits[edits.length - 1] = removal(previous.start, piece.end);
      else edits.push(piece);
    }
    return edits.map((edit) => this.withEmptyLine(edit));
  }

  private withComma(element: Range): Edit[] {
    const comma = this.commaAfter(element);
    const pastSpaces = ({ end }: Range): number =>
      end + this.source.text.slice(end, this.source.lineEnd(end)).search(/[^ \t]|$/);
    if (comma === null) return [removal(element.start, pastSpaces(element))];
    if (!hasComments(this.parsed, { start: element.end, end: comma.start }))
      return [removal(element.start, pastSpaces(comma))];
    return [removal(element.start, pastSpaces(element)), removal(comma.start, pastSpaces(comma))];
  }

  private withEmptyLine(edit: Edit): Edit {
    const fillsLine = this.source.indentationAt(edit.start) !== null && this.source.lineEnd(edit.end) === edit.end;
    return fillsLine ? { ...this.source.fullLines(edit), text: "" } : edit;
  }
}
