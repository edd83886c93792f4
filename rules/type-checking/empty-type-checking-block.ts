import { defineRule, dottedName, hasComments, Kind, safeIf } from "burnish/plugin";

export default defineRule({
  code: "TC005",
  name: "empty-type-checking-block",
  docs: "An `if TYPE_CHECKING:` that holds only `pass` is left over from imports that have gone.",
  fixable: true,
  nodes: {
    Pass(pass, { semantic, parsed, edit, report }) {
      const block = pass.parent;
      if (block?.kind !== Kind.If || block.body.length > 1 || block.clauses.length > 0) return;
      const name = semantic.qualifiedName(block.test) ?? dottedName(block.test) ?? "";
      if (!/(?:^|\.)TYPE_CHECKING$/.test(name)) return;
      report(pass, "The type-checking block is empty", () =>
        safeIf(!hasComments(parsed, block), "Remove the block", edit.deleteStatement(block)),
      );
    },
  },
});
