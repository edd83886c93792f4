import { defineRule, range, safe } from "burnish/plugin";

export default defineRule({
  code: "W292",
  name: "missing-newline-at-end-of-file",
  docs: "Tools that work by lines expect the last line to end like the others.",
  fixable: true,
  nodes: {
    Module(_, { source, file, report, edit }) {
      const end = source.text.length;
      if (file.isNotebook || end === 0 || "\r\n".includes(source.text[end - 1])) return;
      report(range(end, end), "The last line has no line break", () =>
        safe("End the line", edit.insert(end, source.lineEnding)),
      );
    },
  },
});
