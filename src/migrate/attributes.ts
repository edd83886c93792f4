import { safeIf } from "../edit/fix.js";
import type { RuleContext } from "../lint/rule.js";
import { Kind } from "../syntax/kind.js";
import type { Attribute, ClassDef } from "../syntax/tree.js";
import { type AttributeChange, listOf } from "./changes.js";
import { reportChange } from "./findings.js";
import type { Meaning } from "./project/meaning.js";
import { hasAncestor, resolverFor } from "./project/queries.js";
import { classOf } from "./project/resolver.js";
import type { ChangeTable } from "./table.js";

/** Reports renamed and removed attributes where they are used, and where a subclass overrides them. */
export function reportAttributes(table: ChangeTable, context: RuleContext): void {
  if (table.attributes.size === 0) return;
  const { semantic } = context;
  for (const node of semantic.nodesOf(Kind.Attribute))
    if (table.attributes.has(node.attr.id)) reportUse(table, context, node);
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
    ?.find(({ isOwner }) => receiver.names.some(isOwner) || hasAncestor(context, owner, isOwner));
  if (found === undefined) return null;
  // A subclass that has both names has made its own arrangements.
  const { change, isOwner } = found;
  const hasBoth = (meaning: Meaning): boolean => {
    const definition = meaning.isSuper || meaning.names.some(isOwner) ? null : classOf(meaning);
    const scope = definition?.semantic.scopeInside(definition.node);
    return scope !== undefined && scope.latest.has(name) && (change.to === undefined || scope.latest.has(change.to));
  };
  return resolverFor(context).lineage(owner).some(hasBoth) ? null : change;
}

function reportUse(table: ChangeTable, context: RuleContext, node: Attribute): void {
  const { semantic, edit } = context;
  const receiver = resolverFor(context).of(semantic, node.value);
  const isUnknown = receiver.names.length === 0 && !receiver.madeBy && !receiver.definition;
  let change = attributeChangeFor(table, context, receiver, node.attr.id);
  let isGuess = false;
  if (change === null && (isUnknown || receiver.madeBy?.definition === undefined)) {
    const candidates = (table.attributes.get(node.attr.id) ?? []).map((each) => each.change);
    const verdictOn = ({ of }: AttributeChange) => context.typeOf(node.value).isInstance(...listOf(of));
    change = candidates.find((each) => verdictOn(each) === "yes") ?? null;
    isGuess = change === null;
    change ??=
      candidates.find(
        (each) =>
          each.guess &&
          verdictOn(each) !== "no" &&
          !receiver.module &&
          receiver.names.length === 0 &&
          !receiver.definition,
      ) ?? null;
  }
  if (change === null) return;
  const { to, unsafe } = change;
  const doubt = isGuess ? `, if this is a \`${listOf(change.of)[0]}\`` : "";
  reportChange(context, change, node.attr, describeAttribute(change) + doubt, () => {
    if (to === undefined || semantic.isRelocated(node)) return null;
    return safeIf(!unsafe && !isGuess, `Use \`.${to}\``, edit.replace(node.attr, to));
  });
}

function reportOverrides(table: ChangeTable, context: RuleContext, node: ClassDef): void {
  const { semantic, edit } = context;
  for (const [name, binding] of semantic.scopeInside(node).latest) {
    if (!table.attributes.has(name)) continue;
    const change = attributeChangeFor(
      table,
      context,
      { names: [], definition: { semantic, node }, isSuper: true },
      name,
    );
    if (change === null || (change.to !== undefined && binding.scope.latest.has(change.to))) continue;
    const { to, unsafe } = change;
    reportChange(context, change, binding, `${describeAttribute(change)}, so this overrides nothing`, () => {
      if (to === undefined || to.includes(".")) return null;
      // Classes do not share their names, so their renames need not take turns.
      return safeIf(
        !unsafe,
        `Rename it to \`${to}\``,
        edit.rename(binding, to).map(({ group, ...rest }) => rest),
      );
    });
  }
}
