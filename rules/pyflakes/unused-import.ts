import {
  type Alias,
  type Binding,
  defineOption,
  defineRule,
  type Fix,
  Kind,
  optionTypes,
  type RuleContext,
  type SemanticModel,
  type Statement,
  safe,
  safeIf,
} from "burnish/plugin";
import { crowdBefore } from "../shared/crowds.js";
import { isGuardedAgainst } from "../shared/handlers.js";
import { optionsFor } from "../shared/import-text.js";
import { whenAny } from "../shared/per-file.js";
import { isRequiredImport, requiredImports } from "../shared/required-imports.js";
import { unusedBindings } from "../shared/subjects.js";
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
  applies: whenAny(unusedBindings),
  nodes: {
    Module(_, context) {
      const imports = context.semantic
        .once(unusedBindings)
        .filter((each): each is ImportBinding => each.isImport && isLastOfVariable(each) && isNeedless(each, context));
      if (imports.length === 0) return;
      const byStatement = new Map<Statement, ImportBinding[]>();
      for (const binding of imports) {
        if (binding.statement === null) continue;
        if (!byStatement.get(binding.statement)?.push(binding)) byStatement.set(binding.statement, [binding]);
      }
      for (const [statement, unused] of byStatement) reportStatement(statement, unused, context);
    },
  },
});

/** What a class imports is one of its attributes. */
function isLastOfVariable(binding: Binding): boolean {
  return binding.scope.kind !== "class" && binding.scope.get(binding.name) === binding;
}

/** Whether it is an import that only a use would justify. */
function isNeedless(binding: Binding, context: RuleContext): boolean {
  const { node, name } = binding;
  if (node.kind !== Kind.Alias || binding.kind === "future-import" || binding.declaredAs !== null) return false;
  if (node.asname?.id === node.name.id || isRequiredImport(node, context)) return false;
  const imported = importedName(binding) ?? name;
  return !context
    .option(allowedUnusedImports)
    .some((allowed) => imported === allowed || imported.startsWith(`${allowed}.`));
}

function reportStatement(statement: Statement, unused: readonly ImportBinding[], context: RuleContext): void {
  const { semantic, file, preview, report } = context;
  const options = optionsFor(statement);
  const isProbe = isTried(semantic, statement);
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
  const earlier = bindings.flatMap((binding) => crowdBefore(binding, (each) => goesToo(each, isSafe, context)));
  const aliases = new Set([...earlier, ...bindings].flatMap(({ node }) => (node.kind === Kind.Alias ? node : [])));
  // Only a statement that goes whole may take its comments along.
  const partial = new Set<number>();
  for (const statement of new Set([...aliases].map(({ parent }) => parent))) {
    if (statement?.kind === Kind.ImportFrom && statement.names.some((each) => !aliases.has(each)))
      partial.add(statement.start);
  }
  const edits = context.edit.removeImport([...aliases]);
  return safeIf(
    isSafe,
    title,
    edits.map((each) => (partial.has(each.start) ? { ...each, takesComments: false } : each)),
  );
}

/** Whether an earlier import of a name would get a fix as safe, once it was the last. */
function goesToo(binding: Binding, isSafe: boolean, context: RuleContext): boolean {
  const { statement } = binding;
  if (statement === null || binding.isUsed || !isNeedless(binding, context)) return false;
  if (isTried(context.semantic, statement) || context.isSuppressed(binding, optionsFor(statement))) return false;
  if (context.file.isPackageInit && context.preview && isFromOwnPackage(binding, context)) return false;
  return !isSafe || !isNeededAnyway(binding, context);
}

function isTried(semantic: SemanticModel, statement: Statement): boolean {
  return isGuardedAgainst(semantic, statement, "ImportError", "ModuleNotFoundError");
}

function isFromOwnPackage(binding: Binding, { file }: RuleContext): boolean {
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
