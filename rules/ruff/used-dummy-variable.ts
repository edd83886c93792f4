import {
  type Binding,
  type BindingKind,
  defineRule,
  dummyVariablePattern,
  type Fix,
  isKeyword,
  type RuleContext,
  unsafe,
} from "burnish/plugin";

const VARIABLES = new Set<BindingKind>([
  "assignment",
  "walrus",
  "loop-variable",
  "comprehension-variable",
  "with-variable",
  "capture",
  "exception",
]);

export default defineRule({
  code: "RUF052",
  name: "used-dummy-variable",
  docs: `A leading underscore says that a local variable is not used, but this one is. To avoid a keyword or another name, put
the underscore at the end. The fix renames every mention. It is unsafe because the name may also be in comments,
in strings or in \`locals()\`.`,
  preview: true,
  fixable: true,
  bindings(last, context) {
    const { name, scope } = last;
    if (!isUsedVariable(last) || (scope.kind !== "function" && scope.kind !== "comprehension")) return;
    if (!context.option(dummyVariablePattern).test(name) || /^(?:_+|__.*__)$/.test(name)) return;
    // A rename takes in every binding of the variable, so they share one fix.
    const all = scope.getAll(name);
    if (all.find(isUsedVariable) !== last) return;
    // Callers may pass a parameter by its name.
    if (all.some(({ kind }) => kind === "parameter")) return;
    const fix = (): Fix | null => rename(last, context);
    for (const binding of all.filter(isUsedVariable))
      context.report(binding, `\`${name}\` is named as unused, but is used`, fix);
  },
});

function isUsedVariable({ isUsed, declaredAs, kind }: Binding): boolean {
  return isUsed && declaredAs === null && VARIABLES.has(kind);
}

function rename(binding: Binding, { edit, semantic }: RuleContext): Fix | null {
  const bare = binding.name.replace(/^_+/, "");
  if (bare === binding.name) return null;
  const places = [binding.node, ...binding.scope.referencesTo(binding.name)];
  for (const name of [bare, `${bare}_`]) {
    if (isKeyword(name) || semantic.isBuiltin(name, binding.node)) continue;
    const edits =
      places.every((place) => semantic.isAvailable(name, place)) && edit.attempt(() => edit.rename(binding, name));
    if (edits) return unsafe(`Rename it to \`${name}\``, edits);
  }
  return null;
}
