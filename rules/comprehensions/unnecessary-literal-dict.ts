import { defineRule, type List, type RuleContext, soleArgument, type Tuple, unsafe } from "burnish/plugin";
import { entryText, hasStar, isPair } from "./shared/comprehensions.js";
import {
  commaAfter,
  isSequenceDisplay,
  replaceWithDisplay,
  spaceAfter,
  spaceBefore,
  textBetween,
} from "./shared/displays.js";

export default defineRule({
  code: "C406",
  name: "unnecessary-literal-dict",
  docs: "`dict([(1, 2)])` is a long way to write `{1: 2}`. The fix is unsafe, as comments may be lost.",
  fixable: true,
  calls: {
    "builtins.dict"(call, context) {
      const items = soleArgument(call);
      if (!isSequenceDisplay(items)) return;
      const pairs = items.elts;
      if (!pairs.every(isPair)) return;
      context.report(call, "This `dict` call can be a dict literal", () => {
        if (pairs.some(hasStar)) return null;
        const entries = pairs.map((pair, index) => entryText(context, pair) + separator(context, items, index));
        const display = `{${spaceBefore(context, call, items)}${entries.join("")}${spaceAfter(context, call, items)}}`;
        return unsafe("Write a dict literal", replaceWithDisplay(context, call, display));
      });
    },
  },
});

/** What follows an element: all up to the next one, or up to and with a trailing comma. */
function separator(context: RuleContext, items: List | Tuple, index: number): string {
  const { end } = context.edit.rangeWithParens(items.elts[index]);
  const next = items.elts.at(index + 1);
  if (next !== undefined) return textBetween(context, end, context.edit.rangeWithParens(next).start);
  return textBetween(context, end, commaAfter(context, items.elts[index], items)?.end ?? end);
}
