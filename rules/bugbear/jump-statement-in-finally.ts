import { defineRule, Kind, type RuleContext, type Statement } from "burnish/plugin";

export default defineRule({
  code: "B012",
  name: "jump-statement-in-finally",
  docs: "Leaving a `finally` block by `return`, `break` or `continue` silently drops any exception that was on its way out.",
  applies: ({ semantic }) => semantic.nodesOf(Kind.Try).some(({ finalbody }) => finalbody.length > 0),
  nodes: {
    Return: (statement, context) => check(statement, context, "return"),
    Break: (statement, context) => check(statement, context, "break"),
    Continue: (statement, context) => check(statement, context, "continue"),
  },
});

function check(jump: Statement, { report }: RuleContext, keyword: string): void {
  for (let at = jump.parent; at !== null && at.kind !== Kind.FunctionDef; at = at.parent) {
    const loop = at.kind === Kind.For || at.kind === Kind.While ? at : null;
    if (loop !== null && jump.kind !== Kind.Return && jump.start < (loop.orelse.at(0)?.start ?? at.end)) return;
    if (at.kind === Kind.Try && jump.start >= (at.finalbody.at(0)?.start ?? at.end)) {
      report(jump, `\`${keyword}\` in a \`finally\` block swallows exceptions`);
      return;
    }
  }
}
