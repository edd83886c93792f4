import { defineRule, safe } from "burnish/plugin";
import { inStubs } from "../shared/gates.js";

export default defineRule({
  code: "PYI044",
  name: "future-annotations-in-stub",
  docs: "The annotations of a stub are never evaluated, so `from __future__ import annotations` does nothing there.",
  fixable: true,
  applies: inStubs,
  nodes: {
    ImportFrom(statement, { report, edit }) {
      if (statement.level > 0 || statement.module?.id !== "__future__") return;
      const aliases = statement.names.filter(({ name }) => name.id === "annotations");
      if (aliases.length === 0) return;
      report(statement, "A stub does not need to import `annotations`", () =>
        safe("Remove the import", edit.removeImport(aliases)),
      );
    },
  },
});
