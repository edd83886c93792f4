import { type Alias, defineRule, type Fix, Kind, type RuleContext, type Statement, safe, safeIf } from "burnish/plugin";
import { mentioning } from "../shared/gates.js";
import { mayFailQuietly } from "../shared/handlers.js";
import { aliasText, importWithout } from "../shared/import-text.js";
import { isRequiredImport, requiredImports } from "../shared/required-imports.js";

const MESSAGE = "`mock` is in the standard library, as `unittest.mock`";

/** Puts `rest` in the place of a statement, and after it an import of `unittest.mock` for each alias of the module. */
function reimport(statement: Statement, rest: string | null, modules: readonly Alias[], context: RuleContext): Fix {
  const { source, semantic, edit } = context;
  const indentation = source.indentationAt(statement.start);
  const lines = modules.map((alias) => `from unittest import ${aliasText(alias, "mock")}`);
  if (rest !== null) lines.unshift(rest);
  const text = lines.join(indentation === null ? "; " : source.lineEnding + indentation);
  return safeIf(!mayFailQuietly(semantic, statement), "Import from `unittest`", edit.replace(statement, text));
}

export default defineRule({
  code: "UP026",
  name: "deprecated-mock-import",
  docs: "The `mock` package is a backport of `unittest.mock`, which every Python 3 has.",
  fixable: true,
  options: [requiredImports],
  applies: mentioning("mock"),
  nodes: {
    Import(statement, context) {
      const isMock = (alias: Alias): boolean =>
        (alias.name.id === "mock" || alias.name.id === "mock.mock") && !isRequiredImport(alias, context);
      if (!statement.names.some(isMock)) return;
      const modules = statement.names.filter(isMock);
      for (const alias of modules) {
        context.report(alias, MESSAGE, () =>
          reimport(statement, importWithout(context.edit, statement, modules), modules, context),
        );
      }
    },
    ImportFrom(statement, context) {
      const { module, names } = statement;
      if (module?.id !== "mock" || statement.level > 0) return;
      if (names.some((alias) => isRequiredImport(alias, context))) return;
      context.report(statement, MESSAGE, () => {
        const modules = names.filter(({ name }) => name.id === "mock");
        const rest =
          modules.length === 0 ? context.source.slice(statement) : importWithout(context.edit, statement, modules);
        const offset = module.start - statement.start;
        return reimport(statement, rest && `${rest.slice(0, offset)}unittest.${rest.slice(offset)}`, modules, context);
      });
    },
  },
  references: {
    "mock.mock mock.mock.mock unittest.mock.mock"(inner, { edit, report }) {
      if (inner.kind !== Kind.Attribute || inner.value.kind !== Kind.Name) return;
      report(inner, "`unittest.mock` has no inner `mock` module", () =>
        safe("Remove `.mock`", edit.replaceExpression(inner, inner.value)),
      );
    },
  },
});
