import {
  type Alias,
  defineRule,
  type Fix,
  hasComments,
  type ImportFrom,
  type RuleContext,
  type SemanticModel,
  safeIf,
} from "burnish/plugin";
import { mayFailQuietly } from "../shared/handlers.js";
import { aliasText, importWithout } from "../shared/import-text.js";
import { isTypeInspected } from "../shared/inspected-types.js";
import { GENERIC_ALIASES } from "../shared/modern-typing.js";
import { isRequiredImport, requiredImports } from "../shared/required-imports.js";
import { MODULES_WITH_MOVES, newHomeOf } from "./shared/moved-imports.js";

/** These have another name in their new home, so that changing the import is not enough. */
const RENAMED: Readonly<Record<string, string | undefined>> = {
  ...GENERIC_ALIASES,
  "typing.AbstractSet": "collections.abc.Set",
  "typing.AsyncContextManager": "contextlib.AbstractAsyncContextManager",
  "typing.ContextManager": "contextlib.AbstractContextManager",
};

/** An alias in `typing` is another object than the class that it stands for. */
function isToldApart(semantic: SemanticModel, statement: ImportFrom, { name, asname }: Alias): boolean {
  if (statement.module?.id !== "typing") return false;
  const uses = semantic.scopeOf(statement).referencesTo((asname ?? name).id);
  return uses.some((use) => isTypeInspected(semantic, use));
}

function moveNames(statement: ImportFrom, moved: readonly Alias[], home: string, context: RuleContext): Fix | null {
  const { source, parsed, semantic, edit } = context;
  let text = `${statement.isLazy ? "lazy " : ""}from ${home} import ${moved.map((alias) => aliasText(alias)).join(", ")}`;
  const rest = importWithout(edit, statement, moved);
  if (rest !== null) {
    const indentation = source.indentationAt(statement.start);
    if (indentation === null) return null;
    text = rest + source.lineEnding + indentation + text;
  }
  const isSafe =
    !hasComments(parsed, statement) &&
    !mayFailQuietly(semantic, statement) &&
    !moved.some((alias) => isToldApart(semantic, statement, alias));
  return safeIf(isSafe, `Import from \`${home}\``, edit.replace(statement, text));
}

export default defineRule({
  code: "UP035",
  name: "deprecated-import",
  docs:
    "Some names have a better home under the target version: `collections.abc` rather than `typing`, or `typing` " +
    "rather than `typing_extensions`. The fix is unsafe if the statement has comments inside or is allowed to fail, " +
    "and where the file looks into an alias from `typing`.",
  fixable: true,
  options: [requiredImports],
  nodes: {
    ImportFrom(statement, context) {
      const module = statement.module?.id ?? "";
      if (statement.level > 0 || !MODULES_WITH_MOVES.has(module)) return;
      const { report, targetVersion } = context;
      const aliases = statement.names.filter((alias) => !isRequiredImport(alias, context));
      const homes = aliases.map(({ name }) => newHomeOf(`${module}.${name.id}`, targetVersion));
      // The closing backtick puts a submodule before its package, as sorting the messages does.
      for (const home of [...new Set(homes)]
        .filter((each) => each !== null)
        .sort((a, b) => (`${a}\`` < `${b}\`` ? -1 : 1))) {
        const moved = aliases.filter((_, index) => homes[index] === home);
        const names = moved.map(({ name }) => `\`${name.id}\``).join(", ");
        report(statement, `\`${home}\` is now the home of ${names}`, () => moveNames(statement, moved, home, context));
      }
      if (module !== "typing" || targetVersion < 9) return;
      for (const { name } of aliases) {
        const successor = RENAMED[`typing.${name.id}`]?.replace("builtins.", "");
        if (successor !== undefined) report(statement, `\`typing.${name.id}\` has given way to \`${successor}\``);
      }
    },
  },
});
