import { type Fix, safeIf } from "../edit/fix.js";
import type { ImportStatement } from "../edit/import-statements.js";
import type { FixBuilder, RuleContext } from "../lint/rule.js";
import { Kind } from "../syntax/kind.js";
import { ancestorOf } from "../syntax/navigation.js";
import type { Expression, ImportFrom, Name, Node } from "../syntax/tree.js";
import { someNode } from "../syntax/walk.js";
import { describeFate, reportChange } from "./findings.js";
import { restate } from "./imports/restate.js";
import { retarget, type Stale } from "./imports/retarget.js";
import { splitTarget, swapImports } from "./imports/swap.js";
import { type Imported, ImportUses, isExported } from "./imports/uses.js";
import { resolverFor } from "./project/queries.js";
import { type ChangeTable, dotted, type Fate, firstPart, lastPart } from "./table.js";

/** The part of a dotted expression that names something which has moved or gone. */
interface Site {
  readonly head: Name;
  readonly node: Expression;
  readonly fate: Fate | null;
}

/** The findings of one statement share its fix, but only up to this many edits in all, to stay linear in their number. */
const MOST_SHARED_EDITS = 20_000;

/** Reports each use of a name that has moved or gone, and each import of one that has no use. */
export function reportMoves(table: ChangeTable, context: RuleContext, claimed: ReadonlySet<Node>): void {
  if (table.roots.size === 0) return;
  const moves = new Moves(table, context, claimed);
  const byStatement = new Map<ImportStatement, Stale[]>();
  for (const imported of ImportUses.of(context.semantic).all) {
    if (!table.roots.has(firstPart(imported.path))) moves.visitReExport(imported);
    else {
      const stale = moves.visit(imported);
      if (stale && !byStatement.get(imported.statement)?.push(stale)) byStatement.set(imported.statement, [stale]);
    }
  }
  for (const [statement, stale] of byStatement) moves.reportStale(statement, stale);
  for (const statement of context.semantic.moduleScope.starImports) moves.visitStar(statement);
}

class Moves {
  private readonly uses: ImportUses;

  constructor(
    private readonly table: ChangeTable,
    private readonly context: RuleContext,
    private readonly claimed: ReadonlySet<Node>,
  ) {
    this.uses = ImportUses.of(context.semantic);
  }

  /** Reports the uses that must be changed one by one. Returns the import if it can be changed as a whole. */
  visit(imported: Imported): Stale | null {
    const { context, table } = this;
    const fate = table.fateOf(imported.path);
    const isSubmodule = imported.binding.kind === "submodule-import";
    if (fate === null ? !isSubmodule && !table.hasWithin(imported.path) : this.isFallback(imported, fate)) return null;
    const all = this.sitesOf(imported);
    const options = { parent: imported.alias.start };
    const isOpen = ({ head, node }: Site) => !this.claimed.has(head) && !context.isSuppressed(node, options);
    const sites = isSubmodule ? all.filter((site) => site.fate !== null || site.node !== site.head) : all;

    if (fate !== null && !context.isSuppressed(imported.alias)) {
      const needsNoImport = isBuiltin(fate) && !this.isNeeded(imported);
      if (needsNoImport && all.length === 0) return { imported, fate, isNeedless: true };
      const canBind =
        fate.to !== null &&
        splitTarget(fate.to).tail === "" &&
        !isSubmodule &&
        !needsNoImport &&
        !sites.some(callsModule);
      if (canBind && sites.every((site) => site.node === site.head && isOpen(site))) return { imported, fate };
      const home = imported.alias.asname === null || !sites.every(isOpen) ? null : commonHome(sites);
      if (home !== null && !isExported(context, imported)) return { imported, fate: { ...home, name: imported.path } };
      if (sites.length === 0) {
        if (!this.isNeeded(imported)) return { imported, fate };
        const reason = fate.to === null ? "" : ", but other code may count on this import: change it by hand";
        reportChange(context, fate.change, imported.alias, describeFate(fate) + reason, null);
      }
    }
    const isAmbiguous = this.uses
      .importsOf(imported.binding)
      .some(({ binding }) => binding.qualifiedName !== imported.binding.qualifiedName);
    for (const site of sites) {
      const { head, node, fate } = site;
      if (fate === null || this.claimed.has(head)) continue;
      if (callsModule(site)) {
        const reason = ", which names a module, and this calls it: give the migration the new name in full";
        reportChange(context, fate.change, node, describeFate(fate) + reason, null, options);
        continue;
      }
      const reason =
        isAmbiguous && fate.to !== null
          ? `, but \`${head.id}\` is also imported from elsewhere: change it by hand`
          : "";
      const fix = isAmbiguous ? null : () => this.redirect(head, node, fate, imported);
      reportChange(context, fate.change, node, describeFate(fate) + reason, fix, options);
    }
    return null;
  }

  reportStale(statement: ImportStatement, stale: readonly Stale[]): void {
    const isSafe = ({ fate }: Stale) => fate.to === null || !fate.change.unsafe;
    const safeFix = this.shared(() => retarget(this.context, statement, stale.filter(isSafe)));
    const fullFix = this.shared(() => retarget(this.context, statement, stale));
    for (const each of stale) {
      const { imported, fate } = each;
      const uses = imported.binding.kind === "submodule-import" ? [] : this.uses.usesOf(imported);
      for (const where of uses.length > 0 ? uses : [imported.alias]) {
        reportChange(this.context, fate.change, where, describeFate(fate), isSafe(each) ? safeFix : fullFix);
      }
    }
  }

  /** A re-export is mended where it is made, unless the name is gone: then its uses here need a person too. */
  visitReExport(imported: Imported): void {
    const { context, table } = this;
    if (!table.removedEndings.has(lastPart(imported.path))) return;
    const { names } = resolverFor(context).ofDotted(context.semantic, imported.path);
    const fate = names.map((name) => table.fateOf(name)).find((each) => each?.to === null);
    if (!fate) return;
    for (const use of this.uses.usesOf(imported)) {
      if (!this.claimed.has(use))
        reportChange(context, fate.change, use, describeFate(fate), null, { parent: imported.alias.start });
    }
  }

  visitStar(statement: ImportFrom): void {
    const { context, table } = this;
    const module = context.semantic.importedModule(statement);
    if (!table.roots.has(firstPart(module))) return;
    let isWaiting = false;
    for (const { node: head, mayBeStarImported } of context.semantic.unresolved) {
      const name = `${module}.${head.id}`;
      const fate = mayBeStarImported && table.has(name) ? table.fateOf(name) : null;
      isWaiting ||= fate !== null || this.claimed.has(head);
      if (fate === null || this.claimed.has(head)) continue;
      reportChange(context, fate.change, head, describeFate(fate), () => this.redirect(head, head, fate, null), {
        parent: statement.start,
      });
    }
    const fate = table.fateOf(module);
    if (fate === null) return;
    const { to, change } = fate;
    // Once the module has changed, nothing would show where the names that went elsewhere had come from.
    const fix = () => {
      if (isWaiting) return null;
      if (to === null) {
        const isUsed = context.semantic.unresolved.some(({ mayBeStarImported }) => mayBeStarImported);
        const changed = new Map([[statement.names[0], null]]);
        // Other files may get names through it.
        return isUsed
          ? null
          : safeIf(!context.file.isPackageInit, "Remove the import", restate(context, statement, { changed }));
      }
      const changed = new Map([[statement.names[0], { module: dotted(to), name: "*", asname: null }]]);
      return safeIf(!change.unsafe, `Import from \`${dotted(to)}\``, restate(context, statement, { changed }));
    };
    reportChange(context, change, statement, describeFate(fate), fix);
  }

  private sitesOf(imported: Imported): Site[] {
    const { table } = this;
    const base = imported.binding.qualifiedName ?? "";
    const fate = table.fateOf(base);
    return this.uses.usesOf(imported).map((head) => {
      let site: Site = { head, node: head, fate };
      let name = base;
      for (let node = head.parent; node?.kind === Kind.Attribute; node = node.parent) {
        name += `.${node.attr.id}`;
        if (table.has(name) || name === imported.path) site = { head, node, fate: table.fateOf(name) };
      }
      return site;
    });
  }

  private redirect(head: Name, node: Expression, { name, to, change }: Fate, imported: Imported | null): Fix | null {
    const { context } = this;
    if (to === null || head.ctx !== "load") return null;
    const swap = swapImports(context, head);
    const { module, member, tail } = splitTarget(to);
    let spelling: string;
    if (imported?.statement.kind === Kind.Import && `${imported.path}.`.startsWith(`${name}.`)) {
      spelling = swap.use(`${dotted(to)}:`, node);
    } else if (node.kind === Kind.Attribute && node.ctx !== "load" && member !== null && tail === "") {
      // Assigning to an imported name would not reach the module.
      spelling = `${swap.use(`${module}:`, node)}.${member}`;
    } else {
      // It may be a submodule that nothing has loaded, and only `from` works whether it is one or not.
      const mayBeModule = node.parent?.kind === Kind.Attribute && tail === "" && /^[a-z_]/.test(member ?? "");
      spelling = swap.use(to, node, mayBeModule ? "from" : undefined);
    }
    return safeIf(
      !change.unsafe,
      `Use \`${dotted(to)}\``,
      context.edit.replaceExpression(node, spelling),
      swap.edits(),
    );
  }

  /** Whether an import without uses is there for other files, or to find out whether it works. */
  private isNeeded(imported: Imported): boolean {
    return (
      imported.statement.parent?.kind === Kind.Try ||
      (imported.binding.kind !== "submodule-import" && isExported(this.context, imported))
    );
  }

  /** Whether it is what an `except ImportError` falls back on for an older version, which is the old name on purpose. */
  private isFallback({ statement, binding }: Imported, { to }: Fate): boolean {
    const handler = ancestorOf(statement, Kind.ExceptHandler);
    if (handler?.parent?.kind !== Kind.Try || (handler.type && !someNode(handler.type, catchesImports))) return false;
    const { body } = handler.parent;
    const isTried = (each: Imported) => body.includes(each.statement);
    return this.uses.importsOf(binding).some(isTried) || (to !== null && this.uses.loading(dotted(to)).some(isTried));
  }

  private shared(build: () => Fix): FixBuilder {
    let fix: Fix | null = null;
    let given = 0;
    return () => {
      if (given > MOST_SHARED_EDITS) return null;
      fix ??= build();
      given += fix.edits.length;
      return fix;
    };
  }
}

/** Where a module's alias can point instead, if all that is used of it went to one module under the same names. */
function commonHome(sites: readonly Site[]): Omit<Fate, "name"> | null {
  const homes = sites.map(({ head, node, fate }) => {
    if (!fate?.to || fate.change.unsafe || node.kind !== Kind.Attribute || node.value !== head) return null;
    const { module, member, tail } = splitTarget(fate.to);
    return member === node.attr.id && tail === "" && module !== "builtins" ? { change: fate.change, to: module } : null;
  });
  return homes.every((home) => home?.to === homes[0]?.to) ? (homes.at(0) ?? null) : null;
}

function isBuiltin({ to }: Fate): boolean {
  return to?.startsWith("builtins.") === true;
}

/** A new name without a dot can only be imported as a module. */
function callsModule({ node, fate }: Site): boolean {
  return node.parent?.kind === Kind.Call && node.parent.func === node && /^[^.:]+$/.test(fate?.to ?? "");
}

function catchesImports(node: Node): boolean {
  return node.kind === Kind.Name && /^(ImportError|ModuleNotFoundError|Exception)$/.test(node.id);
}
