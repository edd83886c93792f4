// Rewrites strings that are too long for their lines as implicit concatenations.
import type { Range } from "../../source/range.js";
import { isPattern } from "../../syntax/categories.js";
import { commentsIn, firstEndingAfter } from "../../syntax/comments.js";
import { Kind } from "../../syntax/kind.js";
import type { FString, Node, Str } from "../../syntax/tree.js";
import { walk } from "../../syntax/walk.js";
import { beforePragma } from "../comments/text.js";
import type { Context } from "../context.js";
import { textWidth } from "../doc/doc.js";
import { hasLineBreak } from "../trivia.js";
import type { Part } from "./shape.js";

/** Text up to and including a run of spaces. A line may end after any of them. */
interface Word {
  text: string;
  hasField: boolean;
}

/** A space, or anything that is not split: an escape, or a run of other characters. */
const ATOM = /\\N\{[^{}]*\}|\\.?|[^\\ ]+| +/gs;
/** With less room than this, the pieces would be harder to read than the long line. */
const LEAST_ROOM = 8;

/**
 * The text of `cx`, which must have been laid out already and be formatted, with its long strings split. It needs laying
 * out again. Null if no string can be split.
 */
export function withLongStringsSplit(cx: Context): string | null {
  const kept = cx.keptRanges.toSorted((a, b) => a.start - b.start);
  let result = "";
  let copied = 0;
  walk(cx.parsed.module, (node) => {
    if (isPattern(node) || isType(node)) return false;
    if (node.kind !== Kind.Str && node.kind !== Kind.FString) return node.kind !== Kind.TString;
    const isKept = (kept.at(firstEndingAfter(kept, node.start))?.start ?? node.end) <= node.start;
    const split = isKept || node.parent?.kind === Kind.ExprStatement ? null : splitString(cx, node);
    if (split !== null) {
      result += cx.text.slice(copied, node.start) + split;
      copied = node.end;
    }
    return false;
  });
  return copied === 0 ? null : result + cx.text.slice(copied);
}

/** Type checkers reject a concatenation in a type. */
function isType(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === Kind.AnnAssign || parent?.kind === Kind.Parameter) return parent.annotation === node;
  if (parent?.kind === Kind.FunctionDef) return parent.returns === node;
  return node.kind === Kind.TypeAlias || node.kind === Kind.TypeParams;
}

function splitString(cx: Context, node: Str | FString): string | null {
  const { source } = cx.parsed;
  const { lineLength, indentWidth } = cx.options;
  const parts: readonly Part[] = node.parts;
  if (!parts.some((part) => overflows(cx, part))) return null;
  const isEnclosed =
    node.parens > 0 || isSoleArgument(node) || (parts.length > 1 && source.indentationAt(parts[1].start) !== null);
  let result = "";
  let copied = node.start;
  for (const part of parts) {
    if (!overflows(cx, part)) continue;
    const lineStart = source.lineStart(part.start);
    const indentation = textWidth(/^[ \t]*/.exec(cx.text.slice(lineStart, part.start))?.[0] ?? "", indentWidth);
    const isInPlace = isEnclosed && source.indentationAt(part.start) !== null;
    const room = lineLength - indentation - (isInPlace ? 0 : indentWidth);
    const pieces = room < LEAST_ROOM ? [] : splitPart(cx, part, room, isInPlace ? tailWidth(cx, part) : 0);
    const fitsWhole = pieces.length === 1 && !isEnclosed && textWidth(pieces[0], indentWidth) <= room;
    if (pieces.length < 2 && !fitsWhole) continue;
    result += cx.text.slice(copied, part.start) + pieces.join("\n");
    copied = part.end;
  }
  if (result === "") return null;
  result += cx.text.slice(copied, node.end);
  return isEnclosed ? result : `(${result})`;
}

function isSoleArgument({ parent }: Node): boolean {
  return parent?.kind === Kind.Arguments && parent.args.length === 1 && parent.keywords.length === 0;
}

/** A comma must stay on the line of the string before it. */
function tailWidth({ text }: Context, part: Range): number {
  return text[part.end] === "," ? 1 : 0;
}

/** A pragma speaks of its line, so a line with one is left as it is. */
function overflows(cx: Context, part: Part): boolean {
  const { text, parsed, options } = cx;
  if (part.quote.length === 3 || hasLineBreak(text, part.start, part.end)) return false;
  const upToEnd = text.slice(parsed.source.lineStart(part.start), part.end);
  if (textWidth(upToEnd, options.indentWidth) + tailWidth(cx, part) <= options.lineLength) return false;
  const comments = commentsIn(parsed, { start: part.end, end: parsed.source.lineEnd(part.end) }).map((each) =>
    parsed.source.slice(each),
  );
  return comments.every((comment) => beforePragma(comment) === comment);
}

/** Whole literals, each as long as `room` allows. The last leaves `tail` columns free. */
function splitPart(cx: Context, part: Part, room: number, tail: number): string[] {
  const words = wordsOf(cx, part);
  const hasFields = words.some(({ hasField }) => hasField);
  const spell = ({ text, hasField }: Word): string => {
    if (hasField || !hasFields) return part.prefix + part.quote + text + part.quote;
    const plain = text.replace(part.isRaw ? /\{\{|\}\}/g : /\\N\{[^{}]*\}|\\\\|\{\{|\}\}/g, (piece) =>
      piece[0] === "\\" ? piece : piece[0],
    );
    return part.prefix.replace("f", "") + part.quote + plain + part.quote;
  };
  const pieces: Word[] = [];
  words.forEach((word, at) => {
    const last = pieces.at(-1);
    const longer =
      last === undefined ? null : { text: last.text + word.text, hasField: last.hasField || word.hasField };
    const fits =
      longer !== null &&
      textWidth(spell(longer), cx.options.indentWidth) + (at === words.length - 1 ? tail : 0) <= room;
    if (fits) pieces[pieces.length - 1] = longer;
    else pieces.push(word);
  });
  return pieces.map(spell);
}

function wordsOf({ text }: Context, part: Part): Word[] {
  const words: Word[] = [];
  let isOpen = false;
  const add = (atom: string, isField: boolean): void => {
    if (!isOpen) words.push({ text: "", hasField: false });
    const word = words[words.length - 1];
    word.text += atom;
    word.hasField ||= isField;
    isOpen = atom[0] !== " ";
  };
  const addText = (written: string): void => {
    for (const atom of written.match(ATOM) ?? []) add(atom, false);
  };
  if (part.kind === Kind.StringPart) addText(part.body);
  else {
    for (const { kind, start, end } of part.elements) {
      if (kind === Kind.Interpolation) add(text.slice(start, end), true);
      else addText(text.slice(start, end));
    }
  }
  return words;
}
