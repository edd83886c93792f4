import type { RuleContext } from "../../lint/rule.js";
import { isPredefined } from "../../semantic/builtins.js";
import { isExpression, isStatement } from "../../syntax/categories.js";
import { comparedChildren, isSameCode, ownContent } from "../../syntax/equality.js";
import { Kind } from "../../syntax/kind.js";
import type { Arguments, Expression, Keyword, Node } from "../../syntax/tree.js";
import { ImportUses } from "../imports/uses.js";
import { projectOf } from "../project/queries.js";
import { firstPart } from "../table.js";
import { holeAt, type Pattern, referenceAt } from "./pattern.js";

export interface Match {
  /** What each hole stands for. One that takes a single expression has one node. */
  readonly holes: ReadonlyMap<string, readonly Node[]>;
  /** All that holes matched, also `$_` and the repeats of a hole. */
  readonly operands: readonly Node[];
  /** The dotted names of the code that the pattern's own names matched. */
  readonly references: readonly Expression[];
}

export function matchPattern(context: RuleContext, pattern: Pattern, node: Node): Match | null {
  const matcher = new Matcher(context, pattern);
  return matcher.matches(pattern.root, node) && matcher.namesAgree() ? matcher : null;
}

class Matcher implements Match {
  holes = new Map<string, readonly Node[]>();
  readonly operands: Node[] = [];
  readonly references: Expression[] = [];
  private readonly wanted: string[] = [];

  constructor(
    private readonly context: RuleContext,
    private readonly pattern: Pattern,
  ) {}

  matches(wanted: Node, node: Node): boolean {
    const hole = holeAt(wanted);
    if (hole !== null) return isExpression(node) && node.kind !== Kind.Starred && this.bind(hole.name, [node]);
    const reference = referenceAt(this.pattern, wanted);
    if (reference !== null) {
      if (node.kind !== Kind.Name && node.kind !== Kind.Attribute) return false;
      this.wanted.push(reference);
      this.references.push(node);
      return true;
    }
    if (wanted.kind !== node.kind) return false;
    if (wanted.kind === Kind.Arguments && node.kind === Kind.Arguments) return this.matchesArguments(wanted, node);
    const isLoop =
      (node.kind === Kind.For || node.kind === Kind.While) && (wanted.kind === Kind.For || wanted.kind === Kind.While);
    const shapeOf = (each: Node) =>
      isLoop && "orelse" in each
        ? `${"isAsync" in each && each.isAsync} ${[each.orelse].flat().length}`
        : ownContent(each);
    if (shapeOf(wanted) !== shapeOf(node)) return false;
    return this.matchesAll(comparedChildren(wanted), comparedChildren(node), 0, 0);
  }

  /** Resolving a name may read other files, so it waits until the shape is known to fit. */
  namesAgree(): boolean {
    const { context } = this;
    const { semantic } = context;
    return this.references.every((node, index) => {
      const name = this.wanted[index];
      const qualified = semantic.qualifiedName(node) ?? optionalName(context, node);
      if (qualified === name || qualified === `builtins.${name}`) return true;
      if (name === firstPart(name)) {
        // A bare name that is no builtin is whatever the file has under that name.
        const isBuiltin = isPredefined(name, semantic.targetVersion, false);
        return !isBuiltin && node.kind === Kind.Name && node.id === name;
      }
      return (
        !qualified?.startsWith("builtins.") &&
        mayStandFor(context, node, name) &&
        projectOf(context).standsFor(node, name)
      );
    });
  }

  private bind(name: string, nodes: readonly Node[]): boolean {
    for (const node of nodes) this.operands.push(node);
    if (name === "_") return true;
    const earlier = this.holes.get(name);
    if (earlier === undefined) this.holes.set(name, nodes);
    return (
      !earlier || (earlier.length === nodes.length && earlier.every((each, index) => isSameCode(each, nodes[index])))
    );
  }

  private matchesAll(wanted: readonly Node[], nodes: readonly Node[], from: number, at: number): boolean {
    for (; from < wanted.length; from++, at++) {
      const hole = holeAt(wanted[from]);
      if (hole?.isMany) {
        const fits = isStatement(hole.node) ? isStatement : isExpression;
        const isLast = !wanted.slice(from + 1).some((each) => holeAt(each)?.isMany);
        for (
          let end = isLast ? nodes.length - (wanted.length - from - 1) : at;
          end >= at && end <= nodes.length;
          end++
        ) {
          const taken = nodes.slice(at, end);
          if (
            this.attempt(
              () => taken.every(fits) && this.bind(hole.name, taken) && this.matchesAll(wanted, nodes, from + 1, end),
            )
          )
            return true;
        }
        return false;
      }
      if (at >= nodes.length || !this.matches(wanted[from], nodes[at])) return false;
    }
    return at === nodes.length;
  }

  private attempt(match: () => boolean): boolean {
    const [holes, operands, references] = [new Map(this.holes), this.operands.length, this.references.length];
    if (match()) return true;
    this.holes = holes;
    this.operands.length = operands;
    this.references.length = references;
    this.wanted.length = references;
    return false;
  }

  /** Keywords match in any order, and the last `$$$` takes those that the pattern does not name. */
  private matchesArguments(wanted: Arguments, given: Arguments): boolean {
    const spare = [...given.keywords];
    const take = (name: string | undefined): Keyword | undefined => {
      const index = spare.findIndex((keyword) => keyword.name?.id === name);
      return index < 0 ? undefined : spare.splice(index, 1)[0];
    };
    for (const keyword of wanted.keywords) {
      const found = take(keyword.name?.id);
      if (found === undefined || !this.matches(keyword.value, found.value)) return false;
    }
    // `$url` also matches `url=...`, where the call has run out of positional arguments.
    const args = [...given.args];
    for (
      let index = args.length;
      index < wanted.args.length && !args.some(({ kind }) => kind === Kind.Starred);
      index++
    ) {
      const hole = holeAt(wanted.args[index]);
      const found = hole === null || hole.isMany ? undefined : take(hole.name);
      if (found === undefined) break;
      args.push(found.value);
    }
    const rest = wanted.args.map(holeAt).findLast((hole) => hole?.isMany);
    if ((spare.length > 0 && !rest) || !this.matchesAll(wanted.args, args, 0, 0)) return false;
    for (const keyword of spare) this.operands.push(keyword);
    if (rest && rest.name !== "_") this.holes.set(rest.name, [...(this.holes.get(rest.name) ?? []), ...spare]);
    return true;
  }
}

/** What a dotted name stands for if its head is an import that is set to `None` where it fails. */
function optionalName(context: RuleContext, node: Expression): string | null {
  if (node.kind === Kind.Name) return ImportUses.of(context.semantic).importOf(node)?.binding.qualifiedName ?? null;
  if (node.kind !== Kind.Attribute) return null;
  let [head, tail] = [node.value, `.${node.attr.id}`];
  for (; head.kind === Kind.Attribute; head = head.value) tail = `.${head.attr.id}${tail}`;
  const base = optionalName(context, head);
  return base && base + tail;
}

/** Rules out, without reading another file, the attributes that end differently and the names that are not imported. */
function mayStandFor({ semantic }: RuleContext, node: Expression, name: string): boolean {
  if (node.kind === Kind.Attribute) {
    let head = node.value;
    while (head.kind === Kind.Attribute) head = head.value;
    // A method of an instance is not the function of its class, which takes one more argument.
    return name.endsWith(`.${node.attr.id}`) && head.kind === Kind.Name && semantic.bindingOf(head)?.isImport !== false;
  }
  return node.kind === Kind.Name && semantic.bindingOf(node)?.isImport !== false;
}
