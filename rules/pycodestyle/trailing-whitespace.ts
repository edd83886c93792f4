import { defineRule, safeIf } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { isInString, trailingSpaces } from "./shared/line-ends.js";

export default defineRule({
  code: "W291",
  name: "trailing-whitespace",
  docs: `White space at the end of a line cannot be seen, and clutters diffs.

The fix is unsafe inside a string, whose value it changes.`,
  fixable: true,
  ...onEach(trailingSpaces, (space, context) => {
    if (space.fillsLine) return;
    const { report, edit } = context;
    report(space, "This line ends in white space", () =>
      safeIf(!isInString(context, space.start), "Remove the white space", {
        ...edit.remove(space),
        takesComments: true,
      }),
    );
  }),
});
