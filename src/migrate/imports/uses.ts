import type { RuleContext } from "../../lint/rule.js";
import type { Binding } from "../../semantic/binding.js";
import type { SemanticModel } from "../../semantic/model.js";
import { Kind } from "../../syntax/kind.js";
import { dottedName } from "../../syntax/navigation.js";
import type { Alias, Expression, Import, ImportFrom, Name } from "../../syntax/tree.js";
import { mentionElsewhere } from "../project/importers.js";

/** One name in an import statement. */
export interface Imported {
  readonly binding: Binding;
  readonly alias: Alias;
  readonly statement: Import | ImportFrom;
  /** What it loads: `a.b` for both `import a.b` and `from a import b`. */
  readonly path: string;
}

/** A file's imports, and which of them each name relies on. After `import a.b` and `import a.c`, that is not its binding. */
export class ImportUses {
  readonly all: Imported[] = [];
  private readonly byPath = new Map<string, Imported[]>();
  private readonly byBinding = new Map<Binding, Imported>();
  private readonly uses = new Map<Imported, Name[]>();
  private readonly owners = new Map<Name, Imported>();

  private static readonly make = (semantic: SemanticModel) => new ImportUses(semantic);

  private constructor(private readonly semantic: SemanticModel) {
    for (const binding of semantic.bindings) {
      const { node: alias, qualifiedName } = binding;
      const statement = alias.parent;
      if (alias.kind !== Kind.Alias || qualifiedName === null) continue;
      if (statement?.kind !== Kind.Import && statement?.kind !== Kind.ImportFrom) continue;
      const imported = {
        binding,
        alias,
        statement,
        path: statement.kind === Kind.Import ? alias.name.id : qualifiedName,
      };
      this.all.push(imported);
      this.byBinding.set(binding, imported);
      if (!this.byPath.get(imported.path)?.push(imported)) this.byPath.set(imported.path, [imported]);
    }
  }

  static of(semantic: SemanticModel): ImportUses {
    return semantic.once(ImportUses.make);
  }

  loading(path: string): readonly Imported[] {
    return this.byPath.get(path) ?? [];
  }

  /** In source order. */
  usesOf(imported: Imported): readonly Name[] {
    if (!this.uses.has(imported)) this.share(imported.binding);
    return this.uses.get(imported) ?? [];
  }

  importOf(name: Name): Imported | null {
    const binding = this.semantic.bindingOf(name);
    const first = binding === null ? undefined : this.importsOf(binding).at(0);
    if (first !== undefined) this.usesOf(first);
    return this.owners.get(name) ?? null;
  }

  /** The imports that bind the same variable. */
  importsOf({ scope, name }: Binding): Imported[] {
    return scope.getAll(name).flatMap((binding) => this.byBinding.get(binding) ?? []);
  }

  private share(variable: Binding): void {
    const imports = this.importsOf(variable);
    for (const imported of imports) this.uses.set(imported, []);
    for (const name of variable.scope.referencesTo(variable.name)) {
      const owner = name.kind === Kind.Name ? this.choose(name, imports) : undefined;
      if (owner === undefined || name.kind !== Kind.Name) continue;
      this.owners.set(name, owner);
      this.uses.get(owner)?.push(name);
    }
  }

  private choose(name: Name, imports: readonly Imported[]): Imported | undefined {
    const binding = this.semantic.bindingOf(name);
    const nearest = binding === null ? undefined : this.byBinding.get(binding);
    // `x = None` is what stands in for an optional import.
    if (nearest === undefined) return binding?.value?.kind === Kind.None ? imports.at(-1) : undefined;
    if (imports.length === 1) return nearest;
    const written = `${dottedName(outermostAttribute(name))}.`;
    const loaders = imports.filter(
      (each) => each.binding.qualifiedName === nearest.binding.qualifiedName && written.startsWith(`${each.path}.`),
    );
    return loaders.sort((a, b) => b.path.length - a.path.length)[0] ?? nearest;
  }
}

export function outermostAttribute(name: Expression): Expression {
  let node = name;
  while (node.parent?.kind === Kind.Attribute) node = node.parent;
  return node;
}

/** Whether other code may count on this file having the imported name. */
export function isExported(context: RuleContext, { binding, alias }: Imported, countsPaths = false): boolean {
  const { scope, name } = binding;
  if (scope.kind === "class" || binding.declaredAs !== null) return true;
  if (scope.kind !== "module") return false;
  if (alias.asname?.id === alias.name.id || context.semantic.exports.some(({ value }) => value === name)) return true;
  if (context.file.isPackageInit && binding.kind === "from-import" && !binding.isUsed) return true;
  const mention = mentionElsewhere(context, name);
  return mention === "direct" || (countsPaths && mention !== null);
}
