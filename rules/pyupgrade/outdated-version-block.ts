import {
  defineRule,
  type Edit,
  type Edits,
  type ElseClause,
  type Expression,
  type If,
  Kind,
  type RuleContext,
  range,
  type Suite,
  Token,
  unsafe,
} from "burnish/plugin";
import { outcomeOf } from "./shared/version-tests.js";

/** Puts the block of one of its branches in the place of an `if` statement. */
function unwrap(statement: If, body: Suite, { source, parsed, edit }: RuleContext): Edit {
  const [first] = body;
  const { end } = body[body.length - 1];
  const { tokens } = parsed;
  const before = tokens.indexBefore(first.start);
  if (tokens.kinds[before] === Token.Colon) return edit.replace(statement, source.text.slice(first.start, end));
  let colon = before;
  while (tokens.kinds[colon] !== Token.Colon) colon--;
  // Comments above the first statement belong to the block; blank lines there do not.
  const afterHeader = source.fullLineEnd(tokens.ends[colon]);
  const start = source.lineStart(afterHeader + source.text.slice(afterHeader, end).search(/\S/));
  const text = edit.reindent(range(start, end), edit.indentationOf(first), edit.indentationOf(statement));
  return edit.replace(range(source.lineStart(statement.start), statement.end), text);
}

function dropBranch(statement: If, branch: If | ElseClause, context: RuleContext): Edits {
  const { edit } = context;
  const next = statement.clauses.find(({ start }) => start > branch.start);
  if (branch !== statement) return edit.remove(range(branch.start, next?.start ?? branch.end));
  if (next === undefined) return edit.deleteStatement(statement);
  if (next.test === null) return unwrap(statement, next.body, context);
  return edit.remove(range(statement.start, next.start + "el".length));
}

function keepBranch(statement: If, branch: If | ElseClause, test: Expression, context: RuleContext): Edits {
  const { edit, source } = context;
  if (branch === statement) return unwrap(statement, branch.body, context);
  const block = source.text.slice(edit.rangeWithParens(test).end, branch.end);
  return edit.replace(range(branch.start, statement.end), `else${block}`);
}

function checkBranch(statement: If, branch: If | ElseClause, context: RuleContext): void {
  const { test } = branch;
  if (test?.kind !== Kind.Compare) return;
  const outcome = outcomeOf(context.semantic, test);
  if (outcome === "invalid") context.report(test.comparators[0], "No Python has this version number");
  else if (outcome !== null) {
    context.report(test, `This is always ${outcome} from Python 3.${context.targetVersion} on`, () =>
      unsafe(
        "Remove the code for older versions",
        outcome ? keepBranch(statement, branch, test, context) : dropBranch(statement, branch, context),
      ),
    );
  }
}

export default defineRule({
  code: "UP036",
  name: "outdated-version-block",
  docs:
    "A test of `sys.version_info` that the target version settles leaves a branch that never runs. " +
    "The fix is unsafe, since it removes that branch with its comments.",
  fixable: true,
  nodes: {
    If(statement, context) {
      checkBranch(statement, statement, context);
      for (const clause of statement.clauses) checkBranch(statement, clause, context);
    },
  },
});
