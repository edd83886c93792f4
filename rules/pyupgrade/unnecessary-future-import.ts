import { defineRule, hasComments, safeIf } from "burnish/plugin";
import { mentioning } from "../shared/gates.js";
import { bindingOfAlias } from "../shared/import-text.js";
import { isRequiredImport, requiredImports } from "../shared/required-imports.js";

const ALWAYS_ON = new Set([
  "absolute_import",
  "division",
  "generator_stop",
  "generators",
  "nested_scopes",
  "print_function",
  "unicode_literals",
  "with_statement",
]);

export default defineRule({
  code: "UP010",
  name: "unnecessary-future-import",
  docs: "Every supported Python has these `__future__` features on already. The fix is unsafe if it removes a comment.",
  fixable: true,
  options: [requiredImports],
  applies: mentioning("__future__"),
  nodes: {
    ImportFrom(statement, context) {
      if (statement.module?.id !== "__future__" || statement.level > 0) return;
      const { semantic, edit, report, parsed } = context;
      const needless = statement.names.filter(
        (alias) =>
          ALWAYS_ON.has(alias.name.id) &&
          alias.asname === null &&
          !bindingOfAlias(semantic, alias)?.references.length &&
          !isRequiredImport(alias, context),
      );
      if (needless.length === 0) return;
      const names = needless.map(({ name }) => `\`${name.id}\``).join(", ");
      report(statement, `Importing ${names} from \`__future__\` changes nothing`, () => {
        const edits = edit.removeImport(needless);
        return safeIf(!edits.some((each) => hasComments(parsed, each)), `Remove ${names}`, edits);
      });
    },
  },
});
