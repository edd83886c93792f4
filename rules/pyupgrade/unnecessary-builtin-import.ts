import { type Alias, defineRule, type SemanticModel, unsafe } from "burnish/plugin";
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
      const builtins = statement.level === 0 ? BUILTINS_IN.get(statement.module?.id ?? "") : undefined;
      if (builtins === undefined) return;
      const { semantic, edit, report } = context;
      const needless = statement.names.filter(
        (alias) =>
          builtins.has(alias.name.id) &&
          alias.asname === null &&
          !restoresBuiltin(semantic, alias) &&
          !isRequiredImport(alias, context),
      );
      if (needless.length === 0) return;
      const names = needless.map(({ name }) => `\`${name.id}\``).join(", ");
      report(statement, `Builtins need no import: ${names}`, () =>
        unsafe(`Remove ${names}`, edit.removeImport(needless)),
      );
    },
  },
});
