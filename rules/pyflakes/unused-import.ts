import {
  type Alias,
  type Binding,
  defineOption,
  defineRule,
  type Fix,
  Kind,
  optionTypes,
  type RuleContext,
  type Scope,
  type SemanticModel,
  type Statement,
  safe,
  safeIf,
} from "burnish/plugin";
import { isGuardedAgainst } from "../shared/handlers.js";
import { isRequiredImport, requiredImports } from "../shared/required-imports.js";
import { isNeededAnyway } from "./shared/import-effects.js";
import { importedName } from "./shared/shadowing.js";

const allowedUnusedImports = defineOption({
  key: "lint.pyflakes.allowed-unused-imports",
  type: optionTypes.strings,
  default: [],
  docs: "Modules that are imported for their effects. Importing them, or anything in them, is never unused.",
});

const ignoreInitImports = defineOption({
  key: "lint.ignore-init-module-imports",
  type: optionTypes.boolean,
  default: true,
  docs: "Whether unused imports in `__init__.py` go without a fix. If not, removing them is an unsafe fix.",
});

type ImportBinding = Binding & { readonly node: Alias };

export default defineRule({
  code: "F401",
  name: "unused-import",
  docs: `An import that nothing uses costs time, and can cause an import cycle. To re-export a name, list it in \`__all__\` or
write \`import a as a\`.

There is no fix inside a \`try\` that catches \`ImportError\`, where the import is the test. In \`__init__.py\` there is one only
in preview: it re-exports what comes from the same package, and unsafely removes the rest. The fix is also unsafe when the
import may be needed anyway: by another file of the project, by \`eval\`, \`globals()\` or a doctest, or to load a submodule.`,
  fixable: true,
  options: [allowedUnusedImports, ignoreInitImports, requiredImports],
  scopes(scope, context) {
    if (scope.kind !== "module" && scope.kind !== "function") return;
    // Few functions import anything.
    if (!context.semantic.once(scopesWithImports).has(scope)) return;
    const imports = scope.bindings.filter(
      (each): each is ImportBinding => !each.isUsed && isUnusedImport(each, context),
    );
    if (imports.length === 0) return;
    const byStatement = new Map<Statement, ImportBinding[]>();
    for (const binding of imports) {
      if (binding.statement === null) continue;
      if (!byStatement.get(binding.statement)?.push(binding)) byStatement.set(binding.statement, [binding]);
    }
    for (const [statement, unused] of byStatement) reportStatement(statement, unused, context);
  },
});

function scopesWithImports(semantic: SemanticModel): ReadonlySet<Scope> {
  return new Set(semantic.nodesOf(Kind.Alias).map((alias) => semantic.scopeOf(alias)));
}

function isUnusedImport(binding: Binding, context: RuleContext): boolean {
  const { node, scope, name } = binding;
  if (node.kind !== Kind.Alias || binding.kind === "future-import" || binding.declaredAs !== null) return false;
  if (scope.get(name) !== binding || node.asname?.id === node.name.id || isRequiredImport(node, context)) return false;
  const imported = importedName(binding) ?? name;
  return !context
    .option(allowedUnusedImports)
    .some((allowed) => imported === allowed || imported.startsWith(`${allowed}.`));
}

function reportStatement(statement: Statement, unused: readonly ImportBinding[], context: RuleContext): void {
  const { semantic, file, preview, report } = context;
  const options = statement.kind === Kind.ImportFrom ? { parent: statement.start } : {};
  const isProbe = isGuardedAgainst(semantic, statement, "ImportError", "ModuleNotFoundError");
  const isInterface = file.isPackageInit && !file.isStub;
  const hasFix = !isProbe && (!isInterface || preview || !context.option(ignoreInitImports));
  const isReExported = (binding: ImportBinding): boolean =>
    isInterface && preview && isFromOwnPackage(binding, context);
  const removed = unused.filter((binding) => !isReExported(binding) && !context.isSuppressed(binding, options));
  const removeAll = (): Fix => remove(removed, isInterface, context);

  for (const binding of unused) {
    const advice = isProbe
      ? "; to test whether it is installed, call `importlib.util.find_spec`"
      : isInterface
        ? "; to re-export it, list it in `__all__`"
        : "";
    const fix = isReExported(binding) ? () => reExport(binding, context) : removeAll;
    report(binding, `\`${importedName(binding)}\` is imported and never used${advice}`, hasFix ? fix : null, options);
  }
}

function remove(bindings: readonly ImportBinding[], isInterface: boolean, context: RuleContext): Fix {
  const isSafe = !isInterface && !bindings.some((binding) => isNeededAnyway(binding, context));
  const title = bindings.length === 1 ? `Remove the import of \`${bindings[0].name}\`` : "Remove the unused imports";
  const edits = context.edit.removeImport(bindings.map((binding) => binding.node));
  // Only a statement that goes whole may take its comments along.
  const statement = bindings[0].statement;
  const isPartial = statement?.kind === Kind.ImportFrom && statement.names.length > bindings.length;
  return safeIf(isSafe, title, isPartial ? edits.map((each) => ({ ...each, takesComments: false })) : edits);
}

function isFromOwnPackage(binding: ImportBinding, { file }: RuleContext): boolean {
  const [head] = (importedName(binding) ?? "").split(".");
  return binding.scope.kind === "module" && (head === "" || head === file.moduleName.split(".")[0]);
}

function reExport({ node, name, kind }: ImportBinding, { semantic, edit }: RuleContext): Fix | null {
  const lists = semantic.moduleScope.getAll("__all__");
  if (kind === "submodule-import" || lists.length > 1) return null;
  if (lists.length === 0) {
    return node.asname === null
      ? safe(`Re-export it as \`${name} as ${name}\``, edit.insert(node.end, ` as ${name}`))
      : null;
  }
  const list = lists[0].value;
  if (list?.kind !== Kind.List && list?.kind !== Kind.Tuple) return null;
  const last = list.elts.at(-1);
  const { text } = edit.string(name);
  const entry = last
    ? edit.insert(edit.rangeWithParens(last).end, `, ${text}`)
    : edit.insert(list.start + 1, list.kind === Kind.Tuple ? `${text},` : text);
  return safe(`Add \`${name}\` to \`__all__\``, entry);
}
