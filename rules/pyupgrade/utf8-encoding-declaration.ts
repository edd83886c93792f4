import { defineRule, range, safe } from "burnish/plugin";
import { openingWithComment } from "../shared/gates.js";

const DECLARATION = /^[ \t\f]*#.*?coding[:=][ \t]*([-\w.]+)/;
const NO_CODE = /^[ \t\f]*(?:#|$)/;

export default defineRule({
  code: "UP009",
  name: "utf8-encoding-declaration",
  docs: `Python reads source as UTF-8 unless told otherwise. A declaration is kept if, without it, a line below that names
another encoding would take effect.`,
  fixable: true,
  applies: openingWithComment,
  nodes: {
    Module(_, { report, edit, source, parsed }) {
      // Most files are ruled out without counting their lines.
      if (!parsed.comments.slice(0, 2).some((comment) => source.slice(comment).includes("coding"))) return;
      const starts = source.lineStarts.slice(0, 3);
      const lines = starts.map((start) => source.text.slice(start, source.lineEnd(start)));
      const declared = declarationIn(lines);
      if (declared === null || !isUtf8(declared.encoding)) return;
      const uncovered = declarationIn(lines.toSpliced(declared.index, 1));
      if (uncovered !== null && !isUtf8(uncovered.encoding)) return;
      const start = starts[declared.index];
      const comment = range(start + lines[declared.index].indexOf("#"), source.lineEnd(start));
      report(comment, "UTF-8 needs no declaration", () =>
        safe("Remove the line", { ...edit.remove(source.fullLines(comment)), takesComments: true }),
      );
    },
  },
});

/** Python looks at the first line, and at the second if the first has no code. */
function declarationIn(lines: readonly string[]): { index: number; encoding: string } | null {
  for (let index = 0; index < Math.min(lines.length, 2) && NO_CODE.test(lines[index]); index++) {
    const encoding = DECLARATION.exec(lines[index])?.[1];
    if (encoding !== undefined) return { index, encoding };
  }
  return null;
}

function isUtf8(encoding: string): boolean {
  return encoding === "utf-8" || encoding === "utf8";
}
