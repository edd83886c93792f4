import { defineRule, safe } from "burnish/plugin";
import { isRequiredImport, requiredImports } from "../shared/required-imports.js";

export default defineRule({
  code: "PLR0402",
  name: "manual-from-import",
  docs: "`import a.b as b` is the long way to write `from a import b`.",
  fixable: true,
  options: [requiredImports],
  nodes: {
    Import(statement, context) {
      const { edit, report } = context;
      for (const alias of statement.names) {
        const { name, asname } = alias;
        if (asname === null || !name.id.endsWith(`.${asname.id}`) || isRequiredImport(alias, context)) continue;
        const plain = `from ${name.id.slice(0, -asname.id.length - 1)} import ${asname.id}`;
        report(alias, `This import is \`${plain}\` written out`, () =>
          statement.names.length > 1
            ? null
            : safe("Use `from`", edit.replace(statement, statement.isLazy ? `lazy ${plain}` : plain)),
        );
      }
    },
  },
});
