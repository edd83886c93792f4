import { defineRule, hasComments, type RuleContext, range, safe, unsafe } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { isInString, trailingSpaces } from "./shared/line-ends.js";

export default defineRule({
  code: "W293",
  name: "blank-line-with-whitespace",
  docs: `White space on an empty line cannot be seen, and clutters diffs.

The fix is unsafe inside a string, whose value it changes.`,
  fixable: true,
  ...onEach(trailingSpaces, (space, context) => {
    if (!space.fillsLine) return;
    const { report, edit } = context;
    report(space, "This empty line holds white space", () => {
      if (isInString(context, space.start)) return unsafe("Empty the line", edit.remove(space));
      return safe("Empty the line", edit.remove(range(continuedFrom(context, space.start), space.end)));
    });
  }),
});

/** The first of the backslashes that lead to this line, which at the end of a file need it; else the line's start. */
function continuedFrom({ source, parsed }: RuleContext, lineStart: number): number {
  let start = lineStart;
  while (start > 0 && source.indentationAt(start) !== null) {
    const backslash = source.lineEnd(source.lineStart(source.lineStart(start) - 1)) - 1;
    if (backslash >= start || source.text[backslash] !== "\\" || hasComments(parsed, range(backslash, backslash + 1)))
      break;
    start = backslash;
  }
  return start;
}
