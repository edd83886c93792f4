import { commentsIn, type Edit, type ElseClause, type If, Kind, type RuleContext, range, safe } from "burnish/plugin";
import { colonOf, isInline } from "../../shared/blocks.js";
import { isInPlainFunction } from "./exits.js";

const JUMPS = new Map([
  [Kind.Return, "return"],
  [Kind.Raise, "raise"],
  [Kind.Continue, "continue"],
  [Kind.Break, "break"],
]);

/** Reports the `elif` or `else` after an `if` block that is left by this kind of statement. */
export function checkElseAfter(jump: Kind, statement: If, context: RuleContext): void {
  if (statement.clauses.length === 0 || statement.body.find(({ kind }) => JUMPS.has(kind))?.kind !== jump) return;
  if (!isInPlainFunction(context.semantic, statement)) return;
  const [clause] = statement.clauses;
  const keyword = range(clause.start, clause.start + "else".length);
  const message = `\`${context.source.slice(keyword)}\` is not needed after \`${JUMPS.get(jump)}\``;
  context.report(keyword, message, () => {
    if (clause.test === null) return safe("Remove the `else`", removeElse(context, clause));
    return safe("Write `if`", context.edit.remove(range(clause.start, clause.start + "el".length)));
  });
}

function removeElse({ parsed, source, edit }: RuleContext, clause: ElseClause): Edit {
  const { body } = clause;
  if (isInline(parsed, body)) return edit.remove(range(clause.start, body[0].start));
  const indentation = source.indentationAt(clause.start) === null ? edit.decline() : edit.indentationOf(clause);
  const colon = colonOf(parsed, body);
  const blockStart = source.fullLineEnd(colon.end);
  const comment = commentsIn(parsed, range(colon.end, blockStart)).at(0);
  const commentLine = comment === undefined ? "" : indentation + source.slice(comment) + source.lineEnding;
  const block = edit.reindent(range(blockStart, clause.end), edit.indentationOf(body[0]), indentation);
  return edit.replace(range(source.lineStart(clause.start), clause.end), commentLine + block);
}
