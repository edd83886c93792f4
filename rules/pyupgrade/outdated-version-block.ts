import {
  type Binding,
  contains,
  defineRule,
  type Edit,
  type Edits,
  type ElseClause,
  type Expression,
  type If,
  Kind,
  type Node,
  type RuleContext,
  range,
  type SemanticModel,
  type Suite,
  someNode,
  Token,
  unsafe,
} from "burnish/plugin";
import { mentioning } from "../shared/gates.js";
import { bindingOfAlias } from "../shared/import-text.js";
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

/** The blocks that go when the test of `branch` always has this outcome. */
function deadBlocks(statement: If, branch: If | ElseClause, outcome: boolean): Suite[] {
  return outcome
    ? statement.clauses.filter(({ start }) => start > branch.start).map(({ body }) => body)
    : [branch.body];
}

/** Whether code that stays reads a name that only these blocks bind. */
function isNeededElsewhere(semantic: SemanticModel, statement: If, blocks: readonly Suite[]): boolean {
  if (blocks.length === 0) return false;
  const dead = range(blocks[0][0].start, blocks.at(-1)?.at(-1)?.end ?? statement.end);
  const scope = semantic.scopeOf(statement);
  const isOnlySource = (binding: Binding): boolean => {
    for (let at = binding.shadowed; at !== null; at = at.shadowed) if (!contains(dead, at)) return false;
    const outer = semantic.lookup(binding.name, statement.test);
    return outer === null || contains(dead, outer);
  };
  const isNeeded = (binding: Binding | null): boolean =>
    binding?.scope === scope &&
    binding.references.some((each) => each.kind === Kind.Name && !contains(dead, each)) &&
    isOnlySource(binding);
  return blocks.flat().some((each) => someNode(each, (node) => isNeeded(bindingMadeBy(semantic, node))));
}

function bindingMadeBy(semantic: SemanticModel, node: Node): Binding | null {
  if (node.kind === Kind.Name) return node.ctx === "store" ? semantic.bindingOf(node) : null;
  if (node.kind === Kind.Alias) return bindingOfAlias(semantic, node);
  if (node.kind !== Kind.FunctionDef && node.kind !== Kind.ClassDef) return null;
  return (
    semantic
      .scopeOf(node)
      .getAll(node.name.id)
      .find((binding) => binding.node === node) ?? null
  );
}

function checkBranch(statement: If, branch: If | ElseClause, context: RuleContext): void {
  const { test } = branch;
  if (test?.kind !== Kind.Compare) return;
  const outcome = outcomeOf(context.semantic, test);
  if (outcome === "invalid") context.report(test.comparators[0], "No Python has this version number");
  else if (outcome !== null) {
    context.report(test, `This is always ${outcome} from Python 3.${context.targetVersion} on`, () =>
      isNeededElsewhere(context.semantic, statement, deadBlocks(statement, branch, outcome))
        ? null
        : unsafe(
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
    "The fix is unsafe, since it removes that branch with its comments. There is none if other code needs a name that only that branch binds.",
  fixable: true,
  applies: mentioning("version_info"),
  nodes: {
    If(statement, context) {
      checkBranch(statement, statement, context);
      for (const clause of statement.clauses) checkBranch(statement, clause, context);
    },
  },
});
