import type { RuleContext } from "../../lint/rule.js";
import { Kind } from "../../syntax/kind.js";
import type { Expression, Node } from "../../syntax/tree.js";
import { namesImportedAs } from "../project/importers.js";
import { resolverFor } from "../project/queries.js";
import { lastPart } from "../table.js";
import { type Pattern, referenceAt } from "./pattern.js";

/** The last name in what a pattern calls or refers to, by which the code that could match it is looked up. */
export function endingOf(pattern: Pattern): string | null {
  const { root } = pattern;
  const head = root.kind === Kind.Call ? root.func : root;
  return head.kind === Kind.Attribute ? head.attr.id : referenceAt(pattern, head);
}

/** The nodes of a file that each pattern could match, found in one pass however many patterns there are. */
export class Candidates {
  private readonly byEnding = new Map<string, Expression[]>();

  constructor(
    private readonly context: RuleContext,
    private readonly endings: ReadonlySet<string>,
  ) {
    if (endings.size === 0) return;
    const { semantic } = context;
    for (const node of semantic.nodesOf(Kind.Attribute)) this.add(node.attr.id, node);
    const renamed = new Map<string, readonly string[]>();
    for (const node of semantic.nodesOf(Kind.Name)) {
      this.add(node.id, node);
      const binding = semantic.bindingOf(node);
      const path = binding?.isImport ? binding.qualifiedName : null;
      if (path === null) continue;
      const others = renamed.get(path) ?? this.endingsOf(path);
      renamed.set(path, others);
      for (const ending of others) if (ending !== node.id) this.add(ending, node);
    }
  }

  for(pattern: Pattern): readonly Node[] {
    const { kind } = pattern.root;
    const ending = endingOf(pattern);
    if (ending === null) return this.context.semantic.nodesOf(kind);
    const heads = this.byEnding.get(ending) ?? [];
    if (kind !== Kind.Call) return heads;
    return heads.flatMap((head) => (head.parent?.kind === Kind.Call && head.parent.func === head ? [head.parent] : []));
  }

  private add(ending: string, node: Expression): void {
    if (this.endings.has(ending) && !this.byEnding.get(ending)?.push(node)) this.byEnding.set(ending, [node]);
  }

  /** A module of the project may re-export a name under another. */
  private endingsOf(path: string): string[] {
    const { context } = this;
    const name = lastPart(path);
    const isFirstParty = name !== path && resolverFor(context).isFirstParty(context.semantic, path);
    const names = new Set([name]);
    if (isFirstParty)
      for (const each of names) for (const original of namesImportedAs(context, each)) names.add(original);
    return [...names].filter((each) => this.endings.has(each));
  }
}
