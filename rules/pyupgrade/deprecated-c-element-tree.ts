import { defineRule, type Range, type RuleContext, safeIf } from "burnish/plugin";
import { mentioning } from "../shared/gates.js";
import { mentionsMember } from "../shared/reflection.js";

const OLD_MODULE = "xml.etree.cElementTree";

function reportName(
  where: Range,
  name: Range & { readonly id: string },
  { edit, report, semantic }: RuleContext,
): void {
  report(where, "`cElementTree` is a deprecated alias of `ElementTree`", () =>
    // Nothing else loads the module for a later `xml.etree.cElementTree.parse`.
    safeIf(
      !mentionsMember(semantic, "cElementTree"),
      "Import `ElementTree`",
      edit.replace(name, name.id.replace("cElementTree", "ElementTree")),
    ),
  );
}

export default defineRule({
  code: "UP023",
  name: "deprecated-c-element-tree",
  docs:
    "`xml.etree.ElementTree` uses the C implementation by itself, so `cElementTree` is not needed. " +
    "Imports that bind the old name are left alone.",
  fixable: true,
  applies: mentioning("cElementTree"),
  nodes: {
    Import({ names }, context) {
      for (const alias of names) {
        if (alias.asname !== null && alias.name.id === OLD_MODULE) reportName(alias, alias.name, context);
      }
    },
    ImportFrom(statement, context) {
      const { module, level, names } = statement;
      if (level > 0) return;
      if (module?.id === OLD_MODULE) reportName(statement, module, context);
      if (module?.id !== "xml.etree") return;
      for (const alias of names) {
        if (alias.asname !== null && alias.name.id === "cElementTree") reportName(alias, alias.name, context);
      }
    },
  },
});
