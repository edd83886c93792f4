import type { Edit } from "../../edit/fix.js";
import { addNames, type ImportStatement } from "../../edit/import-statements.js";
import type { ImportStyle } from "../../edit/importer.js";
import type { RuleContext } from "../../lint/rule.js";
import { contains, overlaps, type Range } from "../../source/range.js";
import { commentsIn } from "../../syntax/comments.js";
import { Kind } from "../../syntax/kind.js";
import { nextStatement, suiteOf } from "../../syntax/navigation.js";
import type { Alias, Name, Node, Statement } from "../../syntax/tree.js";
import { walk } from "../../syntax/walk.js";
import { firstPart, lastPart } from "../table.js";
import { aliasText, type ImportItem, importText, restate } from "./restate.js";
import { type Imported, ImportUses, isExported } from "./uses.js";

/** The imports of one fix that trades old names for new. */
export interface ImportSwap {
  /**
   * The spelling of `module.name` or `module:name.attribute` at `at`; `module:` is the module itself. A new import goes
   * beside the old one, so in the same function, `try` or `TYPE_CHECKING` block, and takes its style unless one is given.
   */
  use(qualifiedName: string, at: Node, style?: ImportStyle): string;
  /** Call it last. It adds the new imports, and removes the old ones that nothing needs any more. */
  edits(): Edit[];
}

/** @param dropped The code that the fix takes out, or just the names in it. */
export function swapImports(context: RuleContext, ...dropped: readonly Node[]): ImportSwap {
  return swapWithHeir(context, dropped, null);
}

/** @param heir A new name that is imported under the first of the dropped ones, if that has no other use. */
export function swapWithHeir(context: RuleContext, dropped: readonly Node[], heir: string | null): ImportSwap {
  const names: Name[] = [];
  for (const root of dropped) {
    walk(root, (node) => {
      if (node.kind === Kind.Name) names.push(node);
    });
  }
  return new Swap(context, names, heir);
}

/** A dotted name, split into what to import and the attributes after it. */
export function splitTarget(target: string): { module: string; member: string | null; tail: string } {
  const cut = target.includes(":") ? target.indexOf(":") : target.lastIndexOf(".");
  if (cut < 0) return { module: target, member: null, tail: "" };
  const rest = target.slice(cut + 1);
  const member = firstPart(rest);
  return { module: target.slice(0, cut), member: member || null, tail: rest.slice(member.length) };
}

/** Fixes that bind one name in one scope take turns, so that the later ones see what the first has done. */
export function importGroup(name: string, scopeIndex: number): string {
  return `import ${name} ${scopeIndex}`;
}

class Swap implements ImportSwap {
  private readonly uses: ImportUses;
  private readonly dropped = new Map<Imported, Set<Name>>();
  private readonly reused = new Set<Imported>();
  private readonly added: ImportItem[] = [];
  private readonly model: Imported | undefined;
  /** The statement beside which new imports go. Without one, they go at the top. */
  private anchor: ImportStatement | undefined;
  private firstUse: Node | undefined;
  /** The import whose name the heir has taken. */
  private succeeded: Imported | undefined;

  constructor(
    private readonly context: RuleContext,
    private readonly names: readonly Name[],
    private readonly heir: string | null,
  ) {
    const { semantic } = context;
    this.uses = ImportUses.of(semantic);
    for (const name of names) {
      const imported = this.uses.importOf(name);
      if (imported !== null) this.dropped.set(imported, (this.dropped.get(imported) ?? new Set<Name>()).add(name));
    }
    [this.model] = this.dropped.keys();
    const isStarred = names.some((name) => semantic.bindingOf(name) === null);
    const star = isStarred ? semantic.moduleScope.starImports.at(-1) : undefined;
    this.anchor = this.model && this.isOnlySource(this.model) ? this.model.statement : star;
  }

  use(qualifiedName: string, at: Node, style?: ImportStyle): string {
    const { module, member, tail } = splitTarget(qualifiedName);
    if (module === "builtins" && member !== null && this.context.semantic.isBuiltin(member, at)) return member + tail;
    if (at.start < (this.firstUse?.start ?? Number.POSITIVE_INFINITY)) this.firstUse = at;
    const { semantic } = this.context;
    if (this.anchor && semantic.isInTypeCheckingBlock(this.anchor) && semantic.isEvaluated(at)) this.anchor = undefined;
    const prefersFrom = style === undefined ? this.prefersFrom() : style === "from";
    const direct = () => (member === null ? null : this.existing(`${module}.${member}`, at));
    const viaModule = (spelling: string | null) => spelling && (member === null ? spelling : `${spelling}.${member}`);
    const fromImport = () => {
      if (member !== null) return this.add({ module, name: member, asname: null }, at);
      const parent = module.slice(0, Math.max(module.lastIndexOf("."), 0));
      return parent === "" ? null : this.add({ module: parent, name: lastPart(module), asname: null }, at);
    };
    const plainImport = () => viaModule(this.add({ module: null, name: module, asname: null }, at));
    const spelling =
      (member !== null && `${module}.${member}` === this.heir ? this.inherit(module, member) : null) ??
      direct() ??
      viaModule(this.existing(module, at)) ??
      (prefersFrom ? (fromImport() ?? plainImport()) : (plainImport() ?? fromImport())) ??
      this.addUnderAlias(module, member, at);
    return spelling + tail;
  }

  edits(): Edit[] {
    const { context, anchor, added } = this;
    const released = new Map<ImportStatement, Map<Alias, null>>();
    const groups: string[] = [];
    for (const [imported, names] of this.dropped) {
      const { statement, alias } = imported;
      const uses = this.uses.usesOf(imported);
      if (this.isReleased(imported)) released.set(statement, (released.get(statement) ?? new Map()).set(alias, null));
      // The first and last use never go in one pass, so that some fix is left to take the import with it.
      else if (names.has(uses[0]) || names.has(uses[uses.length - 1])) groups.push(`uses ${alias.start}`);
    }
    const hosted = new Map<ImportStatement | undefined, ImportItem[]>();
    const vacated = anchor && released.has(anchor) ? anchor : undefined;
    // In the old name's place, the new one inherits its comments.
    const inherits = vacated && this.isCommented(vacated);
    for (const item of added) {
      const host = inherits ? vacated : (this.hostFor(item) ?? vacated);
      hosted.set(host, [...(hosted.get(host) ?? []), item]);
    }
    const edits = [...released].flatMap(([statement, changed]) => {
      const heir = [...this.reused].find((each) => each.statement === nextStatement(statement))?.statement;
      return restate(context, statement, { changed, added: hosted.get(statement), heir });
    });
    for (const [host, items] of hosted) {
      if (host === undefined) edits.push(this.newStatements(items, edits));
      else if (!released.has(host)) edits.push(...this.extend(host, items));
    }
    const scope = anchor ? context.semantic.scopeOf(anchor).index : 0;
    const claims = added.map((item) => importGroup(boundName(item), scope));
    const importsFrom = added.flatMap(({ module }) => module ?? []);
    const result = edits.map((edit): Edit => ({ ...edit, importsFrom, group: [edit.group ?? [], claims].flat() }));
    for (const { alias } of this.reused) {
      // An edit that changes nothing still keeps another fix from removing the import in this pass.
      if (!edits.some((edit) => overlaps(edit, alias)))
        result.push(context.edit.replace(alias, context.source.slice(alias)));
    }
    if (groups.length > 0) result.push({ ...context.edit.insert(this.names[0].start, ""), group: groups });
    return result;
  }

  /** A `from` import of the same module that stands above the use, in the block where a new one would go. */
  private hostFor({ module }: ImportItem): ImportStatement | undefined {
    const { semantic, parsed } = this.context;
    const block = this.anchor ? suiteOf(this.anchor) : parsed.module.body;
    return semantic.nodesOf(Kind.ImportFrom).find((each) => {
      if (semantic.importedModule(each) !== module || each.names[0].name.id === "*" || each.isLazy) return false;
      // A comment after it, such as a `noqa`, would seem to be about the new name too.
      const isAnnotated = each !== this.anchor && this.isCommented({ start: each.end, end: each.end });
      return suiteOf(each) === block && each.end <= (this.firstUse?.start ?? 0) && !isAnnotated;
    });
  }

  private isCommented({ start, end }: Range): boolean {
    const { parsed, source } = this.context;
    return commentsIn(parsed, { start, end: source.lineEnd(end) }).length > 0;
  }

  private extend(host: ImportStatement, items: readonly ImportItem[]): Edit[] {
    const { edit, parsed, source } = this.context;
    const names = host.kind === Kind.ImportFrom ? addNames(parsed, host, items.map(aliasText)) : null;
    const fits =
      names && edit.fits(names.start, names.text + source.text.slice(names.start, source.lineEnd(names.start)));
    return names && fits ? [names] : restate(this.context, host, { changed: new Map(), added: items });
  }

  private newStatements(items: readonly ImportItem[], others: readonly Edit[]): Edit {
    const { edit } = this.context;
    const text = items.map(importText).join("\n");
    if (this.anchor !== undefined) return edit.insertAfter(this.anchor, text);
    const before = Math.min(this.firstUse?.start ?? 0, ...others.map(({ start }) => start));
    return edit.addImport(text, { start: before, end: before });
  }

  private prefersFrom(): boolean {
    // One who shortens a long module name does not want another written out.
    const isShortened = this.model?.alias.asname && this.model.path.includes(".");
    if (this.model !== undefined) return this.model.statement.kind === Kind.ImportFrom || Boolean(isShortened);
    return this.anchor !== undefined;
  }

  /** Whether no other branch imports the same thing, so that what is put beside this import runs whenever it is needed. */
  private isOnlySource({ binding, statement, path }: Imported): boolean {
    const suite = suiteOf(statement);
    return this.uses
      .importsOf(binding)
      .every(
        (each) =>
          suiteOf(each.statement) === suite ||
          (each.path !== path && each.binding.qualifiedName === binding.qualifiedName),
      );
  }

  private inherit(module: string, member: string): string | null {
    const { model } = this;
    if (model === undefined || this.anchor !== model.statement) return null;
    if (this.dropped.get(model)?.size !== this.uses.usesOf(model).length) return null;
    const { name } = model.binding;
    if (this.succeeded === undefined) this.added.push({ module, name: member, asname: name === member ? null : name });
    this.succeeded = model;
    return name;
  }

  private isReleased(imported: Imported): boolean {
    if (imported === this.succeeded) return true;
    const names = this.dropped.get(imported);
    if (names === undefined || this.reused.has(imported) || names.size < this.uses.usesOf(imported).length)
      return false;
    return this.isOnlySource(imported) && !isExported(this.context, imported);
  }

  private existing(path: string, at: Node): string | null {
    const found = this.uses.loading(path).findLast((each) => this.isInForce(each, at));
    if (found === undefined) return null;
    this.reused.add(found);
    return found.binding.kind === "submodule-import" ? path : found.binding.name;
  }

  private isInForce({ binding, statement }: Imported, at: Node): boolean {
    const { semantic } = this.context;
    const visible = semantic.lookup(binding.name, at);
    if (visible?.scope !== binding.scope || (visible.qualifiedName ?? binding.qualifiedName) !== binding.qualifiedName)
      return false;
    const scope = semantic.scopeOf(at);
    // A function may stand above the imports that it uses, as it did above the old one.
    const isLate = statement.start > at.start && (scope === binding.scope || (this.anchor?.start ?? 0) < at.start);
    if (isLate || (scope !== binding.scope && scope.latest.has(binding.name))) return false;
    if (!visible.isImport && visible.value?.kind !== Kind.None) return false;
    return encloses(statement, at) || (this.anchor !== undefined && encloses(statement, this.anchor));
  }

  private add(item: ImportItem, at: Node): string | null {
    const name = boundName(item);
    const spelling = item.asname ?? item.name;
    if (this.added.some((each) => importText(each) === importText(item))) return spelling;
    const isPackage = (each: ImportItem) => each.module === null && each.asname === null;
    if (this.added.some((each) => boundName(each) === name && !(isPackage(each) && isPackage(item)))) return null;
    const isLoaded = isPackage(item) && this.context.semantic.lookup(name, at)?.qualifiedName === name;
    if (!isLoaded && !this.isFree(name, at)) return null;
    this.added.push(item);
    return spelling;
  }

  private addUnderAlias(module: string, member: string | null, at: Node): string {
    const stem = member === null ? module.replaceAll(".", "_") : `${lastPart(module)}_${member}`;
    for (let suffix = "_"; ; suffix += "_") {
      const asname = member !== null && suffix === "_" ? stem : stem + suffix;
      const spelling = this.add(
        member === null ? { module: null, name: module, asname } : { module, name: member, asname },
        at,
      );
      if (spelling !== null) return spelling;
    }
  }

  private isFree(name: string, at: Node): boolean {
    const { semantic, edit, parsed } = this.context;
    const isVacated = [...this.dropped.keys()].some(
      (each) => each.binding.name === name && each.binding.scope.getAll(name).length === 1 && this.isReleased(each),
    );
    if (isVacated) return true;
    const wasStarred = this.names.some((each) => each.id === name && semantic.bindingOf(each) === null);
    return (
      semantic.isAvailable(name, at) && (wasStarred || edit.freshName(name, this.anchor ?? parsed.module) === name)
    );
  }
}

export function boundName({ module, name, asname }: ImportItem): string {
  return asname ?? (module === null ? firstPart(name) : name);
}

/** Whether a node is in the same block as a statement, so that the statement has run if it stands above. */
export function encloses(statement: Statement, node: Node): boolean {
  const suite = suiteOf(statement);
  return contains({ start: suite[0].start, end: suite[suite.length - 1].end }, node);
}
