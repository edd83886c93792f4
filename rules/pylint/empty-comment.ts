import { defineRule, type Range, range, type SourceText, safeIf } from "burnish/plugin";

export default defineRule({
  code: "PLR2044",
  name: "empty-comment",
  docs: "A `#` with nothing after it says nothing. Empty lines within a block of real comments are left alone.",
  fixable: true,
  nodes: {
    Module(_, { parsed: { comments }, source, report }) {
      let blockEnd = 0;
      for (let index = 0; index < comments.length; index++) {
        if (index < blockEnd || !isEmpty(source, comments[index])) continue;
        let start = index;
        while (start > 0 && areAligned(source, comments[start - 1], comments[start])) start--;
        blockEnd = index + 1;
        while (blockEnd < comments.length && areAligned(source, comments[blockEnd - 1], comments[blockEnd])) blockEnd++;
        const block = comments.slice(start, blockEnd);
        if (!block.every((comment) => isEmpty(source, comment))) continue;
        for (const comment of block) {
          report(comment, "This comment is empty", () =>
            safeIf(!holdsDownDeclaration(source, comment, comments[blockEnd]), "Remove the comment", {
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
  const last = text.charCodeAt(end - 1);
  return (end === start + 1 || last <= 32) && /^#[ \t\f]*$/.test(text.slice(start, end));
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
