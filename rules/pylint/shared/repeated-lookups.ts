import {
  type Call,
  contains,
  type Expression,
  Kind,
  type Name,
  type Node,
  type RuleContext,
  range,
  type SemanticModel,
  type SourceText,
  type Subscript,
  safeIf,
  walk,
} from "burnish/plugin";
import { suspends } from "../../shared/awaiting.js";
import { useOfCollection } from "../../shared/collection-use.js";
import { mayBeOtherThan, mayBeReboundElsewhere, originsOf } from "../../shared/origins.js";
import { definesSubclassOf, mayHaveOwnMethod } from "../../shared/own-methods.js";
import { PLAIN_DICTS } from "../../shared/plain-dicts.js";
import { maySpell } from "../../shared/spelling.js";

/** A loop over `container` that is handed each `key` together with its `value`. */
interface PairLoop {
  readonly node: Node;
  readonly container: Name;
  readonly key: Name;
  readonly value: Name;
}

const PLAIN_CONTAINERS = [
  ...PLAIN_DICTS,
  ..."list tuple str bytes bytearray range".split(" ").map((name) => `builtins.${name}`),
  "collections.deque",
];
/** In these, code that is written after a lookup may run before it. */
const OUT_OF_ORDER = new Set([Kind.For, Kind.While, Kind.ListComp, Kind.SetComp, Kind.DictComp, Kind.IfExp]);

/** Reports each `container[key]` in the loop, if there is one, that takes `key, value` from `pairs`. */
export function reportRepeatedLookups(pairs: Call, container: Name, context: RuleContext): void {
  const loop = pairLoop(pairs, container);
  const { semantic, source, edit, report } = context;
  if (loop === null || !mayLookUp(source, loop)) return;
  const { key, value } = loop;
  let firstChange: number | undefined;
  for (const lookup of lookupsIn(loop)) {
    if (isHidden(semantic, lookup, loop)) continue;
    report(lookup, `The loop already has this item as \`${value.id}\``, () => {
      firstChange ??= agreesWithLookups(context, pairs, container) ? firstChangeIn(semantic, loop) : 0;
      return safeIf(
        !mayBeStale(lookup, loop, firstChange),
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

/** Most loops never name their container again. */
function mayLookUp(source: SourceText, { node, container }: PairLoop): boolean {
  const around = [range(node.start, container.start), range(container.end, node.end)];
  return around.some((part) => maySpell(source, part, container.id));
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

/** Whether one of the three names means something else where the lookup stands. */
function isHidden(semantic: SemanticModel, lookup: Subscript, { node, container, key, value }: PairLoop): boolean {
  return [container, key, value].some((name) => {
    const binding = semantic.lookup(name.id, lookup);
    // A function or a comprehension in a class does not see the class's variables.
    const own = semantic.bindingOf(name);
    if (own?.scope.kind === "class" && binding?.scope !== own.scope) return true;
    return binding !== null && binding.node !== name && contains(node, binding);
  });
}

/** Whether the pairs are sure to be those that a subscript would find. */
function agreesWithLookups(context: RuleContext, { func }: Call, container: Name): boolean {
  const { semantic, typeOf } = context;
  const isMapping = func.kind === Kind.Attribute && func.attr.id === "items";
  const isSubclassed = definesSubclassOf(semantic, ...PLAIN_CONTAINERS);
  const methods = isSubclassed ? ["__getitem__", isMapping ? "items" : "__iter__"] : ["__getitem__"];
  if (mayHaveOwnMethod(context, container, ...methods) || mayBeOtherThan(context, container, ...PLAIN_CONTAINERS))
    return false;
  return (
    isMapping || originsOf(semantic, container).every((each) => typeOf(each).isInstance("builtins.dict") !== "yes")
  );
}

/** The end of the first code in the loop that may change the container or the loop's variables. */
function firstChangeIn(semantic: SemanticModel, loop: PairLoop): number {
  const { node, container, key, value } = loop;
  const isExposed = isExposedToOtherCode(semantic, loop);
  let first = Infinity;
  walk(node, (each) => {
    const isUse = each.kind === Kind.Name && each.id === container.id && useOfCollection(semantic, each) !== "reads";
    if (isUse || (isExposed && each.start > value.end && actsAtADistance(semantic, each)))
      first = Math.min(first, each.end);
  });
  for (const name of [container, key, value]) {
    for (const binding of semantic.bindingOf(name)?.scope.getAll(name.id) ?? []) {
      if (binding.node !== name && contains(node, binding)) first = Math.min(first, binding.end);
    }
  }
  return first;
}

/** Whether code that does not mention the loop's names could change what they hold. */
function isExposedToOtherCode(semantic: SemanticModel, { node, container, key, value }: PairLoop): boolean {
  if ([container, key, value].some((name) => mayBeReboundElsewhere(semantic, name))) return true;
  const binding = semantic.bindingOf(container);
  if (binding === null) return false;
  const source = binding.value?.kind;
  if (source === Kind.Name || source === Kind.Attribute || source === Kind.Subscript) return true;
  const home = semantic.scopeOf(node);
  return binding.scope.referencesTo(container.id).some((each) => {
    const use = useOfCollection(semantic, each);
    return use === "shares" || (use === "changes" && semantic.scopeOf(each) !== home);
  });
}

function actsAtADistance(semantic: SemanticModel, node: Node): boolean {
  switch (node.kind) {
    case Kind.Call:
      return (
        semantic.builtinName(node.func) === null &&
        node.parent?.kind !== Kind.For &&
        node.parent?.kind !== Kind.Comprehension
      );
    case Kind.Assign:
    case Kind.Delete:
      return node.targets.some(({ kind }) => kind !== Kind.Name);
    default:
      return node.kind === Kind.AugAssign || suspends(node);
  }
}

/** Whether a change can come between the start of a round and the lookup. */
function mayBeStale(lookup: Subscript, loop: PairLoop, firstChange: number): boolean {
  let reach = loop.node.kind === Kind.For ? lookup.start : loop.node.end;
  for (let at = lookup.parent; at !== null && at !== loop.node; at = at.parent) {
    if (at.kind === Kind.FunctionDef || at.kind === Kind.Lambda) return true;
    if (at.kind === Kind.GeneratorExp) reach = loop.node.end;
    else if (OUT_OF_ORDER.has(at.kind)) reach = Math.max(reach, at.end);
  }
  return firstChange <= reach;
}
