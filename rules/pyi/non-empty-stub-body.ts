import { defineRule, isDocstring, Kind, safe } from "burnish/plugin";
import { inStubs } from "../shared/gates.js";

export default defineRule({
  code: "PYI010",
  name: "non-empty-stub-body",
  docs: "A stub never runs, so the body of a function in it should be `...` or a docstring.",
  fixable: true,
  applies: inStubs,
  nodes: {
    FunctionDef({ body }, { report, edit }) {
      if (body.length !== 1) return;
      const [only] = body;
      if (only.kind === Kind.Pass || isDocstring(only)) return;
      if (only.kind === Kind.ExprStatement && only.value.kind === Kind.Ellipsis) return;
      report(only, "A function in a stub needs no code", () => safe("Write `...`", edit.replace(only, "...")));
    },
  },
});
