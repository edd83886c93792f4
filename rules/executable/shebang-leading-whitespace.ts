import { defineRule, range, safeIf } from "burnish/plugin";
import { openingWithComment } from "../shared/gates.js";

export default defineRule({
  code: "EXE004",
  name: "shebang-leading-whitespace",
  docs: `The system reads \`#!\` only as the first two bytes of a file.

The fix is unsafe if it removes lines, since that can bring an encoding declaration into force.`,
  fixable: true,
  applies: openingWithComment,
  nodes: {
    Module(_, { parsed, source, report, edit }) {
      const { start } = parsed.comments[0];
      if (start === 0 || !source.text.startsWith("#!", start)) return;
      const space = range(0, start);
      if (/[^ \t\f\r\n]/.test(source.slice(space))) return;
      report(space, "White space before `#!` stops it from working", () =>
        safeIf(source.row(start) === 1, "Remove the white space", edit.remove(space)),
      );
    },
  },
});
