import { type Alias, defineRule, Kind, type RuleContext, type SemanticModel, unsafe } from "burnish/plugin";
import { ifCrowded } from "../shared/crowds.js";
import { bindingOfAlias } from "../shared/import-text.js";
import { isRequiredImport, requiredImports } from "../shared/required-imports.js";

const BACKPORTED =
  "* ascii bytes chr dict filter hex input int isinstance list map max min next object oct open pow range round str super zip";

const BUILTINS_IN = new Map(
  Object.entries({
    builtins: BACKPORTED,
    io: "open",
    six: "callable next",
    "six.moves": "filter input map range zip",
    "six.moves.builtins": BACKPORTED,
  }).map(([module, names]) => [module, new Set(names.split(" "))]),
);

/** Whether the name would mean something else without this import. */
function restoresBuiltin(semantic: SemanticModel, alias: Alias): boolean {
  const binding = bindingOfAlias(semantic, alias);
  if (binding === null) return false;
  let hidden = binding.shadowed;
  for (let scope = binding.scope.parent; hidden === null && scope !== null; scope = scope.parent) {
    if (scope.kind !== "class") hidden = scope.get(binding.name);
  }
  return hidden !== null && hidden.kind !== "builtin";
}

function importsBuiltin(alias: Alias, context: RuleContext): boolean {
  const statement = alias.parent;
  if (statement?.kind !== Kind.ImportFrom || statement.level > 0 || alias.asname !== null) return false;
  return BUILTINS_IN.get(statement.module?.id ?? "")?.has(alias.name.id) === true && !isRequiredImport(alias, context);
}

/** Only a name's first import is reported. These would follow it one by one, if they are many. */
function crowdAfter(alias: Alias, context: RuleContext): readonly Alias[] {
  const binding = bindingOfAlias(context.semantic, alias);
  const run: Alias[] = [];
  for (const { node } of binding?.scope.getAll(binding.name).toReversed().slice(1) ?? []) {
    if (node.kind !== Kind.Alias || !importsBuiltin(node, context) || context.isSuppressed(node.parent ?? node)) break;
    run.push(node);
  }
  return ifCrowded(run);
}

export default defineRule({
  code: "UP029",
  name: "unnecessary-builtin-import",
  docs:
    "Code that also ran on Python 2 imported Python 3's builtins from `builtins`, `io` or `six`. They need no import. " +
    "The fix is unsafe, since a star import may have hidden the builtin, or another module may import it from here.",
  fixable: true,
  options: [requiredImports],
  nodes: {
    ImportFrom(statement, context) {
      if (!BUILTINS_IN.has(statement.module?.id ?? "")) return;
      const { semantic, edit, report } = context;
      const needless = statement.names.filter(
        (alias) => importsBuiltin(alias, context) && !restoresBuiltin(semantic, alias),
      );
      if (needless.length === 0) return;
      const names = needless.map(({ name }) => `\`${name.id}\``).join(", ");
      report(statement, `Builtins need no import: ${names}`, () =>
        unsafe(
          `Remove ${names}`,
          edit.removeImport(needless.flatMap((alias) => [alias, ...crowdAfter(alias, context)])),
        ),
      );
    },
  },
});
