import { characterWidth } from "../../source/width.js";

/**
 * A description of text and of the places where it may break. A bare string is one line that is as wide as it is
 * long; anything else goes through `measuredText`.
 */
export type Doc = string | Element | readonly Doc[];

export enum Tag {
  Text,
  SoftLine,
  HardLine,
  BlankLine,
  Group,
  GroupIfBroken,
  Indent,
  IndentIfBroken,
  IfBroken,
  LineSuffix,
  SuffixBoundary,
  BreakParent,
  BestFitting,
  BestFittingAllLines,
  ParenthesizeToFit,
  FitsBroken,
}

/** Names a group, so that content elsewhere can depend on whether it broke. The printer writes to it. */
export class GroupId {
  isBroken = false;
}

/** Every element has this one shape, which keeps the printer's loops monomorphic. */
export class Element {
  constructor(
    readonly tag: Tag,
    readonly content: Doc,
    /** Whether the groups around it must break. */
    readonly forcesBreak: boolean,
    readonly id: GroupId | null,
    /** What stands in place of the content when its group is flat. */
    readonly flat: Doc,
    readonly width: number,
  ) {}
}

/** A line break, or nothing if its group is flat. */
export const softLine = new Element(Tag.SoftLine, "", false, null, "", 0);
/** A line break, or a space if its group is flat. */
export const line = new Element(Tag.SoftLine, "", false, null, " ", 1);
/** Ends the line, unless it is empty. */
export const hardLine = new Element(Tag.HardLine, "", true, null, "", 0);
/** Ends the line, unless it is empty, and adds an empty one. */
export const blankLine = new Element(Tag.BlankLine, "", true, null, "", 0);
export const breakParent = new Element(Tag.BreakParent, "", true, null, "", 0);
/** Ends the line if a line suffix is waiting. */
export const suffixBoundary = new Element(Tag.SuffixBoundary, "", false, null, "", 0);

export function forcesBreak(doc: Doc): boolean {
  if (typeof doc === "string") return false;
  if (doc instanceof Element) return doc.forcesBreak;
  for (let at = 0; at < doc.length; at++) {
    const part = doc[at];
    if (typeof part !== "string" && forcesBreak(part)) return true;
  }
  return false;
}

const NOT_PLAIN = /[^ -~]/;

/** Whether the text is one line of printable ASCII, and so can be a `Doc` as it is. */
export function isPlain(text: string): boolean {
  return !NOT_PLAIN.test(text);
}

export function textWidth(text: string, tabWidth: number): number {
  if (isPlain(text)) return text.length;
  let width = 0;
  for (const character of text) width += character === "\t" ? tabWidth : characterWidth(character.codePointAt(0) ?? 0);
  return width;
}

/** Any text. Its line breaks must be line feeds, and the lines after them are not indented. */
export function measuredText(text: string, tabWidth: number): Doc {
  if (isPlain(text)) return text;
  const firstBreak = text.indexOf("\n");
  if (firstBreak < 0) return new Element(Tag.Text, text, false, null, "", textWidth(text, tabWidth));
  // Of several lines only the first and the last are ever measured. `flat` is a stand-in as wide as the last.
  const last = " ".repeat(textWidth(text.slice(text.lastIndexOf("\n") + 1), tabWidth));
  return new Element(Tag.Text, text, true, null, last, textWidth(text.slice(0, firstBreak), tabWidth));
}

/** Text that has its lines to itself, and so needs no measuring. Those after the first bring their own indentation. */
export function wholeLines(text: string): Doc {
  return new Element(Tag.Text, text, false, null, "", 0);
}

/** Flat if it fits on the line; otherwise its own soft lines all break. */
export function group(content: Doc, id: GroupId | null = null): Element {
  return new Element(Tag.Group, content, forcesBreak(content), id, "", 0);
}

export function brokenGroup(content: Doc, id: GroupId | null = null): Element {
  return new Element(Tag.Group, content, true, id, "", 0);
}

/** A group only while the group `id` is broken. */
export function groupIfBroken(content: Doc, id: GroupId): Element {
  return new Element(Tag.GroupIfBroken, content, forcesBreak(content), id, "", 0);
}

export function indent(content: Doc): Element {
  return new Element(Tag.Indent, content, forcesBreak(content), null, "", 0);
}

export function indentIfBroken(content: Doc, id: GroupId): Element {
  return new Element(Tag.IndentIfBroken, content, forcesBreak(content), id, "", 0);
}

/** On indented lines of its own if the group breaks. */
export function softBlock(content: Doc): Doc {
  return [indent([softLine, content]), softLine];
}

export function block(content: Doc): Doc {
  return [indent([hardLine, content]), hardLine];
}

/** Chooses by the group `id`, or else by the nearest group. */
export function ifBroken(content: Doc, flat: Doc = "", id: GroupId | null = null): Element {
  return new Element(Tag.IfBroken, content, forcesBreak(content) || forcesBreak(flat), id, flat, 0);
}

/** Waits until the end of the line, and takes `reservedWidth` columns from it now. */
export function lineSuffix(content: Doc, reservedWidth: number): Element {
  return new Element(Tag.LineSuffix, content, forcesBreak(content), null, "", reservedWidth);
}

/** The first variant whose first line fits, or else the last one, broken. */
export function bestFitting(variants: readonly Doc[]): Element {
  return new Element(Tag.BestFitting, variants, false, null, variants[0], 0);
}

/** The first variant of which every line fits, or else the last one, broken. */
export function bestFittingAllLines(variants: readonly Doc[]): Element {
  return new Element(Tag.BestFittingAllLines, variants, false, null, variants[0], 0);
}

/** Puts the content in parentheses on lines of its own, but only if that is what makes it fit. */
export function parenthesizeToFit(content: Doc, id: GroupId): Element {
  return new Element(Tag.ParenthesizeToFit, content, false, id, "", 0);
}

/**
 * Lets the group around it count as fitting although this content breaks, however long its lines are. With an `id`,
 * that holds only while the group `id` is flat.
 */
export function fitsBroken(content: Doc, id: GroupId | null): Element {
  return new Element(Tag.FitsBroken, content, false, id, "", 0);
}

export function join(separator: Doc, items: readonly Doc[]): Doc[] {
  const parts: Doc[] = [];
  for (let at = 0; at < items.length; at++) {
    if (at > 0) parts.push(separator);
    parts.push(items[at]);
  }
  return parts;
}
