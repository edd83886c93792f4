import { defineRule, type ElseClause, type If, Kind, type RuleContext } from "burnish/plugin";

export default defineRule({
  code: "F634",
  name: "if-tuple",
  docs: "A tuple with items is always true, so as a condition it usually means a stray comma.",
  nodes: { If: checkCondition, ElseClause: checkCondition },
});

function checkCondition({ test }: If | ElseClause, { report }: RuleContext): void {
  if (test?.kind === Kind.Tuple && test.elts.length > 0) report(test, "This condition is a tuple, so it always holds");
}
