import { defineRule, type For, Kind, type RuleContext, type Suite, type Try, type While } from "burnish/plugin";
import { colonOf, isInline, soleStatement } from "../shared/blocks.js";

export default defineRule({
  code: "E701",
  name: "multiple-statements-on-one-line-colon",
  docs: "A block on the line of its header is easy to overlook. Functions, and a body of just `...`, are exempt.",
  nodes: {
    If: checkBody,
    ElseClause: checkBody,
    With: checkBody,
    ExceptHandler: checkBody,
    MatchCase: checkBody,
    ClassDef: checkBody,
    For: checkBodyAndElse,
    While: checkBodyAndElse,
    Try(statement, context) {
      checkBodyAndElse(statement, context);
      check(statement.finalbody, context);
    },
  },
});

function checkBody({ body }: { readonly body: Suite }, context: RuleContext): void {
  check(body, context);
}

function checkBodyAndElse({ body, orelse }: For | While | Try, context: RuleContext): void {
  check(body, context);
  check(orelse, context);
}

function check(block: Suite, { parsed, report }: RuleContext): void {
  if (block.length === 0 || !isInline(parsed, block)) return;
  if (soleStatement(block, Kind.ExprStatement)?.value.kind === Kind.Ellipsis) return;
  report(colonOf(parsed, block), "A statement follows this colon on the same line");
}
