import { defineRule, unsafe } from "burnish/plugin";
import { isRequiredImport, requiredImports } from "../shared/required-imports.js";

export default defineRule({
  code: "PLC0414",
  name: "useless-import-alias",
  docs:
    "`import a as a` renames nothing. Stubs and `__init__.py`, where it marks a re-export, are left alone. The fix " +
    "is unsafe because other files may mean the same by it.",
  fixable: true,
  options: [requiredImports],
  nodes: {
    Alias(alias, context) {
      const { name, asname } = alias;
      if (asname?.id !== name.id) return;
      const { file, source, edit, report } = context;
      if (file.isStub || file.isPackageInit) return;
      report(alias, `\`${name.id}\` is imported under the name that it already has`, () =>
        isRequiredImport(alias, context) ? null : unsafe("Remove the alias", edit.replace(alias, source.slice(name))),
      );
    },
  },
});
