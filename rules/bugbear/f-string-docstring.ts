import { defineRule, Kind } from "burnish/plugin";

export default defineRule({
  code: "B021",
  name: "f-string-docstring",
  docs: "Python does not take an f-string for a docstring: it evaluates it, drops it, and leaves `__doc__` as `None`.",
  nodes: {
    FString({ parent: statement }, { report }) {
      if (statement?.kind !== Kind.ExprStatement) return;
      const owner = statement.parent;
      if (owner?.kind !== Kind.Module && owner?.kind !== Kind.FunctionDef && owner?.kind !== Kind.ClassDef) return;
      if (owner.body[0] === statement) report(statement, "An f-string is not a docstring");
    },
  },
});
