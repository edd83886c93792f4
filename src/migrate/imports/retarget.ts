import { type Edit, type Fix, safeIf } from "../../edit/fix.js";
import type { ImportStatement } from "../../edit/import-statements.js";
import type { RuleContext } from "../../lint/rule.js";
import { Kind } from "../../syntax/kind.js";
import type { Alias } from "../../syntax/tree.js";
import { dotted, type Fate, firstPart, lastPart } from "../table.js";
import { type ImportItem, importText, restate } from "./restate.js";
import { boundName, encloses, importGroup, splitTarget } from "./swap.js";
import { type Imported, ImportUses, isExported } from "./uses.js";

/** An import that no longer works, and whose uses can all follow it to its new home. */
export interface Stale {
  readonly imported: Imported;
  readonly fate: Fate;
  /** Whether it only has to go, since nothing needs the new name imported. */
  readonly isNeedless?: boolean;
}

interface Step {
  /** Null takes the import out. */
  readonly item: ImportItem | null;
  readonly edits: readonly Edit[];
}

/** One fix for the stale names of one statement, so that a long list of them takes one pass. */
export function retarget(context: RuleContext, statement: ImportStatement, stale: readonly Stale[]): Fix {
  const changed = new Map<Alias, ImportItem | null>();
  const bound = new Map<string, ImportItem>();
  const edits: Edit[] = [];
  for (const each of stale) {
    const step = stepFor(context, each, bound);
    const isRepeat = step.item !== null && bound.has(boundName(step.item)) && step.item.module !== null;
    changed.set(each.imported.alias, isRepeat ? null : step.item);
    if (step.item !== null) bound.set(boundName(step.item), step.item);
    for (const edit of step.edits) edits.push(edit);
  }
  const scope = context.semantic.scopeOf(statement).index;
  // A variable that is imported again and again keeps its name, and those imports need not wait for each other.
  const isRebound = (name: string) => context.semantic.scopeOf(statement).get(name)?.shadowed?.shadowed;
  const claims = [...bound.keys()].filter((name) => !isRebound(name)).map((name) => importGroup(name, scope));
  const importsFrom = [...bound.values()].flatMap(({ module }) => module ?? []);
  const own = restate(context, statement, { changed }).map((edit) => ({
    ...edit,
    importsFrom,
    group: [edit.group ?? [], claims].flat(),
  }));
  const { to } = stale[0].fate;
  const title = stale.length > 1 ? "Update the import" : to === null ? "Remove the import" : `Import \`${dotted(to)}\``;
  return safeIf(!stale.some(({ fate }) => fate.to !== null && fate.change.unsafe), title, own, edits);
}

function stepFor(
  context: RuleContext,
  { imported, fate, isNeedless }: Stale,
  bound: ReadonlyMap<string, ImportItem>,
): Step {
  const { binding, alias, statement } = imported;
  const uses = ImportUses.of(context.semantic).usesOf(imported);
  if (binding.kind === "submodule-import") {
    // What is left of its uses needs only the package.
    if (uses.length > 0) return { item: { module: null, name: binding.name, asname: null }, edits: [] };
    const isFree = (name: string) => name === binding.name || context.edit.freshName(name, statement) === name;
    const name = fate.to !== null && isFree(firstPart(fate.to)) ? dotted(fate.to) : null;
    return { item: name === null ? null : { module: null, name, asname: null }, edits: [] };
  }
  if (fate.to === null || isNeedless || splitTarget(fate.to).tail !== "") return { item: null, edits: [] };

  const to = dotted(fate.to);
  const keepsImport = !to.includes(".") || (statement.kind === Kind.Import && alias.asname !== null);
  const item = keepsImport
    ? { module: null, name: to, asname: null }
    : { module: to.slice(0, to.lastIndexOf(".")), name: lastPart(to), asname: null };
  const underOldName = { item: { ...item, asname: binding.name }, edits: [] };
  const twin = twinOf(context, imported, to, alias.asname?.id ?? item.name);
  if (item.name === binding.name) {
    return twin ? { item: null, edits: [] } : alias.asname?.id === alias.name.id ? underOldName : { item, edits: [] };
  }
  const isShared = binding.scope.bindingsOfVariable(binding.name).length > 1;
  if (alias.asname !== null || isShared || isExported(context, imported, true)) return underOldName;

  const sibling = bound.get(item.name);
  if (sibling !== undefined && importText(sibling) !== importText(item)) return underOldName;
  const edits = twin
    ? renameToTwin(context, imported, twin)
    : context.edit.attempt(() => context.edit.rename(binding, item.name));
  if (edits === null) return underOldName;
  // The import's own groups keep fixes apart, and these would make imports in different functions wait too.
  const renames = edits
    .filter(({ start }) => start < alias.start || start > alias.end)
    .map(({ group, ...edit }) => edit);
  return { item: twin ? null : item, edits: renames };
}

/** An import of the new name, above the stale one or in its statement, that makes another needless. */
function twinOf(
  { semantic }: RuleContext,
  { binding, statement }: Imported,
  to: string,
  name: string,
): Imported | undefined {
  return ImportUses.of(semantic)
    .loading(to)
    .find((each) => {
      const isAbove = each.statement.start <= statement.start && encloses(each.statement, statement);
      const isSettled = each.binding.scope
        .getAll(name)
        .every((other) => other === binding || other.qualifiedName === to);
      const isBeside = each.statement.parent === statement.parent && isAbove;
      const comesInTime =
        !isAbove && each.statement.parent?.kind === Kind.Module && statement.parent?.kind === Kind.Module;
      const isEarlyEnough =
        isBeside || (comesInTime && binding.references.every(({ start }) => start > each.statement.start));
      return each.binding.name === name && isSettled && isEarlyEnough;
    });
}

function renameToTwin({ semantic, edit }: RuleContext, imported: Imported, { binding }: Imported): Edit[] | null {
  const uses = ImportUses.of(semantic).usesOf(imported);
  const isSeen = uses.every(
    (use) => use.ctx === "load" && !semantic.isRelocated(use) && semantic.lookup(binding.name, use) === binding,
  );
  return isSeen ? uses.map((use) => edit.replace(use, binding.name)) : null;
}
