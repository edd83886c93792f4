import {
  type Call,
  contains,
  type Expression,
  Kind,
  type Name,
  type Node,
  type RuleContext,
  type SemanticModel,
  type Subscript,
  safeIf,
  walk,
} from "burnish/plugin";
import { mayHaveOwnMethod } from "../../shared/own-methods.js";

/** A loop over `container` that is handed each `key` together with its `value`. */
interface PairLoop {
  readonly node: Node;
  readonly container: Name;
  readonly key: Name;
  readonly value: Name;
}

const MUTATORS = new Set(
  "append clear extend insert pop popitem remove reverse setdefault sort update __setitem__".split(" "),
);
const READERS = new Set(
  "len print repr str sum min max sorted list tuple set dict enumerate zip isinstance".split(" "),
);
const LOOPS = new Set([Kind.For, Kind.While, Kind.ListComp, Kind.SetComp, Kind.DictComp]);

/** Reports each `container[key]` in the loop, if there is one, that takes `key, value` from `pairs`. */
export function reportRepeatedLookups(pairs: Call, container: Name, context: RuleContext): void {
  const loop = pairLoop(pairs, container);
  if (loop === null) return;
  const { semantic, source, edit, report } = context;
  const { key, value } = loop;
  let changes: readonly Node[] | undefined;
  for (const lookup of lookupsIn(loop)) {
    if (isHidden(semantic, lookup, loop)) continue;
    report(lookup, `The loop already has this item as \`${value.id}\``, () => {
      changes ??= changesDuring(semantic, loop);
      return safeIf(
        !mayBeStale(lookup, loop, changes) && !mayHaveOwnMethod(context, container, "__getitem__"),
        `Use \`${value.id}\``,
        edit.replaceExpression(lookup, value.id),
        // These change nothing, but keep other fixes from renaming or dropping a variable that was unused until now.
        [key, value].map((name) => edit.replace(name, source.slice(name))),
      );
    });
  }
}

function pairLoop(pairs: Call, container: Name): PairLoop | null {
  const head = pairs.parent;
  if ((head?.kind !== Kind.For && head?.kind !== Kind.Comprehension) || head.iter !== pairs) return null;
  if (head.target.kind !== Kind.Tuple || head.target.elts.length !== 2) return null;
  const [key, value] = head.target.elts;
  if (key.kind !== Kind.Name || value.kind !== Kind.Name || key.id === "_" || value.id === "_") return null;
  return { node: head.kind === Kind.For ? head : (head.parent ?? head), container, key, value };
}

/** The code that runs for each item. */
function bodyOf({ node, key }: PairLoop): readonly Node[] {
  if (node.kind === Kind.For) return node.body;
  if (!("generators" in node)) return [];
  const conditions = node.generators.find((each) => contains(each, key))?.ifs ?? [];
  return [node.kind === Kind.DictComp ? node.value : node.elt, ...conditions];
}

/** The lookups up to the first statement that assigns to one of the three names, or to an item. */
function lookupsIn(loop: PairLoop): Subscript[] {
  const { container, key, value } = loop;
  const isNamed = (node: Node, { id }: Name): boolean => node.kind === Kind.Name && node.id === id;
  const isWatched = (target: Expression): boolean =>
    target.kind === Kind.Subscript
      ? isNamed(target.value, container)
      : [container, key, value].some((name) => isNamed(target, name));
  const lookups: Subscript[] = [];
  let isAssigned = false;
  const visit = (node: Node): boolean => {
    const targets = targetsOf(node);
    isAssigned ||= targets?.some(isWatched) ?? false;
    if (isAssigned) return false;
    if (targets !== null) {
      if ("value" in node && node.value !== null) walk(node.value as Expression, visit);
      return false;
    }
    if (
      node.kind === Kind.Subscript &&
      node.ctx === "load" &&
      isNamed(node.value, container) &&
      isNamed(node.slice, key)
    )
      lookups.push(node);
    return true;
  };
  for (const part of bodyOf(loop)) walk(part, visit);
  return lookups;
}

function targetsOf(node: Node): readonly Expression[] | null {
  if (node.kind === Kind.Assign || node.kind === Kind.Delete) return node.targets;
  return node.kind === Kind.AugAssign || node.kind === Kind.AnnAssign ? [node.target] : null;
}

/** Whether one of the three names has been bound to something else where the lookup stands. */
function isHidden(semantic: SemanticModel, lookup: Subscript, { node, container, key, value }: PairLoop): boolean {
  return [container, key, value].some((name) => {
    const binding = semantic.lookup(name.id, lookup);
    return binding !== null && binding.node !== name && contains(node, binding);
  });
}

/** The places that may change the container or the loop's variables: in the loop, in another function, or through an alias. */
function changesDuring(semantic: SemanticModel, loop: PairLoop): Node[] {
  const { node, container, key, value } = loop;
  const names = [container.id, key.id, value.id];
  const changes: Node[] = [];
  walk(node, (each) => {
    if (each.kind !== Kind.Name || each === key || each === value || !names.includes(each.id)) return;
    if (each.ctx !== "load" || (each.id === container.id && mayChange(semantic, each))) changes.push(each);
  });
  const scope = semantic.bindingOf(container)?.scope;
  const isChangedElsewhere = scope?.referencesTo(container.id).some((each) => {
    if (each.parent?.kind === Kind.Assign && each.start < node.start) return true;
    const where = semantic.scopeOf(each);
    return where.kind === "function" && !contains(where.node, node) && mayChange(semantic, each);
  });
  return isChangedElsewhere ? [container, ...changes] : changes;
}

function mayChange(semantic: SemanticModel, container: Node): boolean {
  const { parent } = container;
  if (parent?.kind === Kind.Subscript) return parent.ctx !== "load";
  if (parent?.kind === Kind.Attribute) return MUTATORS.has(parent.attr.id);
  if (parent?.kind === Kind.Keyword || parent?.kind === Kind.Assign) return true;
  const call = parent?.kind === Kind.Arguments ? parent.parent : null;
  return call?.kind === Kind.Call && !READERS.has(semantic.builtinName(call.func) ?? "");
}

/** Whether a change can come between the start of a round and the lookup. */
function mayBeStale(lookup: Subscript, loop: PairLoop, changes: readonly Node[]): boolean {
  let reach = lookup.start;
  for (let at = lookup.parent; at !== null && at !== loop.node; at = at.parent) {
    if (at.kind === Kind.FunctionDef || at.kind === Kind.Lambda) return true;
    if (at.kind === Kind.GeneratorExp && changes.length > 0) return true;
    if (LOOPS.has(at.kind)) reach = at.end;
  }
  return changes.length > 0 && (loop.node.kind !== Kind.For || changes[0].start < reach);
}
