import { defineRule, Kind, safe } from "burnish/plugin";
import { inStubs } from "../shared/gates.js";

export default defineRule({
  code: "PYI012",
  name: "pass-in-stub-class-body",
  docs: "A class in a stub that has other statements has no need of `pass`.",
  fixable: true,
  applies: inStubs,
  nodes: {
    ClassDef({ body }, { report, edit }) {
      if (body.length < 2) return;
      for (const statement of body) {
        if (statement.kind !== Kind.Pass) continue;
        report(statement, "This class is not empty, so it needs no `pass`", () =>
          safe("Remove `pass`", edit.deleteStatement(statement)),
        );
      }
    },
  },
});
