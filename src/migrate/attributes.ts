import { safeIf } from "../edit/fix.js";
import type { RuleContext } from "../lint/rule.js";
import { UNKNOWN_TYPE } from "../semantic/type-info.js";
import { Kind } from "../syntax/kind.js";
import type { Attribute, ClassDef, Node } from "../syntax/tree.js";
import { type AttributeChange, listOf } from "./changes.js";
import { reportChange } from "./findings.js";
import { definedBy, type Meaning } from "./project/meaning.js";
import { leadsToAny, resolverFor } from "./project/queries.js";
import { classOf } from "./project/resolver.js";
import type { ChangeTable } from "./table.js";

/** Reports renamed and removed attributes where they are used, and where a subclass overrides them. */
export function reportAttributes(table: ChangeTable, context: RuleContext, claimed: ReadonlySet<Node>): void {
  if (table.attributes.size === 0 || !leadsToAny(context, table.packages)) return;
  const { semantic } = context;
  for (const node of semantic.nodesOf(Kind.Attribute))
    if (table.attributes.has(node.attr.id) && !claimed.has(node)) reportUse(table, context, node);
  for (const node of semantic.nodesOf(Kind.ClassDef))
    if (node.arguments !== null) reportOverrides(table, context, node);
}

export function describeAttribute({ from, to }: AttributeChange): string {
  return to === undefined ? `\`.${from}\` was removed` : `\`.${from}\` is now \`.${to}\``;
}

/** The change to an attribute of a class or an instance, if there is one. */
export function attributeChangeFor(
  table: ChangeTable,
  context: RuleContext,
  receiver: Meaning,
  name: string,
): AttributeChange | null {
  const owner = receiver.madeBy ?? receiver;
  const found = table.attributes
    .get(name)
    ?.find(({ isOwner }) => receiver.names.some(isOwner) || resolverFor(context).hasAncestor(owner, isOwner));
  if (found === undefined) return null;
  const { change, isOwner } = found;
  // A definition that will keep its name must keep its callers: one beside the new name, or one in a mixin.
  const keepsName = (meaning: Meaning): boolean => {
    const definition = meaning.isSuper || meaning.names.some(isOwner) ? null : classOf(meaning);
    const scope = definition?.semantic.scopeInside(definition.node);
    if (!scope?.latest.has(name)) return false;
    return (
      change.to === undefined ||
      change.to.includes(".") ||
      scope.latest.has(change.to) ||
      !resolverFor(context).hasAncestor(meaning, isOwner)
    );
  };
  return resolverFor(context).lineage(owner).some(keepsName) ? null : change;
}

function reportUse(table: ChangeTable, context: RuleContext, node: Attribute): void {
  const { semantic, edit } = context;
  const receiver = resolverFor(context).of(semantic, node.value);
  const known = attributeChangeFor(table, context, receiver, node.attr.id);
  const { change, isGuess } =
    known === null ? inferChange(table, context, node, receiver) : { change: known, isGuess: false };
  if (change === undefined) return;
  const { to, unsafe } = change;
  const doubt = isGuess ? `, if this is a \`${listOf(change.of)[0]}\`` : "";
  reportChange(context, change, node.attr, describeAttribute(change) + doubt, () => {
    if (to === undefined || semantic.isRelocated(node)) return null;
    return safeIf(!unsafe && !isGuess, `Use \`.${to}\``, edit.replace(node.attr, to));
  });
}

/** Asks type inference about a receiver that names alone do not explain, and failing that, guesses where that is wanted. */
function inferChange(
  table: ChangeTable,
  context: RuleContext,
  node: Attribute,
  receiver: Meaning,
): { change?: AttributeChange; isGuess: boolean } {
  if (receiver.names.length > 0 || receiver.module || receiver.definition || receiver.madeBy?.definition)
    return { isGuess: false };
  // Inference is costly, and has nothing to add about a bare parameter, a collection, or what another library made.
  const binding = context.semantic.onlyBindingOf(node.value);
  const isBare = binding?.kind === "parameter" && binding.annotation === null;
  const type =
    isBare || receiver.item || (receiver.madeBy && !receiver.madeBy.receiver)
      ? UNKNOWN_TYPE
      : context.typeOf(node.value);
  const candidates = (table.attributes.get(node.attr.id) ?? []).map(({ change }) => ({
    change,
    verdict: type.isInstance(...listOf(change.of)),
  }));
  const proven = candidates.find(({ verdict }) => verdict === "yes");
  const likely = proven ?? candidates.find(({ change, verdict }) => change.guess && verdict !== "no");
  return { change: likely?.change, isGuess: proven === undefined };
}

function reportOverrides(table: ChangeTable, context: RuleContext, node: ClassDef): void {
  const { semantic, edit } = context;
  for (const [name, binding] of semantic.scopeInside(node).latest) {
    if (!table.attributes.has(name)) continue;
    const change = attributeChangeFor(table, context, definedBy(semantic, node, true), name);
    if (change === null || (change.to !== undefined && binding.scope.latest.has(change.to))) continue;
    const { to, unsafe } = change;
    reportChange(context, change, binding, `${describeAttribute(change)}, so this overrides nothing`, () => {
      if (to === undefined || to.includes(".")) return null;
      // In an annotation, `dict` means the type even where a method has its name.
      const reads = binding.scope.referencesTo(name).filter((each) => !semantic.isInAnnotation(each));
      const mentions = [...binding.scope.getAll(name), ...reads];
      return safeIf(
        !unsafe,
        `Rename it to \`${to}\``,
        mentions.map((each) => edit.replace(each, to)),
      );
    });
  }
}
