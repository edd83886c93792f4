import type { Fix } from "../../edit/fix.js";
import type { RuleContext } from "../../lint/rule.js";
import { Kind } from "../../syntax/kind.js";
import { walk } from "../../syntax/walk.js";
import { type Imported, ImportUses } from "../imports/uses.js";
import { fillReplacements, lendsName, type Site } from "./fill.js";

/** Each finding carries the whole fix, so the work grows with the square of this. */
const MOST_JOINT_SITES = 200;

/**
 * After `from old import f`, the name is free for `new.f`, or to be its alias, only once its last use has gone. So where every use is
 * rewritten, they share one fix, which changes the import and keeps the spelling.
 * @param fixes The fix that each site would have alone.
 */
export function jointFixes(context: RuleContext, fixes: ReadonlyMap<Site, Fix | null>): Map<Site, Fix> {
  const byImport = new Map<Imported, Site[]>();
  for (const [site, fix] of fixes) {
    const imported =
      fix === null || context.isSuppressed(site.node)
        ? undefined
        : (lendsName(context, site) ?? namesakeAt(context, site));
    if (imported !== undefined && !byImport.get(imported)?.push(site)) byImport.set(imported, [site]);
  }
  const joint = new Map<Site, Fix>();
  for (const [imported, sites] of byImport) {
    const uses = ImportUses.of(context.semantic).usesOf(imported);
    if (sites.length === 1 || sites.length !== uses.length || sites.length > MOST_JOINT_SITES) continue;
    const inOrder = sites.toSorted((a, b) => a.node.start - b.node.start);
    const fix = context.edit.attempt(() => fillReplacements(context, inOrder));
    if (fix === null || overlapsItself(fix) || sites.some((site) => fixes.get(site)?.safety !== fix.safety)) continue;
    for (const site of sites) joint.set(site, fix);
  }
  return joint;
}

/** The `from` import behind the match whose name the replacement has too. */
function namesakeAt({ semantic }: RuleContext, { to, match }: Site): Imported | undefined {
  const words = new Set(to.text.match(/(?<=\.)\p{ID_Continue}+/gu));
  let found: Imported | undefined;
  for (const reference of match.references) {
    walk(reference, (node) => {
      const imported = node.kind === Kind.Name && words.has(node.id) ? ImportUses.of(semantic).importOf(node) : null;
      if (imported?.statement.kind === Kind.ImportFrom) found ??= imported;
    });
  }
  return found;
}

function overlapsItself({ edits }: Fix): boolean {
  return edits.some((edit, index) => index > 0 && edit.start < edits[index - 1].end);
}
