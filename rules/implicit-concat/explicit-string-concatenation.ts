import {
  type BinOp,
  defineRule,
  type Edit,
  type Expression,
  type Fix,
  Kind,
  type Node,
  type RuleContext,
  range,
  safe,
  Token,
} from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { sums } from "../shared/subjects.js";
import { allowMultiline } from "./shared/literals.js";

/** Literals may stand side by side if they are in the same group. */
const GROUPS = new Map([
  [Kind.Str, "text"],
  [Kind.FString, "text"],
  [Kind.Bytes, "bytes"],
  [Kind.TString, "template"],
]);
/** Only the first `+` is reported, so a chain takes a pass for each. One longer than this is fixed all at once. */
const LONG_CHAIN = 16;

export default defineRule({
  code: "ISC003",
  name: "explicit-string-concatenation",
  docs: `Literals on successive lines need no \`+\` between them. The rule is off with \`allow-multiline = false\`.

The fix is unsafe if the result becomes a docstring.`,
  fixable: true,
  options: [allowMultiline],
  ...onEach(sums, (sum, context) => {
    if (!isNeedless(context, sum.left, sum) || !context.option(allowMultiline)) return;
    context.report(sum, "These literals would be joined without the `+`", () => removePlus(context, sum));
  }),
});

function removePlus(context: RuleContext, sum: BinOp): Fix | null {
  // In a type, the joined literal would be read as a quoted name.
  if (context.semantic.isInTypeExpression(sum)) return null;
  const edits: Edit[] = [];
  let left = sum.left;
  for (let link: Node | null = sum; link?.kind === Kind.BinOp; link = link.parent) {
    const edit = plusBetween(context, left, link);
    if (edit === null) break;
    edits.push(edit);
    if (link.parens > 0 || link.parent?.kind !== Kind.BinOp || link.parent.left !== link) break;
    left = link.right;
    if (!isNeedless(context, left, link.parent) || context.isSuppressed(link.parent)) break;
  }
  return edits.length === 0 ? null : safe("Remove the `+`", edits.length > LONG_CHAIN ? edits : edits[0]);
}

function isNeedless({ source }: RuleContext, left: Expression, { op, right }: BinOp): boolean {
  if (op !== "+" || !GROUPS.has(left.kind) || GROUPS.get(left.kind) !== GROUPS.get(right.kind)) return false;
  return source.isMultiline(range(left.end, right.start));
}

function plusBetween({ semantic, source, edit }: RuleContext, left: Expression, sum: BinOp): Edit | null {
  const { right } = sum;
  const plus = semantic.tokensOf(sum).find(Token.Plus, left.end, right.start);
  // A literal in brackets does not join its neighbour: it is called, or calls.
  if (plus === null || left.parens > 0 || right.parens > 0 || semantic.isRelocated(sum)) return null;
  const start = source.isMultiline(range(left.end, plus.start)) ? plus.start : left.end;
  return edit.remove(range(start, plus.end));
}
