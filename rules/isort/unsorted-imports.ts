import {
  commentsIn,
  defineRule,
  hasComments,
  Kind,
  type Range,
  type RuleContext,
  range,
  type SourceText,
  safeIf,
  Token,
} from "burnish/plugin";
import { whenAny } from "../shared/per-file.js";
import { importStatements } from "../shared/subjects.js";
import { type Block, findBlocks } from "./shared/blocks.js";
import { readDirectives } from "./shared/directives.js";
import { EntryCollector, isHeading } from "./shared/entries.js";
import { Layout } from "./shared/layout.js";
import { readSortSettings, type SortSettings, sortingOptions } from "./shared/options.js";
import { orderMatters } from "./shared/reordering.js";
import { isPlainlyTidy } from "./shared/tidy.js";

const MESSAGE = "These imports are out of order, or not laid out in the usual way";

export default defineRule({
  code: "I001",
  name: "unsorted-imports",
  docs: `Sorts, merges and groups each block of imports, as isort does in its Black profile. A module is first-party if it is
found under \`src\`, or in the file's own package.

\`# isort: skip\` pins an import, \`# isort: split\` ends a block, \`# isort: off\` and \`# isort: on\` enclose code to leave
alone, and \`# isort: skip_file\` leaves the file alone. The fix is unsafe where the order may matter: if two imports bind one
name, if one passes a star import, inside a \`try\` that catches a failed import, and among a package's own modules in its
\`__init__.py\`.`,
  fixable: true,
  options: sortingOptions,
  applies: whenAny(importStatements),
  nodes: {
    Module(_module, context) {
      const directives = readDirectives(context);
      const blocks = directives.skipsFile ? [] : findBlocks(context, directives);
      if (blocks.length === 0) return;
      const settings = readSortSettings(context);
      for (const block of blocks) checkBlock(block, settings, context);
    },
  },
});

function checkBlock(block: Block, settings: SortSettings, context: RuleContext): void {
  const { source, report } = context;
  const { imports } = block;
  const where = range(imports[0].start, imports[imports.length - 1].end);
  const margin = source.indentationAt(where.start);
  if (margin === null || sharesLineWithCode(where, context)) {
    report(where, MESSAGE);
    return;
  }

  const blankLines = blankLinesAfter(block, settings, context);
  if (isPlainlyTidy(imports, margin, block.trailer === null ? null : blankLines, settings, context)) return;

  const span = range(startOfHeadings(where.start, settings, context), source.fullLineEnd(where.end));
  const layout = new Layout(context, settings, margin);
  layout.write(new EntryCollector(context, settings, span).collect(imports));
  layout.skip(blankLines);
  const { lines } = layout;
  const replaced = range(span.start, block.trailer === null ? span.end : endOfBlankLines(span.end, context));
  if (holdsLines(source, replaced, lines)) return;

  report(where, MESSAGE, () => {
    const { lineEnding } = source;
    const indented = margin === "" ? lines : lines.map((line) => line && margin + line);
    const text = indented.join(lineEnding) + lineEnding;
    // Only a heading can be left out, and it is written again where it belongs.
    const edit = { ...replaced, text, takesComments: true };
    return safeIf(!orderMatters(imports, layout.written, context), "Sort the imports", edit);
  });
}

/** Whether whole lines of the file are these, apart from their indentation. */
function holdsLines(source: SourceText, { start, end }: Range, lines: readonly string[]): boolean {
  const { lineStarts, text } = source;
  const firstRow = source.row(start);
  let from = start;
  for (let index = 0; index < lines.length; index++) {
    if (from >= end) return false;
    const next = firstRow + index < lineStarts.length ? lineStarts[firstRow + index] : text.length;
    let to = next;
    while (to > from && (text[to - 1] === "\n" || text[to - 1] === "\r")) to--;
    const present = text.slice(from, to);
    if (present !== lines[index] && present.trimStart() !== lines[index].trimStart()) return false;
    from = next;
  }
  return from === end;
}

function sharesLineWithCode({ start, end }: Range, { parsed: { tokens } }: RuleContext): boolean {
  const before = tokens.kinds[tokens.indexBefore(start)];
  return (
    before === Token.Semicolon || before === Token.Colon || tokens.kinds[tokens.indexAfter(end)] === Token.Semicolon
  );
}

/** The start of the block's first line, or of the section headings directly above it. */
function startOfHeadings(offset: number, settings: SortSettings, { source, parsed }: RuleContext): number {
  let start = source.lineStart(offset);
  while (settings.headings.size > 0 && start > 0) {
    const above = source.lineStart(start - 1);
    if (!hasComments(parsed, range(above, start)) || !isHeading(source.text.slice(above, start).trim(), settings))
      break;
    start = above;
  }
  return start;
}

function endOfBlankLines(offset: number, { source }: RuleContext): number {
  let end = offset;
  while (end < source.text.length && source.text.slice(end, source.lineEnd(end)).trim() === "")
    end = source.fullLineEnd(end);
  return end;
}

function blankLinesAfter(
  { imports, trailer }: Block,
  { linesAfterImports }: SortSettings,
  context: RuleContext,
): number {
  const { file, parsed, source } = context;
  if (trailer === null) return 0;
  if (linesAfterImports >= 0) return file.isStub ? Math.min(linesAfterImports, 1) : linesAfterImports;
  if (file.isStub || (trailer.kind !== Kind.FunctionDef && trailer.kind !== Kind.ClassDef)) return 1;
  // Comments with a blank line after them are not the definition's, and stand between it and the imports.
  const comments = commentsIn(parsed, range(source.fullLineEnd(imports[imports.length - 1].end), trailer.start));
  const isAdjacent =
    comments.length === 0 || source.row(comments[0].start) + comments.length === source.row(trailer.start);
  return isAdjacent ? 2 : 1;
}
