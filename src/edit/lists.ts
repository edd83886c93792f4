import type { SemanticModel } from "../semantic/model.js";
import { contains, type Range } from "../source/range.js";
import type { SourceText } from "../source/text.js";
import { argumentsInOrder } from "../syntax/arguments.js";
import { commentsIn, firstEndingAfter, hasComments } from "../syntax/comments.js";
import { Kind } from "../syntax/kind.js";
import type { Parsed } from "../syntax/parsed.js";
import { Token, type Tokens } from "../syntax/tokens.js";
import type { Call, ClassDef, Node, Parameter, ParameterList } from "../syntax/tree.js";
import { someNode } from "../syntax/walk.js";
import { decline } from "./decline.js";
import type { Edit } from "./fix.js";

/** Whether a text is `name=value` or `**value`. */
export function isKeywordArgument(text: string): boolean {
  return /^(?:\*\*|[\w\u0080-\uffff]+\s*=(?!=))/.test(text);
}

/** Adds an argument after the positional ones, and before any keywords. */
export function addArgument(tokens: Tokens, call: Call | ClassDef, argument: string): Edit[] {
  const insert = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });
  if (call.arguments === null) {
    return call.kind === Kind.ClassDef ? [insert((call.typeParams ?? call.name).end, `(${argument})`)] : [];
  }
  const { args, keywords, start } = call.arguments;
  const last = args.at(-1);
  if (keywords.length > 0) {
    if (!isKeywordArgument(argument) && last !== undefined && last.start > keywords[0].start) decline();
    return [insert(keywords[0].start, `${argument}, `)];
  }
  if (last === undefined) return [insert(start + 1, argument)];
  const isBareGenerator = last.kind === Kind.GeneratorExp && !last.isParenthesized;
  if (isBareGenerator) return [insert(last.start, "("), insert(last.end, `), ${argument}`)];
  return [insert(tokens.withParens(last).end, `, ${argument}`)];
}

/** The elements of a list in source order. In a dict the value stands for the entry. */
function elementsOf(tokens: Tokens, list: Node): readonly (Node | Range)[] {
  switch (list.kind) {
    case Kind.Arguments:
      return list.keywords.length === 0 ? list.args : argumentsInOrder({ arguments: list });
    case Kind.List:
    case Kind.Tuple:
    case Kind.SetDisplay:
      return list.elts;
    case Kind.Dict:
      return list.values;
    case Kind.ParameterList:
      return parametersAndMarkers(tokens, list);
    case Kind.TypeParams:
      return list.params;
    case Kind.With:
      return list.items;
    case Kind.Delete:
      return list.targets;
    default:
      throw new Error(`A ${Kind[list.kind]} node has no elements to remove`);
  }
}

/** A `/` or a bare `*` is an element too. */
function parametersAndMarkers(tokens: Tokens, { all }: ParameterList): Range[] {
  const elements: Range[] = [...all];
  const marked = (category: Parameter["category"]): Parameter[] => all.filter((each) => each.category === category);
  const lastPositional = marked("positional-only").at(-1);
  const firstKeyword = marked("var-positional").length === 0 ? marked("keyword-only").at(0) : undefined;
  if (lastPositional) elements.push(tokens.range(tokens.indexAfter(lastPositional.end) + 1));
  if (firstKeyword) elements.push(tokens.range(tokens.indexBefore(firstKeyword.start) - 1));
  return elements.sort((a, b) => a.start - b.start);
}

/** An element with its brackets, and in a dict with its key or `**`. */
function extentOf(tokens: Tokens, list: Node, element: Node | Range, index: number): Range {
  const whole = "parens" in element ? tokens.withParens(element) : element;
  if (list.kind !== Kind.Dict) return whole;
  const key = list.keys[index];
  return { start: key ? tokens.withParens(key).start : tokens.starts[tokens.indexBefore(whole.start)], end: whole.end };
}

/** Whether the list would be left with a marker that marks nothing, or without the `*args` that others rely on. */
function breaksSignature({ all }: ParameterList, doomed: ReadonlySet<Node>): boolean {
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
  if (list.kind === Kind.ParameterList && breaksSignature(list, new Set(nodes))) decline();
  const elements = elementsOf(tokens, list);
  const extent = (index: number): Range => extentOf(tokens, list, elements[index], index);
  const doomed = [...new Set(nodes.map((node) => firstEndingAfter(elements, node.start)))].sort((a, b) => a - b);
  const lastIndex = elements.length - 1;
  const remover = new Remover(parsed, tokens, options.withComments ?? false);
  if (doomed.length === elements.length) return remover.removeAll(list, doomed.map(extent));

  const needsComma = list.kind === Kind.Tuple && doomed.length === lastIndex;
  const edits = runsOf(doomed).flatMap((run) => {
    const [first, last] = [run[0], run[run.length - 1]];
    return last === lastIndex
      ? remover.removeTail(extent(first - 1), run.map(extent), needsComma)
      : remover.removeBefore(run.map(extent), extent(last + 1));
  });
  const lastDoomed = doomed[doomed.length - 1];
  const { end } = extent(lastIndex);
  if (needsComma && lastDoomed < lastIndex && remover.commaAfter(extent(lastIndex)) === null) {
    edits.push({ start: end, end, text: "," });
  }
  // Other lists change their shape when they get short. While their last three elements take turns, two remain.
  const mayBeAnyLength = list.kind === Kind.Arguments || list.kind === Kind.List || list.kind === Kind.Dict;
  if (mayBeAnyLength || (lastDoomed < lastIndex - 2 && list.kind !== Kind.ParameterList)) return edits;
  return edits.map((edit) => ({ ...edit, group: `list ${list.start}` }));
}

/** Splits ascending numbers wherever one is left out. */
function runsOf(numbers: readonly number[]): number[][] {
  const runs: number[][] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run?.at(-1) === number - 1) run.push(number);
    else runs.push([number]);
  }
  return runs;
}

function removal(start: number, end: number): Edit {
  return { start, end, text: "" };
}

class Remover {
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

/** Whether a `:=` in these nodes is all that binds a name which other code reads. */
export function holdNeededWalrus(semantic: SemanticModel, nodes: readonly Node[]): boolean {
  if (semantic.nodesOf(Kind.NamedExpr).length === 0) return false;
  const isOutside = (place: Range) => !nodes.some((node) => contains(node, place));
  const isNeeded = (node: Node): boolean => {
    const binding =
      node.kind === Kind.NamedExpr && node.target.kind === Kind.Name ? semantic.bindingOf(node.target) : null;
    if (binding === null) return false;
    const { scope, name } = binding;
    return !scope.getAll(name).some(isOutside) && scope.referencesTo(name).some(isOutside);
  };
  return nodes.some((node) => someNode(node, isNeeded));
}
