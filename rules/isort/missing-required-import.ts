import { defineRule, docstringOf, range, safe } from "burnish/plugin";
import { isBetweenCells } from "../shared/cells.js";
import { importsOf, requiredImports } from "../shared/required-imports.js";
import { readDirectives } from "./shared/directives.js";

export default defineRule({
  code: "I002",
  name: "missing-required-import",
  docs: `Adds the imports of \`lint.isort.required-imports\` to each file that has code and lacks them at its top level. A stub needs
no \`__future__\` import.`,
  fixable: true,
  options: [requiredImports],
  nodes: {
    Module(module, context) {
      const { option, file, source, edit, report } = context;
      const required = option(requiredImports);
      if (required.length === 0) return;
      const body = module.body.filter((statement) => !isBetweenCells(source, statement));
      if (body.length === (docstringOf(body) === null ? 0 : 1)) return;
      if (readDirectives(context).skipsFile) return;
      const present = new Set(body.flatMap(importsOf));
      for (const statement of required) {
        if (present.has(statement) || (file.isStub && statement.startsWith("from __future__ "))) continue;
        report(range(0, 0), `The required \`${statement}\` is missing`, () =>
          safe(`Add \`${statement}\``, edit.addImport(statement)),
        );
      }
    },
  },
});
