import {
  commentsIn,
  defineOption,
  defineRule,
  displayWidth,
  indentWidth,
  optionTypes,
  pragmaOffset,
  type Range,
  type RuleContext,
  range,
} from "burnish/plugin";
import { lineLimit, maxLineLength } from "../shared/line-limit.js";

const taskTags = defineOption({
  key: "lint.task-tags",
  type: optionTypes.strings,
  default: ["TODO", "FIXME", "XXX"],
  docs: "The words that start a comment about work to be done.",
});

const ignoreTaskComments = defineOption({
  key: "lint.pycodestyle.ignore-overlong-task-comments",
  type: optionTypes.boolean,
  default: false,
  docs: "Whether a comment that starts with one of `lint.task-tags` may run past the line limit.",
});

export default defineRule({
  code: "E501",
  name: "line-too-long",
  docs: `Long lines are hard to read, and to show side by side.

What cannot be wrapped is exempt: a line of one word, a final URL that starts within the limit, an SPDX header, and a
comment for a tool, such as \`# noqa\`.`,
  options: [maxLineLength, taskTags, ignoreTaskComments],
  nodes: {
    Module(_, context) {
      const { text, lineStarts } = context.source;
      const limit = lineLimit(context);
      // A character takes two columns at most, unless it is a tab.
      const widest = text.includes("\t") ? Math.max(context.option(indentWidth), 2) : /[^\0-\x7f]/.test(text) ? 2 : 1;
      for (let row = 0; row < lineStarts.length; row++) {
        const start = lineStarts[row];
        if (((lineStarts[row + 1] ?? text.length) - start) * widest > limit) checkLine(context, start, limit);
      }
    },
  },
});

function checkLine(context: RuleContext, start: number, limit: number): void {
  const widthOf = (text: string): number => displayWidth(text, context.option(indentWidth));
  const whole = range(start, context.source.lineEnd(start));
  if (widthOf(context.source.slice(whole)) <= limit) return;
  const line = countedText(context, whole);
  const width = widthOf(line);
  if (width <= limit) return;
  const words = line.trim().split(/\s+/);
  const last = words[words.length - 1];
  if (words.length < 2 || (last.includes("://") && width - widthOf(last) <= limit)) return;
  if (words[0] === "#" && /^SPDX-(?:License-Identifier|FileCopyrightText):$/.test(words[1])) return;
  const excess = range(start + lengthAtWidth(line, limit, context.option(indentWidth)), start + line.length);
  context.report(excess, `This line is ${width} columns wide, and the limit is ${limit}`);
}

/** A line without a final comment that is exempt. */
function countedText({ parsed, source, option }: RuleContext, line: Range): string {
  const comment = commentsIn(parsed, line).at(0);
  if (comment === undefined) return source.slice(line);
  const text = source.slice(comment);
  const isTask =
    option(ignoreTaskComments) && option(taskTags).some((tag) => text.slice(1).trimStart().startsWith(tag));
  const cut = isTask ? 0 : pragmaOffset(text);
  return cut < 0 ? source.slice(line) : source.text.slice(line.start, comment.start + cut).trimEnd();
}

/** The length of the shortest start of a line that is at least `limit` columns wide. */
function lengthAtWidth(line: string, limit: number, tabWidth: number): number {
  let width = 0;
  let length = 0;
  for (const character of line) {
    if (width >= limit) break;
    width += character === "\t" ? tabWidth - (width % tabWidth) : displayWidth(character, tabWidth);
    length += character.length;
  }
  return length;
}
