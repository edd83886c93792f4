import {
  type Alias,
  type Binding,
  type BindingKind,
  defineRule,
  dummyVariablePattern,
  Kind,
  type RuleContext,
  safe,
} from "burnish/plugin";
import { areOnSameBranch, hiddenBy, importedName } from "./shared/shadowing.js";

const ASSIGNMENTS = new Set<BindingKind>(["assignment", "walrus", "capture", "comprehension-variable"]);
const DEFINITIONS = new Set<BindingKind>([
  "class",
  "function",
  "import",
  "from-import",
  "submodule-import",
  ...ASSIGNMENTS,
]);
/** A loop variable that hides an import has a rule of its own. */
const NEVER_REDEFINE = new Set<BindingKind>([
  "deletion",
  "annotation",
  "future-import",
  "exports",
  "loop-variable",
  "global",
  "nonlocal",
  "exception-end",
]);

export default defineRule({
  code: "F811",
  name: "redefined-while-unused",
  docs: `A function, class or import that is replaced before anything uses it is dead code, and often a test or method that was
copied and not renamed. The fix removes an import that repeats an earlier one.`,
  fixable: true,
  // Removing an unused import first could leave its duplicate as the only one.
  priority: 1,
  scopes(scope, context) {
    const repeats = new Map<Alias["parent"], Alias[]>();
    const found: [binding: Binding, hidden: Binding][] = [];
    for (const binding of scope.bindings) {
      const hidden = hiddenBy(binding);
      if (hidden === null || hidden.isUsed || !redefines(binding, hidden, context)) continue;
      found.push([binding, hidden]);
      const { node } = binding;
      if (
        node.kind === Kind.Alias &&
        importedName(binding) === importedName(hidden) &&
        !isKeptInCell(hidden, context)
      ) {
        repeats.set(node.parent, [...(repeats.get(node.parent) ?? []), node]);
      }
    }
    for (const [binding, hidden] of found) {
      const { statement } = binding;
      const aliases = repeats.get(statement);
      context.report(
        binding,
        `\`${binding.name}\` is defined again, but its definition on ${context.source.describeLine(hidden.start)} is never used`,
        aliases ? () => safe("Remove the repeated import", context.edit.removeImport(aliases)) : null,
        statement?.kind === Kind.ImportFrom ? { parent: statement.start } : {},
      );
    }
  },
});

function redefines(binding: Binding, hidden: Binding, { semantic, option }: RuleContext): boolean {
  if (NEVER_REDEFINE.has(binding.kind) || !DEFINITIONS.has(hidden.kind)) return false;
  if (ASSIGNMENTS.has(binding.kind) && ASSIGNMENTS.has(hidden.kind)) return false;
  if (binding.kind === "submodule-import" || hidden.kind === "submodule-import") {
    // `import a.b` and `import a.c` both bind `a`, and both are needed.
    if (hidden.isImport && importedName(binding) !== importedName(hidden)) return false;
  }
  if (hidden.scope !== binding.scope) {
    // A class attribute is reached through its class, so it takes nothing from the import.
    if (hidden.node.kind !== Kind.Alias || binding.scope.kind === "class") return false;
    if (hidden.node.asname?.id === hidden.node.name.id) return false;
  } else if (!hidden.isImport) {
    if (option(dummyVariablePattern).test(binding.name)) return false;
    if (hidden.node.kind === Kind.FunctionDef && semantic.findDecorator(hidden.node, "typing.overload")) return false;
  }
  return areOnSameBranch(hidden, binding);
}

/** What a cell imports under a magic such as `%%timeit` may not reach the other cells. */
function isKeptInCell({ start }: Binding, { source }: RuleContext): boolean {
  const cell = source.cellAt(start);
  return cell !== null && /^\s*%%/.test(source.slice(cell));
}
