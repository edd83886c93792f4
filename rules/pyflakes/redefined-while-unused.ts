import {
  type Alias,
  type Binding,
  type BindingKind,
  contains,
  defineRule,
  dummyVariablePattern,
  type Fix,
  Kind,
  type RuleContext,
  type SemanticModel,
  safeIf,
} from "burnish/plugin";
import { optionsFor } from "../shared/import-text.js";
import { isAssignedAttribute } from "../shared/origins.js";
import { textMatches } from "../shared/per-file.js";
import { mayBeReadByName, mentionsMember } from "../shared/reflection.js";
import { overwritingBindings, unusedBindings } from "../shared/subjects.js";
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

/** An import of what an earlier one has imported. */
interface Repeat {
  readonly alias: Alias;
  readonly binding: Binding;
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
  nodes: {
    Module(_, context) {
      const found = redefinitionsIn(context);
      if (found.length === 0) return;
      const repeats = new Map<Alias["parent"], Repeat[]>();
      for (const [binding, hidden] of found) {
        const { node } = binding;
        if (
          node.kind === Kind.Alias &&
          importedName(binding) === importedName(hidden) &&
          !context.semantic.isForgotten(hidden, binding.start) &&
          !ownsVariable(binding, hidden)
        ) {
          const repeat = { alias: node, binding, hidden };
          if (!repeats.get(node.parent)?.push(repeat)) repeats.set(node.parent, [repeat]);
        }
      }
      const fixes = new Map([...repeats].map(([statement, all]) => [statement, () => removeRepeats(all, context)]));
      for (const [binding, hidden] of found) {
        const { statement } = binding;
        context.report(
          binding,
          `\`${binding.name}\` is defined again, but its definition on ${context.source.describeLine(hidden.start)} is never used`,
          fixes.get(statement) ?? null,
          optionsFor(statement),
        );
      }
    },
  },
});

function redefinitionsIn(context: RuleContext): [binding: Binding, hidden: Binding][] {
  const { semantic } = context;

  const unusedImports = semantic.once(unusedBindings).filter(({ isImport }) => isImport);
  let suspects = semantic.once(overwritingBindings);
  // Of what an outer scope binds, only an import counts as defined again.
  if (unusedImports.length > 0 && semantic.scopes.length > 1) {
    const imported = new Set(unusedImports.map(({ name }) => name));
    suspects = semantic.bindings.filter(({ shadowed, name }) =>
      shadowed === null ? imported.has(name) : !shadowed.isUsed,
    );
  }
  if (suspects.length === 0) return [];
  return suspects.flatMap((binding): [Binding, Binding][] => {
    const hidden = hiddenBy(binding);
    return hidden !== null && !hidden.isUsed && redefines(binding, hidden, context) ? [[binding, hidden]] : [];
  });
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

/** Whether a function's import also makes the local variable that other statements assign, delete or declare. */
function ownsVariable({ scope, name }: Binding, hidden: Binding): boolean {
  return scope !== hidden.scope && scope.bindingsOfVariable(name).some((each) => !each.isImport);
}

function removeRepeats(repeats: readonly Repeat[], { semantic, source, edit }: RuleContext): Fix {
  return safeIf(
    repeats.every((repeat) => changesNothing(semantic, repeat)),
    "Remove the repeated import",
    edit.removeImport(repeats.map(({ alias }) => alias)),
    // An edit that changes nothing keeps another fix from removing the outer import, which is now needed.
    repeats.map(({ binding, hidden }) => binding.scope !== hidden.scope && edit.replace(hidden, source.slice(hidden))),
  );
}

/** Whether the first import has surely run by the time of the second, and its name still holds the same. */
function changesNothing(semantic: SemanticModel, { binding, hidden }: Repeat): boolean {
  const { scope, name } = hidden;
  const loop = hidden.statement?.parent;
  if ((loop?.kind === Kind.For || loop?.kind === Kind.While) && !contains(loop, binding)) return false;
  if (hidden.start > binding.start || (hidden.kind === "submodule-import") !== (binding.kind === "submodule-import"))
    return false;
  const isInner = binding.scope !== scope;
  if (isInner && (binding.scope.usesLocals || scope.getAll(name).some((each) => !each.isImport))) return false;
  if (scope.declarations.some((each) => each.name === name)) return false;
  if (scope.starImports.some(({ start }) => start > hidden.start && (isInner || start < binding.start))) return false;
  if (touchesLoadedModules(semantic) || (isInner && mayBeReadByName(semantic, hidden))) return false;
  // A module's attribute may have been replaced in between, as `sys.stdout` often is.
  if (binding.kind !== "from-import") return true;
  const imported = binding.qualifiedName ?? "";
  if (mentionsMember(semantic, imported) || changesModules(semantic)) return false;
  return (
    !imported.startsWith("sys.std") && !isAssignedAttribute(semantic, imported.slice(imported.lastIndexOf(".") + 1))
  );
}

/** After `del sys.modules[name]`, or a patch of that table, the same import gives another module. */
const touchesLoadedModules = textMatches(/sys\.modules/);

const changesModules = textMatches(/\b(?:reload|setattr|patch\.(?:object|multiple))\(/);
