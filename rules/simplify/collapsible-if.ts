import { defineRule, type ElseClause, type Expression, type If, Kind, range, safeIf } from "burnish/plugin";
import { colonOf, soleStatement } from "../shared/blocks.js";
import { maxLineLength } from "../shared/line-limit.js";
import { bindsLooserThan, isStaticCondition, singleComparison } from "./shared/conditions.js";
import { mergeBlocks, outdent } from "./shared/nesting.js";

export default defineRule({
  code: "SIM102",
  name: "collapsible-if",
  docs: `An \`if\` that holds nothing but another \`if\` is one condition with \`and\`.

There is no fix if a comment stands between the two, or if a line would be too long. It is safe only in preview.`,
  fixable: true,
  options: [maxLineLength],
  nodes: {
    If(statement, context) {
      const { clauses } = statement;
      const outer = clauses.length > 0 ? clauses[clauses.length - 1] : statement;
      const inner = nestedIf(outer);
      if (inner === null || outer.test === null) return;
      const { test } = outer;
      if (test.kind === Kind.BooleanLiteral || isMainGuard(test) || isStaticCondition(context.semantic, statement.test))
        return;
      let innermost = inner;
      for (let next = nestedIf(inner); next !== null; next = nestedIf(next)) innermost = next;
      context.report(
        range(outer.start, colonOf(context.parsed, innermost.body).end),
        "These nested conditions can be one",
        () => {
          const { source, edit, preview } = context;
          const [first, second] = [edit.rangeWithParens(test), edit.rangeWithParens(inner.test)];
          const condition = `${operand(test, source.slice(first))} and ${operand(inner.test, outdent(context, second, outer, inner))}`;
          const header = source.text.slice(outer.start, first.start) + condition;
          return safeIf(preview, "Join the conditions with `and`", mergeBlocks(context, outer, inner, header));
        },
      );
    },
  },
});

/** The `if`, with no other branch, that is all that a conditional branch holds. */
function nestedIf({ test, body }: If | ElseClause): If | null {
  const inner = test === null ? null : soleStatement(body, Kind.If);
  return inner?.clauses.length === 0 ? inner : null;
}

function isMainGuard(test: Expression): boolean {
  const compare = singleComparison(test, "==");
  if (compare?.left.kind !== Kind.Name || compare.left.id !== "__name__") return false;
  return compare.comparators[0].kind === Kind.Str && compare.comparators[0].value === "__main__";
}

function operand(test: Expression, text: string): string {
  return test.parens === 0 && bindsLooserThan("and", test) ? `(${text})` : text;
}
