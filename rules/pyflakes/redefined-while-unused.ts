import {
  type Alias,
  type Binding,
  type BindingKind,
  defineRule,
  dummyVariablePattern,
  type Fix,
  Kind,
  type RuleContext,
  type Scope,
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

interface Repeat {
  readonly alias: Alias;
  readonly hidden: Binding;
}

export default defineRule({
  code: "F811",
  name: "redefined-while-unused",
  docs: `A function, class or import that is replaced before anything uses it is dead code, and often a test or method that was
copied and not renamed. The fix removes an import that repeats an earlier one.`,
  fixable: true,
  // Removing an unused import first could leave its duplicate as the only one.
  priority: 1,
  scopes(scope, context) {
    const repeats = new Map<Alias["parent"], Repeat[]>();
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
        repeats.set(node.parent, [...(repeats.get(node.parent) ?? []), { alias: node, hidden }]);
      }
    }
    for (const [binding, hidden] of found) {
      const { statement } = binding;
      const repeated = repeats.get(statement);
      context.report(
        binding,
        `\`${binding.name}\` is defined again, but its definition on ${context.source.describeLine(hidden.start)} is never used`,
        repeated ? () => removal(repeated, scope, context) : null,
        statement?.kind === Kind.ImportFrom ? { parent: statement.start } : {},
      );
    }
  },
});

function removal(repeats: readonly Repeat[], scope: Scope, { edit, source }: RuleContext): Fix {
  // An outer import is unused until this fix applies. An edit there keeps it from being removed in the same pass.
  const pins = repeats.map(({ hidden }) => hidden.scope !== scope && edit.replace(hidden, source.slice(hidden)));
  return safe("Remove the repeated import", edit.removeImport(repeats.map(({ alias }) => alias)), pins);
}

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
