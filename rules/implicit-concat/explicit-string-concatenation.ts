import { type BinOp, defineRule, type Fix, Kind, type RuleContext, range, safe, Token } from "burnish/plugin";
import { allowMultiline } from "./shared/literals.js";

/** Literals may stand side by side if they are in the same group. */
const GROUPS = new Map([
  [Kind.Str, "text"],
  [Kind.FString, "text"],
  [Kind.Bytes, "bytes"],
  [Kind.TString, "template"],
]);

export default defineRule({
  code: "ISC003",
  name: "explicit-string-concatenation",
  docs: `Literals on successive lines need no \`+\` between them. The rule is off with \`allow-multiline = false\`.

The fix is unsafe if the result becomes a docstring.`,
  fixable: true,
  options: [allowMultiline],
  nodes: {
    BinOp(sum, context) {
      const { left, op, right } = sum;
      if (op !== "+" || !GROUPS.has(left.kind) || GROUPS.get(left.kind) !== GROUPS.get(right.kind)) return;
      if (!context.option(allowMultiline) || !context.source.isMultiline(range(left.end, right.start))) return;
      context.report(sum, "These literals would be joined without the `+`", () => removePlus(context, sum));
    },
  },
});

function removePlus({ semantic, source, edit }: RuleContext, sum: BinOp): Fix | null {
  const { left, right } = sum;
  const plus = semantic.tokensOf(sum).find(Token.Plus, left.end, right.start);
  // A literal in brackets does not join its neighbour: it is called, or calls.
  if (plus === null || left.parens > 0 || right.parens > 0 || semantic.isRelocated(sum)) return null;
  const start = source.isMultiline(range(left.end, plus.start)) ? plus.start : left.end;
  return safe("Remove the `+`", edit.remove(range(start, plus.end)));
}
