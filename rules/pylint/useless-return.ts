import {
  commentsIn,
  defineRule,
  docstringOf,
  type Edit,
  type FunctionDef,
  isExpression,
  Kind,
  type RuleContext,
  range,
  type Statement,
  safe,
  walk,
} from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { emptyReturns } from "../shared/subjects.js";

export default defineRule({
  code: "PLR1711",
  name: "useless-return",
  docs: "A function returns `None` when it reaches its end, so its only `return` need not say so there.",
  fixable: true,
  ...onEach(emptyReturns, (statement, context) => {
    const { parent } = statement;
    if (parent?.kind !== Kind.FunctionDef) return;
    const { body, returns } = parent;
    if (body.at(-1) !== statement || (returns !== null && returns.kind !== Kind.None)) return;
    if (body.length === (docstringOf(body) === null ? 1 : 2) || hasOtherReturn(parent, statement)) return;
    context.report(statement, "The function ends here without this `return`", () =>
      safe("Remove the `return`", removal(statement, context)),
    );
  }),
});

function hasOtherReturn(definition: FunctionDef, last: Statement): boolean {
  let isFound = false;
  walk(definition, (node) => {
    isFound ||= node.kind === Kind.Return && node !== last;
    return !isFound && !isExpression(node) && (node === definition || node.kind !== Kind.FunctionDef);
  });
  return isFound;
}

/** Keeps a comment after the statement, and does not claim those within it. */
function removal(statement: Statement, { source, parsed, edit }: RuleContext): Edit[] {
  const comment = commentsIn(parsed, range(statement.end, source.lineEnd(statement.end))).at(0);
  const deletion = edit.deleteStatement(statement);
  if (comment !== undefined && source.indentationAt(statement.start) !== null) {
    // The group keeps other deletions from emptying the block in the same pass.
    return [{ ...edit.remove(range(statement.start, comment.start)), group: deletion[0].group }];
  }
  return deletion.map((each) => ({ ...each, takesComments: false }));
}
