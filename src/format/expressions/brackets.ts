// Brackets, real and optional, and the line breaks that are legal only inside them.
import type { Range } from "../../source/range.js";
import { danglingComments, trailingComments } from "../comments/print.js";
import { type Comment, isEndOfLine, splitWhile } from "../comments/store.js";
import { type Context, Level } from "../context.js";
import {
  breakParent,
  type Doc,
  fitsBroken,
  GroupId,
  group,
  groupIfBroken,
  hardLine,
  ifBroken,
  indent,
  indentIfBroken,
  line,
  parenthesizeToFit,
  softBlock,
  softLine,
} from "../doc/doc.js";
import { separatorAfter } from "../trivia.js";

export type Brackets = "()" | "[]" | "{}";

const OPEN_IF_BROKEN = ifBroken("(");
const CLOSE_IF_BROKEN = ifBroken(")");
export const COMMA_IF_BROKEN = ifBroken(",");

/** Content in brackets. `opening` holds the comments on the line of the first one. */
export function bracketed(cx: Context, brackets: Brackets, opening: readonly Comment[], build: () => Doc): Doc {
  const comments = trailingComments(cx, opening);
  const content = group([comments, indent([softLine, cx.at(Level.Bracketed, null, build)]), softLine]);
  return enclosed(cx, brackets, content);
}

/** Content that stays against its brackets. */
export function hugged(cx: Context, brackets: Brackets, build: () => Doc): Doc {
  return enclosed(cx, brackets, cx.at(Level.Bracketed, null, build));
}

function enclosed({ optionalGroup }: Context, brackets: Brackets, content: Doc): Doc {
  // Breaking inside these brackets is the way to do without the optional parentheses further out.
  return [brackets[0], optionalGroup === null ? content : fitsBroken(content, optionalGroup), brackets[1]];
}

export function emptyBrackets(cx: Context, brackets: Brackets, comments: readonly Comment[]): Doc {
  if (comments.length === 0) return brackets;
  const [beside, below] = splitWhile(comments, isEndOfLine);
  return group([
    brackets[0],
    beside.length > 0 ? [trailingComments(cx, beside), hardLine] : "",
    below.length > 0 ? softBlock(danglingComments(cx, below)) : "",
    brackets[1],
  ]);
}

/** Adds parentheses as soon as the content does not fit on one line. */
export function parenthesesIfBroken(cx: Context, build: () => Doc): Doc {
  return inOptionalParentheses(cx.at(Level.Bracketed, null, build), new GroupId());
}

/** Adds parentheses only if breaking inside the content's own brackets is not enough. */
export function parenthesesAsLastResort(cx: Context, build: () => Doc): Doc {
  const id = new GroupId();
  return inOptionalParentheses(cx.at(Level.Optional, id, build), id);
}

function inOptionalParentheses(content: Doc, id: GroupId): Doc {
  return group([OPEN_IF_BROKEN, indentIfBroken([softLine, content], id), softLine, CLOSE_IF_BROKEN], id);
}

/** Adds parentheses only if the content then fits. */
export function parenthesesToFit(cx: Context, build: () => Doc, id = new GroupId()): Doc {
  return parenthesizeToFit(cx.at(Level.Optional, id, build), id);
}

export function mayBreakLine({ level, optionalGroup }: Context): boolean {
  return level === Level.Bracketed || optionalGroup !== null;
}

/** A space where the line may break, provided that there are brackets around it. */
export function lineInBrackets({ level, optionalGroup }: Context): Doc {
  if (optionalGroup !== null) return ifBroken(line, " ", optionalGroup);
  return level === Level.Bracketed ? line : " ";
}

export function softLineInBrackets({ level, optionalGroup }: Context): Doc {
  if (optionalGroup !== null) return ifBroken(softLine, "", optionalGroup);
  return level === Level.Bracketed ? softLine : "";
}

export function groupInBrackets({ level, optionalGroup }: Context, content: Doc): Doc {
  if (optionalGroup !== null) return groupIfBroken(content, optionalGroup);
  return level === Level.Bracketed ? group(content) : content;
}

export function hasCommaBetween(text: string, start: number, end: number): boolean {
  const at = separatorAfter(text, start, end);
  return at < end && text[at] === ",";
}

/** Whether a comma after the last item asks for one item a line. */
export function hasMagicComma(cx: Context, lastEnd: number, end: number): boolean {
  return !cx.options.skipMagicTrailingComma && hasCommaBetween(cx.text, lastEnd, end);
}

/** Items with commas between them, and one after them if they break. The list stops at `end` in the source. */
export function commaSeparated<T extends Range>(
  cx: Context,
  items: readonly T[],
  end: number,
  layout: (cx: Context, item: T) => Doc,
): Doc[] {
  const parts: Doc[] = [layout(cx, items[0])];
  for (let at = 1; at < items.length; at++) parts.push(",", line, layout(cx, items[at]));
  if (cx.field?.mayBreak === false) return parts;
  if (hasMagicComma(cx, items[items.length - 1].end, end)) parts.push(COMMA_IF_BROKEN, breakParent);
  else if (items.length > 1) parts.push(COMMA_IF_BROKEN);
  return parts;
}
