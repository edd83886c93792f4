// What a string looks like in the source, as far as layout depends on it.
import { Kind } from "../../syntax/kind.js";
import type { Bytes, FString, InterpolatedPart, Node, Str, StringPart, TString } from "../../syntax/tree.js";
import type { Context } from "../context.js";
import { hasLineBreak } from "../trivia.js";

export type StringLike = Str | Bytes | FString | TString;
export type Part = StringPart | InterpolatedPart;
export type Elements = InterpolatedPart["elements"];

export function isStringLike(node: Node): node is StringLike {
  const { kind } = node;
  return kind === Kind.Str || kind === Kind.FString || kind === Kind.Bytes || kind === Kind.TString;
}

/** Whether the string holds a line break that formatting cannot take out. */
export function isMultiline(cx: Context, node: StringLike): boolean {
  for (const part of node.parts) {
    const isTriple = part.quote.length === 3;
    if (
      part.kind === Kind.StringPart
        ? isTriple && hasLineBreak(cx.text, part.start, part.end)
        : hasFixedBreak(cx, part.elements, isTriple)
    ) {
      return true;
    }
  }
  return false;
}

function hasFixedBreak(cx: Context, elements: Elements, isTriple: boolean): boolean {
  return elements.some((element) => {
    if (!hasLineBreak(cx.text, element.start, element.end)) return false;
    if (element.kind === Kind.InterpolatedText) return isTriple;
    if (element.isDebug || cx.comments.areInside(element)) return true;
    return element.formatSpec !== null && hasFixedBreak(cx, element.formatSpec.elements, isTriple);
  });
}

/** Fields may break only in a string where the author broke one. */
export function hasBrokenField({ text }: Context, part: Part): boolean {
  if (part.kind === Kind.StringPart) return false;
  return part.elements.some(
    (element) => element.kind === Kind.Interpolation && hasLineBreak(text, element.start, element.end),
  );
}
