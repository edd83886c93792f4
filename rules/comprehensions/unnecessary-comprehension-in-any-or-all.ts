import {
  type Call,
  commentsIn,
  defineRule,
  Kind,
  type ListComp,
  type RuleContext,
  type SetComp,
  soleArgument,
  unsafe,
} from "burnish/plugin";
import { isAsynchronous } from "../shared/awaiting.js";
import { needsBracketsAsElement } from "../shared/bare-walrus.js";
import { commaAfter, spaceBefore, textBetween } from "./shared/displays.js";

const LINE_BREAK = /\r\n|\r|\n/;

export default defineRule({
  code: "C419",
  name: "unnecessary-comprehension-in-any-or-all",
  docs: `\`any\` and \`all\` stop at the first item that decides, but a list or set comprehension computes every item first.
The fix is unsafe, as the effects of the later items no longer happen.`,
  fixable: true,
  calls: {
    "builtins.any builtins.all"(call, context, callee) {
      const inner = soleArgument(call);
      if (inner?.kind !== Kind.ListComp && inner?.kind !== Kind.SetComp) return;
      // It would become an asynchronous generator, which `any` and `all` cannot take.
      if (isAsynchronous(inner)) return;
      context.report(inner, `A generator would let \`${callee.replace("builtins.", "")}\` stop early`, () =>
        unsafe("Pass a generator", context.edit.replace(call.arguments, asGenerator(call, inner, context))),
      );
    },
  },
});

/** The call's brackets with the inside of the comprehension, and the comments from around its own brackets. */
function asGenerator(call: Call, inner: ListComp | SetComp, context: RuleContext): string {
  const { edit, parsed, source } = context;
  if (needsBracketsAsElement(inner.elt, context.targetVersion)) edit.decline();
  const { lineEnding } = edit.style;
  const commentsBetween = (start: number, end: number): string[] =>
    commentsIn(parsed, { start, end }).map((comment) => source.slice(comment));
  const { start } = edit.rangeWithParens(inner.elt);
  const { end } = inner.generators[inner.generators.length - 1];
  const grouped = edit.rangeWithParens(inner);

  let head = spaceBefore(context, call, inner);
  const opening = commentsBetween(inner.start, start);
  if (opening.length > 0) {
    const lines = head.split(LINE_BREAK);
    const indent = lines.length > 1 ? (lines.pop() ?? "") : "";
    head = [...lines, ...opening.map((comment) => indent + comment), indent].join(lineEnding);
  }

  let tail = textBetween(context, commaAfter(context, inner, call)?.end ?? grouped.end, call.end - 1);
  const closing = commentsBetween(end, inner.end);
  if (closing.length > 0) tail = `  ${closing.join("  ")}${LINE_BREAK.test(tail) ? "" : lineEnding}${tail}`;

  const body = textBetween(context, start, end);
  return `(${head}${"(".repeat(inner.parens)}${body}${")".repeat(inner.parens)}${tail})`;
}
