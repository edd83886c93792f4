import type { RuleContext } from "../../lint/rule.js";
import type { Binding } from "../../semantic/binding.js";
import { Kind } from "../../syntax/kind.js";
import type { Expression, Node } from "../../syntax/tree.js";
import { aliasesOf } from "../project/importers.js";
import { resolverFor } from "../project/queries.js";
import { lastPart } from "../table.js";
import type { CompiledRewrite } from "./compile.js";
import { referenceAt } from "./pattern.js";

/** A rewrite, and the nodes of a file that its pattern could match. */
export interface Candidates {
  readonly rewrite: CompiledRewrite;
  readonly nodes: readonly Node[];
}

type Heads = Map<string, Expression[]>;

/** Finds the nodes that each pattern could match, in one pass however many patterns there are. */
export class CandidateFinder {
  /** Each rewrite, with the last name in what its pattern calls or refers to. */
  private readonly entries: { readonly rewrite: CompiledRewrite; readonly ending: string | null }[] = [];
  private readonly endings = new Set<string>();
  /** The endings of dotted names, for which a plain name may stand, as it cannot for `$value.copy`. */
  private readonly importable = new Set<string>();
  /** Whether a pattern may match a name that nothing in the file binds. */
  private readonly hasBareName: boolean = false;

  constructor(rewrites: readonly CompiledRewrite[]) {
    for (const rewrite of rewrites) {
      const { root } = rewrite.from;
      const head = root.kind === Kind.Call ? root.func : root;
      const reference = referenceAt(rewrite.from, head);
      const ending = head.kind === Kind.Attribute ? head.attr.id : reference;
      this.entries.push({ rewrite, ending });
      if (ending === null) continue;
      this.endings.add(ending);
      if (reference !== null) this.importable.add(ending);
      this.hasBareName ||= reference === ending || reference === `builtins.${ending}`;
    }
  }

  /** In the order of the rewrites, without those that have none. */
  find(context: RuleContext): Candidates[] {
    const heads = this.headsIn(context);
    const found: Candidates[] = [];
    for (let index = 0; index < this.entries.length; index++) {
      const { rewrite, ending } = this.entries[index];
      const named = ending === null ? null : heads.get(ending);
      if (named === undefined) continue;
      const { kind } = rewrite.from.root;
      const nodes = named === null ? context.semantic.nodesOf(kind) : kind === Kind.Call ? callsOf(named) : named;
      found.push({ rewrite, nodes });
    }
    return found;
  }

  private headsIn(context: RuleContext): Heads {
    const heads: Heads = new Map();
    if (this.endings.size === 0) return heads;
    const attributes = context.semantic.nodesOf(Kind.Attribute);
    for (let index = 0; index < attributes.length; index++) {
      const { id } = attributes[index].attr;
      if (this.endings.has(id)) add(heads, id, attributes[index]);
    }
    if (this.importable.size > 0) this.addNames(heads, context);
    return heads;
  }

  /** Listing a file's names takes a walk over all of it, so its bindings are asked first whether any could matter. */
  private addNames(heads: Heads, context: RuleContext): void {
    const { semantic } = context;
    const { bindings } = semantic;
    const renamed = new Map<Binding | null, readonly string[]>();
    let mayMatch = this.hasBareName || semantic.moduleScope.starImports.length > 0;
    for (let index = 0; index < bindings.length; index++) {
      const binding = bindings[index];
      mayMatch ||= this.importable.has(binding.name);
      const endings = binding.qualifiedName === null ? null : this.endingsOf(binding.qualifiedName, context);
      if (endings !== null) renamed.set(binding, endings);
    }
    if (!mayMatch && renamed.size === 0) return;
    for (const node of semantic.nodesOf(Kind.Name)) {
      if (this.importable.has(node.id)) add(heads, node.id, node);
      const others = renamed.size === 0 ? undefined : renamed.get(semantic.bindingOf(node));
      if (others !== undefined) for (const ending of others) if (ending !== node.id) add(heads, ending, node);
    }
  }

  /** A module of the project may re-export a name under another. */
  private endingsOf(path: string, context: RuleContext): readonly string[] | null {
    const name = lastPart(path);
    const isFirstParty = name !== path && resolverFor(context).isFirstParty(context.semantic, path);
    const originals = isFirstParty ? aliasesOf(context, this.importable).get(name) : undefined;
    return originals ?? (this.importable.has(name) ? [name] : null);
  }
}

function add(heads: Heads, ending: string, node: Expression): void {
  if (!heads.get(ending)?.push(node)) heads.set(ending, [node]);
}

function callsOf(heads: readonly Expression[]): Node[] {
  return heads.flatMap((head) => (head.parent?.kind === Kind.Call && head.parent.func === head ? [head.parent] : []));
}
