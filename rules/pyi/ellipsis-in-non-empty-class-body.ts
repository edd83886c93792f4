import { defineRule, Kind, range, safe } from "burnish/plugin";

export default defineRule({
  code: "PYI013",
  name: "ellipsis-in-non-empty-class-body",
  docs: "A class that has other statements has no need of `...`.",
  fixable: true,
  nodes: {
    Ellipsis({ parent: statement }, context) {
      if (
        statement?.kind !== Kind.ExprStatement ||
        statement.parent?.kind !== Kind.ClassDef ||
        statement.parent.body.length < 2
      )
        return;
      const { report, edit, source } = context;
      report(statement, "This class is not empty, so it needs no `...`", () => {
        const toComment = source.slice(range(statement.end, source.lineEnd(statement.end))).match(/^\s*(?=#)/);
        const edits = edit.deleteStatement(statement);
        if (toComment === null || source.indentationAt(statement.start) === null) return safe("Remove `...`", edits);
        const removal = edit.remove(range(statement.start, statement.end + toComment[0].length));
        return safe("Remove `...`", { ...removal, group: edits[0].group });
      });
    },
  },
});
