import type { Binding, BindingKind } from "../semantic/binding.js";
import type { SemanticModel } from "../semantic/model.js";
import type { Scope } from "../semantic/scope.js";
import { contains, overlaps } from "../source/range.js";
import { firstEndingAfter } from "../syntax/comments.js";
import { Kind } from "../syntax/kind.js";
import { suiteOf } from "../syntax/navigation.js";
import type { ImportFrom, Node, Statement } from "../syntax/tree.js";
import { homeOfImports, magicCellOf } from "./cells.js";
import { decline } from "./decline.js";
import type { Edit } from "./fix.js";
import { addNames, type ImportStatement, insertAtTop } from "./import-statements.js";
import { insertAfter } from "./statements.js";
import { typingModuleFor } from "./typing-members.js";

/** How to import a name that the file does not have yet: `import module`, or `from module import name`. */
export type ImportStyle = "import" | "from";

/** What the fix being built needs: an import that must stay, or a new one before `offset`. */
export type ImportNeed =
  { readonly existing: Binding } | { readonly module: string; readonly member: string | null; readonly offset: number };

/** The imports that load one thing. */
interface Loaders {
  /** The names that they bind. */
  readonly names: Set<string>;
  /** In source order. */
  readonly byVariable: Map<string, Binding[]>;
}

/** Finds or adds the imports that fixes need. */
export class Importer {
  needs: ImportNeed[] = [];
  private readonly topLevel: readonly ImportStatement[];
  private readonly lastFuture: ImportStatement | undefined;
  /** The imports by what they load: `a.b` for both `import a.b` and `from a import b`. */
  private readonly byLoaded = new Map<string, Binding[]>();
  private readonly loaders = new Map<string, Loaders>();
  /** The top-level statements to which a name can be added, by module. */
  private readonly fromImports = new Map<string, ImportFrom[]>();
  private readonly choices = new Map<Binding, boolean>();
  /** The names that other fixes are about to import, so that no two of them bind one name to different things. */
  private readonly promised = new Map<string, string>();
  private unboundReads: ReadonlySet<string> | null = null;

  constructor(
    private readonly semantic: SemanticModel,
    private readonly allowsTypingExtensions: boolean,
  ) {
    this.topLevel = semantic.parsed.module.body.filter(
      (each): each is ImportStatement =>
        (each.kind === Kind.Import || each.kind === Kind.ImportFrom) &&
        (isFutureImport(each) || magicCellOf(semantic.parsed, each) === null),
    );
    this.lastFuture = this.topLevel.findLast(isFutureImport);
    for (const each of this.topLevel) {
      if (each.kind !== Kind.ImportFrom || each.level > 0 || each.isLazy || each.names[0].name.id === "*") continue;
      addTo(this.fromImports, each.module?.id ?? "", each);
    }
    for (const binding of semantic.qualifiedBindings) {
      if (binding.node.kind !== Kind.Alias || binding.qualifiedName === null) continue;
      addTo(this.byLoaded, binding.qualifiedName, binding);
      if (binding.kind === "submodule-import") addTo(this.byLoaded, binding.node.name.id, binding);
    }
  }

  /** A builtin gets here only if its name is hidden. */
  use(qualifiedName: string, at: Node, style: ImportStyle): string {
    const dot = qualifiedName.lastIndexOf(".");
    if (dot < 0) return this.useMember(qualifiedName, null, at, "import");
    const module = qualifiedName.slice(0, dot);
    const member = qualifiedName.slice(dot + 1);
    if (module !== "typing") return this.useMember(module, member, at, module === "builtins" ? "import" : style);
    const home = typingModuleFor(member, this.semantic.targetVersion);
    if (home !== "typing" && !this.allowsTypingExtensions) decline();
    return this.useMember(home, member, at, style);
  }

  /** A statement that goes after the last import above `offset`, or else at the top. */
  addStatement(text: string, offset: number): Edit {
    const { parsed } = this.semantic;
    const above = this.topLevel[firstEndingAfter(this.topLevel, offset) - 1] as ImportStatement | undefined;
    const anchor = above ?? this.lastFuture;
    const mustLead = text.startsWith("from __future__ ");
    if (offset > 0 && !mustLead) this.requireRoomAbove(offset);
    return anchor === undefined || mustLead
      ? insertAtTop(parsed, homeOfImports(parsed, offset, mustLead), text)
      : insertAfter(parsed, anchor, text);
  }

  /** The edits that meet the needs of a fix, given the edits that it makes itself. */
  editsFor(own: readonly Edit[]): Edit[] {
    const { parsed } = this.semantic;
    const isEdited = (node: Node): boolean => own.some((edit) => overlaps(edit, node));
    const edits: Edit[] = [];
    const members = new Map<string, Set<string>>();
    let offset = parsed.source.text.length;
    for (const need of this.needs) {
      if ("existing" in need) {
        // An edit that changes nothing still conflicts with any fix that would remove the import in this pass.
        const { node } = need.existing;
        if (!isEdited(node)) edits.push({ start: node.start, end: node.end, text: parsed.source.slice(node) });
      } else {
        const head = need.member === null ? `import ${need.module}` : need.module;
        members.set(head, (members.get(head) ?? new Set<string>()).add(need.member ?? ""));
        offset = Math.min(offset, need.offset);
      }
    }
    for (const [head, names] of members) {
      const existing = this.fromImportAbove(head, offset);
      if (existing !== undefined && !isEdited(existing)) edits.push(addNames(parsed, existing, [...names]));
      else
        edits.push(this.addClearOf(own, names.has("") ? head : `from ${head} import ${[...names].join(", ")}`, offset));
    }
    return edits;
  }

  /** Only a misplaced import from `__future__` can follow a use, and nothing may go above it. */
  private requireRoomAbove(offset: number): void {
    if (this.lastFuture !== undefined && this.lastFuture.start > offset) decline();
  }

  private addClearOf(own: readonly Edit[], text: string, offset: number): Edit {
    this.requireRoomAbove(offset);
    const edit = this.addStatement(text, offset);
    const blocker = own.find(({ start, end }) => start < edit.start && edit.start < end);
    if (blocker === undefined) return edit;
    return blocker.start < offset ? this.addClearOf(own, text, blocker.start) : decline();
  }

  private loadersOf(loaded: string): Loaders {
    let loaders = this.loaders.get(loaded);
    if (loaders === undefined) {
      loaders = { names: new Set(), byVariable: new Map() };
      for (const binding of this.byLoaded.get(loaded) ?? []) {
        loaders.names.add(binding.name);
        addTo(loaders.byVariable, variableOf(binding), binding);
      }
      this.loaders.set(loaded, loaders);
    }
    return loaders;
  }

  /** For each name under which something is imported, the last such import that serves the code at `at`. */
  private usableImports(loaded: string, at: Node, unwanted: BindingKind | null): Binding[] {
    if (!this.byLoaded.has(loaded)) return [];
    const { names, byVariable } = this.loadersOf(loaded);
    return [...names].flatMap((name) => {
      const found = this.semantic.lookup(name, at);
      const all = (found && byVariable.get(variableOf(found))) ?? [];
      if (all.length === 0 || !this.isVisible(all[0], at)) return [];
      for (let index = Math.min(firstEndingAfter(all, at.start), all.length - 1); index >= 0; index--) {
        if (all[index].kind !== unwanted && this.isInForce(all[index], at)) return all[index];
      }
      return [];
    });
  }

  private useMember(module: string, member: string | null, at: Node, style: ImportStyle): string {
    const direct = member === null ? [] : this.usableImports(`${module}.${member}`, at, "submodule-import");
    // `from os import path` serves in place of `import os.path`, but not where the bare name is asked for.
    const whole = this.usableImports(module, at, style === "import" ? null : "from-import");
    const existing = [...direct, ...whole].sort(innermostThenLast).at(0);
    const tail = member === null ? "" : `.${member}`;
    if (existing !== undefined) {
      this.needs.push({ existing });
      if (direct.includes(existing)) return existing.name;
      return (existing.kind === "submodule-import" ? module : existing.name) + tail;
    }
    const isFrom = member !== null && (style === "from" || this.canJoinFromImport(module, member, at));
    const name = isFrom ? member : module.split(".")[0];
    this.claim(name, isFrom ? module + tail : name, at);
    this.needs.push({ module, member: isFrom ? member : null, offset: at.start });
    return isFrom ? member : module + tail;
  }

  /** A file that already takes names from a module gets one more there, if that name is free. */
  private canJoinFromImport(module: string, member: string, at: Node): boolean {
    const { semantic } = this;
    if (this.fromImportAbove(module, at.start) === undefined || semantic.moduleScope.starImports.length > 0)
      return false;
    const isPromisedElsewhere = (this.promised.get(member) ?? `${module}.${member}`) !== `${module}.${member}`;
    return !isPromisedElsewhere && semantic.isAvailable(member, at) && semantic.lookup(member, at) === null;
  }

  /** Whether the name of an import, written at `at`, would mean what was imported. */
  private isVisible(binding: Binding, at: Node): boolean {
    const found = this.semantic.lookup(binding.name, at);
    if (found?.scope !== binding.scope || found.qualifiedName !== binding.qualifiedName) return false;
    const rebinds = ({ name, scope }: Binding): boolean =>
      name === binding.name && scope.get(name)?.kind === "assignment";
    if (binding.scope.declarations.some(rebinds)) return false;
    // A function's variable hides an outer one even above its first assignment.
    for (
      let scope: Scope | null = this.semantic.scopeOf(at);
      scope !== null && scope !== binding.scope;
      scope = scope.parent
    ) {
      if (scope.kind !== "class" && scope.get(binding.name)?.declaredAs === null) return false;
    }
    return true;
  }

  /** Whether an import has certainly run by the time that the code at `at` does. */
  private isInForce(binding: Binding, at: Node): boolean {
    const { semantic } = this;
    if (!semantic.isEvaluated(at)) return binding.start < at.start;
    if (binding.start > at.start || semantic.isInTypeCheckingBlock(binding.node)) return false;
    if (semantic.isForgotten(binding, at.start)) return false;
    if (this.isChoiceOfImports(binding)) return true;
    return binding.statement !== null && !mayBeSkipped(binding.statement, at);
  }

  /** Several imports of one thing are taken to be the branches of one choice. */
  private isChoiceOfImports({ scope, name }: Binding): boolean {
    const all = scope.getAll(name);
    if (all.length < 2) return false;
    const isChoice = this.choices.get(all[0]) ?? all.every((each) => each.isImport);
    this.choices.set(all[0], isChoice);
    return isChoice;
  }

  /** Declines unless a new import at the top can bind `name` without changing what any name means. */
  private claim(name: string, meaning: string, at: Node): void {
    const { semantic } = this;
    if ((this.promised.get(name) ?? meaning) !== meaning) decline();
    if (!semantic.isAvailable(name, at) && !this.mayImportAgain(name, meaning, at)) decline();
    if (semantic.lookup(name, at)?.kind === "builtin" || semantic.moduleScope.starImports.length > 0) {
      if (this.wouldCapture(name, meaning)) decline();
    }
    this.promised.set(name, meaning);
  }

  /** True where a name already means the same, but has not loaded the submodule or is imported under a condition. */
  private mayImportAgain(name: string, meaning: string, at: Node): boolean {
    const { semantic } = this;
    const isSame = (binding: Binding): boolean =>
      binding.qualifiedName === meaning &&
      binding.start < at.start &&
      !semantic.isInTypeCheckingBlock(binding.node) &&
      this.isVisible(binding, at);
    const all = semantic.moduleScope.getAll(name);
    return all.length > 0 && all.every(isSame);
  }

  private wouldCapture(name: string, meaning: string): boolean {
    const { semantic } = this;
    const isRead = (): boolean => {
      this.unboundReads ??= new Set(
        semantic.unresolved.filter((each) => each.mayBeStarImported).map(({ node }) => node.id),
      );
      return this.unboundReads.has(name);
    };
    const builtin = semantic.lookup(name, semantic.parsed.module);
    if (builtin?.kind === "builtin" && builtin.references.length > 0) return true;
    // A star import that supplies a module's name supplies that module, but a member's name could be anything.
    const suppliesIt = (statement: ImportFrom): boolean => `${semantic.importedModule(statement)}.${name}` === meaning;
    return name !== meaning && isRead() && !semantic.moduleScope.starImports.some(suppliesIt);
  }

  private fromImportAbove(module: string, offset: number): ImportFrom | undefined {
    const all = this.fromImports.get(module) ?? [];
    return all[firstEndingAfter(all, offset) - 1];
  }
}

function variableOf({ scope, name, qualifiedName }: Binding): string {
  return `${scope.index} ${name} ${qualifiedName}`;
}

function addTo<T>(lists: Map<string, T[]>, key: string, item: T): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

function isFutureImport(statement: ImportStatement): boolean {
  return statement.kind === Kind.ImportFrom && statement.module?.id === "__future__";
}

function innermostThenLast(a: Binding, b: Binding): number {
  return b.scope.index - a.scope.index || b.start - a.start;
}

/** Whether a branch or a loop that does not hold `at` stands between a statement and the top of its scope. */
function mayBeSkipped(statement: Statement, at: Node): boolean {
  const suite = suiteOf(statement);
  if (contains({ start: suite[0].start, end: suite[suite.length - 1].end }, at)) return false;
  const { parent } = statement;
  if (parent?.kind === Kind.Try && parent.handlers.some((handler) => contains(handler, at))) return true;
  if (parent?.kind === Kind.With || parent?.kind === Kind.Try) return mayBeSkipped(parent, at);
  return parent?.kind !== Kind.Module && parent?.kind !== Kind.FunctionDef && parent?.kind !== Kind.ClassDef;
}
