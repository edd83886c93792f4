import { defineRule, type Range, range, type SourceText, safeIf } from "burnish/plugin";

export default defineRule({
  code: "PLR2044",
  name: "empty-comment",
  docs: "A `#` with nothing after it says nothing. Empty lines within a block of real comments are left alone.",
  fixable: true,
  nodes: {
    Module(_, { parsed: { comments }, source, report }) {
      for (let end = 0; end < comments.length;) {
        const start = end++;
        if (!isEmpty(source, comments[start])) continue;
        while (
          end < comments.length &&
          isEmpty(source, comments[end]) &&
          areAligned(source, comments[end - 1], comments[end])
        )
          end++;
        // Among other comments, an empty one parts paragraphs.
        if (start > 0 && areAligned(source, comments[start - 1], comments[start])) continue;
        const next = comments.at(end);
        if (next !== undefined && areAligned(source, comments[end - 1], next)) continue;
        for (const comment of comments.slice(start, end)) {
          report(comment, "This comment is empty", () =>
            safeIf(!holdsDownDeclaration(source, comment, next), "Remove the comment", {
              ...extentOf(source, comment),
              text: "",
              takesComments: true,
            }),
          );
        }
      }
    },
  },
});

function isEmpty({ text }: SourceText, { start, end }: Range): boolean {
  return end === start + 1 || (text.charCodeAt(end - 1) <= 32 && /^#[ \t\f]*$/.test(text.slice(start, end)));
}

/** Whether two comments fill lines that follow each other, and start in one column. */
function areAligned(source: SourceText, above: Range, below: Range): boolean {
  if (source.fullLineEnd(above.end) !== source.lineStart(below.start)) return false;
  const indentation = source.indentationAt(above.start);
  return indentation !== null && indentation.length === source.indentationAt(below.start)?.length;
}

/** The line goes too if it holds nothing else, unless it is what ends a statement after a backslash. */
function extentOf(source: SourceText, comment: Range): Range {
  const lineStart = source.lineStart(comment.start);
  const code = source.text.slice(lineStart, comment.start).trimEnd();
  const isContinuation = /\\(?:\r\n?|\n)$/.test(source.text.slice(Math.max(lineStart - 3, 0), lineStart));
  if (code !== "") return range(lineStart + code.length, comment.end);
  return isContinuation ? comment : source.fullLines(comment);
}

/** An encoding declaration or a `#!` line counts only at the very top, where removing lines could bring it. */
function holdsDownDeclaration(source: SourceText, comment: Range, next: Range | undefined): boolean {
  return next !== undefined && source.row(comment.start) <= 2 && /^#!|coding[:=]/.test(source.slice(next));
}
