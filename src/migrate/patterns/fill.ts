import type { Code } from "../../edit/code.js";
import { type Edit, type Fix, safeIf } from "../../edit/fix.js";
import type { Hole } from "../../edit/holes.js";
import type { RuleContext } from "../../lint/rule.js";
import { isPredefined } from "../../semantic/builtins.js";
import type { Range } from "../../source/range.js";
import { argumentsInOrder } from "../../syntax/arguments.js";
import { isExpression, isStatement } from "../../syntax/categories.js";
import { commentsIn } from "../../syntax/comments.js";
import { Kind } from "../../syntax/kind.js";
import type { Arguments, Call, Node } from "../../syntax/tree.js";
import { someNode, walk } from "../../syntax/walk.js";
import { type ImportSwap, swapWithHeir } from "../imports/swap.js";
import { type Imported, ImportUses, isExported } from "../imports/uses.js";
import type { CompiledRewrite } from "./compile.js";
import { keepsEffects } from "./effects.js";
import type { Match } from "./match.js";
import { holeAt, type Pattern, referenceAt } from "./pattern.js";

/** Modules of the standard library in which a second dot never leads to a submodule that needs importing. */
const PLAIN_MODULES = /^(builtins|datetime|os|sys|time|decimal|string|re|random|math|functools|itertools|operator)\./;

/** One argument of a new call, and the code that it came from. */
interface Argument {
  readonly text: string;
  readonly keyword: string | null;
  readonly isPositional: boolean;
  readonly sources: readonly Node[];
}

/** A place that a rewrite's pattern matched. */
export interface Site {
  readonly rewrite: CompiledRewrite;
  readonly to: Pattern;
  readonly node: Node;
  readonly match: Match;
}

/** Writes each replacement in the place of what its pattern matched, all in one fix. */
export function fillReplacements(context: RuleContext, sites: readonly Site[]): Fix {
  const heir = lendsName(context, sites[0]) === null ? null : (sites[0].rewrite.succession?.heir ?? null);
  const swap = swapWithHeir(context, sites.flatMap(droppedAt), heir);
  let isSafe = true;
  const edits = sites.map(({ rewrite, to, node, match }) => {
    const filler = new Filler(context, rewrite, to, node, match, swap);
    const edit = filler.replace();
    isSafe &&= !rewrite.change.unsafe && keepsEffects(context.semantic, rewrite.from, to, match, filler.written);
    return edit;
  });
  return safeIf(isSafe, `Rewrite as \`${sites[0].to.text.split("\n")[0]}\``, edits, swap.edits());
}

/** The import of the old function, if the new one is to go by its name: an alias, or one that other code uses or binds. */
export function lendsName(context: RuleContext, { rewrite: { succession }, match }: Site): Imported | null {
  const [callee] = match.references;
  if (!succession?.heir || callee.kind !== Kind.Name) return null;
  const imported = ImportUses.of(context.semantic).importOf(callee);
  if (imported?.statement.kind !== Kind.ImportFrom || imported.path !== succession.name) return null;
  if (isExported(context, imported)) return succession.isDropIn ? imported : null;
  const { alias, binding } = imported;
  return alias.asname !== null || binding.scope.getAll(binding.name).length > 1 ? imported : null;
}

function droppedAt({ to, match }: Site): Node[] {
  const kept = new Set(to.holes.flatMap(({ name }) => match.holes.get(name) ?? []));
  return [...match.references, ...match.operands.filter((each) => !kept.has(each))];
}

class Filler {
  /** The operands, in the order in which the new code has them. */
  written: Node[] = [];

  constructor(
    private readonly context: RuleContext,
    private readonly rewrite: CompiledRewrite,
    private readonly to: Pattern,
    private readonly site: Node,
    private readonly match: Match,
    private readonly swap: ImportSwap,
  ) {}

  replace(): Edit {
    const { context, to, site, match } = this;
    const { edit } = context;
    const isCaptured = (node: Node) =>
      node.kind === Kind.Name && to.locals.has(node.id) && !this.rewrite.from.locals.has(node.id);
    if (match.operands.some((operand) => someNode(operand, isCaptured))) edit.decline();

    if (isExpression(site) && isExpression(to.root)) {
      const callee = site.kind === Kind.Call && to.root.kind === Kind.Call ? this.calleeAlone(site, to.root) : null;
      return callee ?? edit.replaceExpression(site, this.expression(to.root));
    }
    const statement = isStatement(site)
      ? site
      : site.parent?.kind === Kind.ExprStatement
        ? site.parent
        : edit.decline();
    const range = { start: to.statements[0].start, end: to.statements[to.statements.length - 1].end };
    const [pieces, holes] = this.template(range, to.statements);
    return edit.replaceStatement(statement, edit.statements(pieces, ...holes));
  }

  /** Where the arguments stay as they are, only the callee changes, which keeps their layout and comments. */
  private calleeAlone(call: Call, wanted: Call): Edit | null {
    const { from } = this.rewrite;
    const textOf = ({ text }: Pattern, { start, end }: Range) => text.slice(start, end).replace(/\s+/g, "");
    if (from.root.kind !== Kind.Call || textOf(from, from.root.arguments) !== textOf(this.to, wanted.arguments))
      return null;
    const inside = this.match.operands.filter(({ start }) => start > call.arguments.start);
    // A hole that matched a keyword's value is written by position.
    if (inside.some(({ parent }) => parent?.kind === Kind.Keyword) && wanted.arguments.keywords.length === 0)
      return null;
    if (this.match.references.some(({ start }) => start > call.arguments.start)) return null;
    const edit = this.context.edit.replaceExpression(call.func, this.expression(wanted.func));
    this.written = this.written.concat(inside.sort((a, b) => a.start - b.start));
    return edit;
  }

  private expression(node: Node): Code {
    const [pieces, holes] = this.template(node, [node]);
    return this.context.edit.expression(pieces, ...holes);
  }

  private template(range: Range, roots: readonly Node[]): [string[], Hole[]] {
    const filled: [Range, Hole][] = [];
    for (const root of roots) {
      walk(root, (node) => {
        const value = this.valueAt(node);
        if (value !== null) filled.push([node, value]);
        return value === null;
      });
    }
    filled.sort(([a], [b]) => a.start - b.start);
    const starts = [range.start, ...filled.map(([{ end }]) => end)];
    const pieces = starts.map((start, index) => this.to.text.slice(start, filled.at(index)?.[0].start ?? range.end));
    return [pieces, filled.map(([, value]) => value)];
  }

  private valueAt(node: Node): Hole | null {
    const hole = holeAt(node);
    if (hole !== null) {
      const nodes = this.take(hole.name);
      if (hole.isMany && nodes.some(({ kind }) => kind === Kind.Keyword)) this.context.edit.decline();
      if (hole.isMany && nodes.length === 0 && isStatement(node)) return "pass";
      return hole.isMany ? nodes : nodes[0];
    }
    if (node.kind === Kind.Arguments) return this.arguments(node);
    const reference = referenceAt(this.to, node);
    return reference === null ? null : this.spell(reference);
  }

  private take(name: string): readonly Node[] {
    const nodes = this.match.holes.get(name) ?? [];
    for (const node of nodes) this.written.push(node);
    return nodes;
  }

  private arguments(wanted: Arguments): string {
    const { edit } = this.context;
    const before = this.written.length;
    const all = argumentsInOrder({ arguments: wanted }).flatMap((argument) => this.argument(argument));
    const names = all.flatMap(({ keyword }) => keyword ?? []);
    if (new Set(names).size < names.length) edit.decline();
    // Arguments that were passed by position cannot follow a parameter that is now passed by keyword.
    const firstKeyword = wanted.keywords.at(0)?.start ?? wanted.end;
    const isDisplaced = (node: Node) =>
      this.match.holes.get(holeAt(node)?.name ?? "")?.some(({ kind }) => kind !== Kind.Keyword);
    if (wanted.args.some((node) => node.start > firstKeyword && isDisplaced(node))) edit.decline();

    const ordered = [...all.filter((each) => each.isPositional), ...all.filter((each) => !each.isPositional)];
    this.written = [...this.written.slice(0, before), ...ordered.flatMap(({ sources }) => sources)];
    const { site } = this;
    const isOutermost = wanted.parent === this.to.root && site.kind === Kind.Call;
    return (isOutermost && this.spread(site, ordered)) || `(${ordered.map(({ text }) => text).join(", ")})`;
  }

  private argument(node: Node): Argument[] {
    const { edit, source } = this.context;
    const hole = holeAt(node);
    if (hole?.isMany) {
      return this.take(hole.name).map((each) => {
        const isKeyword = each.kind === Kind.Keyword;
        const text =
          isExpression(each) && each.kind !== Kind.Starred
            ? edit.expression`_(${each}, _)`.text.slice(2, -4)
            : source.slice(each);
        return { text, keyword: isKeyword ? (each.name?.id ?? null) : null, isPositional: !isKeyword, sources: [each] };
      });
    }
    const before = this.written.length;
    const [pieces, holes] = this.template(node, [node]);
    // It is built inside a call, so that it gets the brackets that an argument needs.
    pieces[0] = `_(${pieces[0]}`;
    pieces[pieces.length - 1] += node.kind === Kind.GeneratorExp ? ")" : ",)";
    const text = edit
      .expression(pieces, ...holes)
      .text.slice(2)
      .replace(/,?\)$/, "");
    const isKeyword = node.kind === Kind.Keyword;
    return [
      {
        text,
        keyword: isKeyword ? (node.name?.id ?? null) : null,
        isPositional: !isKeyword,
        sources: this.written.slice(before),
      },
    ];
  }

  /** One argument a line, each with its comments, if the old call started its arguments on a new line. */
  private spread(call: Call, all: readonly Argument[]): string | null {
    const { source, parsed, edit } = this.context;
    const old = argumentsInOrder(call);
    const indentation = old.length === 0 ? null : source.indentationAt(old[0].start);
    if (indentation === null || all.length === 0) return null;
    const commentsOf = (start: number, end: number, areOwnLine: boolean) =>
      commentsIn(parsed, { start, end })
        .filter((comment) => (source.indentationAt(comment.start) !== null) === areOwnLine)
        .map((comment) => source.slice(comment));
    const besides = (start: number, end: number) =>
      commentsOf(start, end, false)
        .map((comment) => `  ${comment}`)
        .join("");
    const places = new Map<Node | null, number>(old.map((each, index) => [each, index]));
    const lines = all.flatMap(({ text, sources: [first] }) => {
      const index = places.get(first) ?? places.get(first?.parent);
      if (index === undefined) return [`${text},`];
      const above = commentsOf(old[index - 1]?.end ?? call.arguments.start, old[index].start, true);
      return [...above, `${text},${besides(old[index].end, old[index + 1]?.start ?? call.end)}`];
    });
    const body = [...lines, ...commentsOf(old[old.length - 1].end, call.end, true)].map((line) => indentation + line);
    return [`(${besides(call.arguments.start, old[0].start)}`, ...body, `${edit.indentationOf(call.arguments)})`].join(
      source.lineEnding,
    );
  }

  private spell(name: string): string {
    const { context, site, swap } = this;
    const { semantic } = context;
    const parts = name.split(".");
    if (isPredefined(parts[0], semantic.targetVersion, false)) return swap.use(`builtins:${name}`, site);
    const known = this.rewrite.change.modules
      ?.filter((each) => `${name}.`.startsWith(`${each}.`))
      .sort()
      .at(-1);
    if (known !== undefined) return swap.use(`${known}:${name.slice(known.length + 1)}`, site);
    const local = semantic.lookup(parts[0], site);
    if (parts.length === 1)
      return local !== null || semantic.moduleScope.starImports.length > 0 ? name : context.edit.decline();
    const target = (count: number) => `${parts.slice(0, count).join(".")}:${parts.slice(count).join(".")}`;
    if (PLAIN_MODULES.test(name)) return swap.use(target(1), site, parts[0] === "os" ? "import" : undefined);
    const capital = parts.findIndex((part) => /^[A-Z]/.test(part));
    if (capital > 0 || parts.length === 2) return swap.use(target(Math.max(capital, 1)), site);
    // The last name but one may be a submodule or an object, and only `from` imports either.
    return swap.use(target(parts.length - 2), site, "from");
  }
}
