import {
  type Comprehension,
  defineRule,
  type Expression,
  isSameCode,
  Kind,
  type ListComp,
  type RuleContext,
  type SetComp,
  safeIf,
  type Verdict,
} from "burnish/plugin";
import { anyOf, plays, role } from "../shared/roles.js";
import { isPair, plainLoopOf } from "./shared/comprehensions.js";
import { isSequenceDisplay } from "./shared/displays.js";

const ITERABLE = role("typing.Iterable enumerate filter map reversed zip", "__iter__ __len__");
const MAPPING = role("typing.Mapping");
const KEYLESS = role("object", "keys");
const KEYLESS_INTERFACE = role("typing.Sequence typing.AbstractSet typing.Iterator typing.ValuesView", "keys");

export default defineRule({
  code: "C416",
  name: "unnecessary-comprehension",
  docs: `A comprehension that passes each item on unchanged is \`list\`, \`set\` or \`dict\` of its iterable. The fix is unsafe:
\`dict\` copies a mapping where the comprehension unpacked its keys, \`list\` calls \`__len__\`, and comments are lost.

With \`--types\`, it is safe for the standard iterables, and a dict comprehension over anything with \`keys\` is not
reported.`,
  fixable: true,
  nodes: {
    ListComp: (node, context) => checkItems(node, context, "list"),
    SetComp: (node, context) => checkItems(node, context, "set"),
    DictComp(node, context) {
      const loop = plainLoopOf(node);
      if (loop === null || node.key === null || !isPair(loop.target)) return;
      if (!areSameNames([node.key, node.value], loop.target.elts) || isDict(loop.iter, context)) return;
      reportCopy(node, loop, context, "dict");
    },
  },
});

function checkItems(node: ListComp | SetComp, context: RuleContext, collection: string): void {
  const loop = plainLoopOf(node);
  if (loop === null) return;
  const { elt } = node;
  const { target, iter } = loop;
  // Unpacking and packing again changes nothing only if the items are known to be tuples.
  const isCopy =
    isPair(elt) && isSequenceDisplay(target)
      ? areSameNames(elt.elts, target.elts) && isItemsOfDict(iter, context)
      : elt.kind === Kind.Name && isSameCode(elt, target);
  if (isCopy) reportCopy(node, loop, context, collection);
}

function areSameNames(made: readonly Expression[], bound: readonly Expression[]): boolean {
  if (made.length !== bound.length || isSameCode(made[0], made[1])) return false;
  return made.every((each, index) => each.kind === Kind.Name && isSameCode(each, bound[index]));
}

function isDict(value: Expression, { typeOf }: RuleContext): boolean {
  return typeOf(value).isInstance("builtins.dict") === "yes";
}

function isItemsOfDict(iterable: Expression, context: RuleContext): boolean {
  if (iterable.kind !== Kind.Call || iterable.func.kind !== Kind.Attribute) return false;
  const { attr, value } = iterable.func;
  return attr.id === "items" && value.kind === Kind.Name && isDict(value, context);
}

function reportCopy(node: Expression, loop: Comprehension, context: RuleContext, collection: string): void {
  const { report, edit, semantic } = context;
  if (!semantic.isBuiltin(collection, node)) return;
  const proof = copiesTheSame(context, loop.iter, collection);
  if (proof === "no") return;
  report(node, `This comprehension only copies its items, as \`${collection}\` does`, () => {
    const call = edit.expression`${collection}(${edit.codeWithParens(loop.iter)})`;
    return safeIf(proof === "yes", `Call \`${collection}\``, edit.replaceExpression(node, call));
  });
}

/** `dict` takes anything with a `keys` method for a mapping. */
function copiesTheSame(context: RuleContext, iterable: Expression, collection: string): Verdict {
  const isPlain = plays(context, iterable, ITERABLE) === "yes";
  if (collection !== "dict") return isPlain ? "yes" : "unknown";
  if (plays(context, iterable, MAPPING) === "yes") return "no";
  const lacksKeys = anyOf([KEYLESS, KEYLESS_INTERFACE].map((each) => plays(context, iterable, each)));
  return lacksKeys === "yes" && !isPlain ? "unknown" : lacksKeys;
}
