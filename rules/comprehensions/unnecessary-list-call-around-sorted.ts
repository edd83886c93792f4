import {
  argumentsInOrder,
  type Call,
  defineRule,
  type Editor,
  type Expression,
  findKeyword,
  Kind,
  type RuleContext,
  safe,
  soleArgument,
  unsafe,
} from "burnish/plugin";
import { commaAfter, textBetween } from "./shared/displays.js";

export default defineRule({
  code: "C413",
  name: "unnecessary-list-call-around-sorted",
  docs: `\`sorted\` already returns a new list, and can reverse it. The fix for \`reversed\` is unsafe: equal items come out in
another order, and the result is a list and no iterator. In preview, only \`list\` is reported.`,
  fixable: true,
  calls: {
    "builtins.sorted"(sorted, context) {
      const { report, edit, semantic, preview } = context;
      const outer = sorted.parent?.kind === Kind.Arguments ? sorted.parent.parent : null;
      if (outer?.kind !== Kind.Call || outer.arguments.args[0] !== sorted) return;
      const callee = semantic.builtinName(outer.func);
      const isFixable = soleArgument(outer) !== null;
      if (callee === "list") {
        report(outer, "`sorted` already returns a list", () =>
          isFixable ? safe("Remove the `list` call", edit.replaceExpression(outer, edit.codeWithParens(sorted))) : null,
        );
      } else if (callee === "reversed" && !preview) {
        report(outer, "`sorted` can reverse the order itself", () =>
          isFixable ? unsafe("Use `reverse`", edit.replaceExpression(outer, withOtherOrder(sorted, context))) : null,
        );
      }
    },
  },
});

function withOtherOrder(sorted: Call, context: RuleContext): string {
  const { edit } = context;
  const splice = (start: number, end: number, text: string): string =>
    textBetween(context, sorted.start, start) + text + textBetween(context, end, sorted.end);
  const reverse = findKeyword(sorted, "reverse")?.value;
  if (reverse !== undefined) {
    const { start, end } = edit.rangeWithParens(reverse);
    return splice(start, end, opposite(edit, reverse));
  }
  const last = argumentsInOrder(sorted).at(-1) ?? edit.decline();
  if (last.kind === Kind.GeneratorExp && !last.isParenthesized) {
    return splice(last.start, last.end, `(${context.source.slice(last)}), reverse=True`);
  }
  const value = last.kind === Kind.Keyword ? last.value : last;
  if (commaAfter(context, value, sorted) !== null) return splice(sorted.end - 1, sorted.end - 1, "reverse=True");
  const { end } = edit.rangeWithParens(value);
  return splice(end, end, ", reverse=True");
}

function opposite(edit: Editor, flag: Expression): string {
  if (flag.kind === Kind.BooleanLiteral) return flag.value ? "False" : "True";
  if (flag.kind === Kind.UnaryOp && flag.op === "not") return edit.codeWithParens(flag.operand).text;
  return edit.expression`not ${edit.codeWithParens(flag)}`.text;
}
