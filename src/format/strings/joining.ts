// Joins the parts of an implicit concatenation into one literal.
import { Kind } from "../../syntax/kind.js";
import type { Quote } from "../../syntax/tree.js";
import type { Context } from "../context.js";
import type { Doc } from "../doc/doc.js";
import { field } from "./interpolation.js";
import { leastEscaped, literalTexts, mustKeepQuotes, preferredMark } from "./quotes.js";
import { hasBrokenField, isMultiline, type Part, type StringLike } from "./shape.js";
import { respell, type Style, withDoubledBraces } from "./spelling.js";

const PREFIXES = { [Kind.Str]: "", [Kind.Bytes]: "b", [Kind.FString]: "f", [Kind.TString]: "t" };
const SHORT_OCTAL_AT_END = /(?<!\\)((?:\\\\)*\\)([0-7]{1,2})$/;

/** How the joined literal is written, or null if the parts must stay apart. */
export function joinedStyle(cx: Context, node: StringLike): Style | null {
  const parts: readonly Part[] = node.parts;
  if (parts.length === 1 || isMultiline(cx, node)) return null;
  let required: Quote | null = null;
  for (const part of parts) {
    if (part.isRaw || part.quote.length === 3 || cx.comments.hasAround(part)) return null;
    if (part.kind === Kind.InterpolatedPart && mustKeepQuotes(cx, part)) {
      if (required !== null && required !== part.quote) return null;
      required = part.quote;
    }
  }
  const preferred = preferredMark(cx, parts[0]);
  const chosen =
    preferred === null
      ? parts[0].quote
      : leastEscaped(
          parts.flatMap((part) => literalTexts(cx, part)),
          preferred,
        );
  return { prefix: PREFIXES[node.kind], quote: required ?? chosen };
}

export function joined(cx: Context, node: StringLike, style: Style, isDocstring = false): Doc {
  const docs: Doc[] = [style.prefix, style.quote];
  let texts: string[] = [];
  const flush = (): void => {
    const text = joinTexts(texts);
    docs.push(cx.measured(isDocstring ? trimmedDocstring(text) : text));
    texts = [];
  };
  for (const part of node.parts) {
    if (part.kind === Kind.StringPart) {
      const text = respell(part.body, style);
      texts.push(node.kind === Kind.FString ? withDoubledBraces(text) : text);
      continue;
    }
    const mayBreak = hasBrokenField(cx, part);
    for (const element of part.elements) {
      if (element.kind === Kind.InterpolatedText) texts.push(respell(cx.text.slice(element.start, element.end), style));
      else {
        flush();
        docs.push(field(cx, element, style, mayBreak));
      }
    }
  }
  flush();
  docs.push(style.quote);
  return docs;
}

/** `"\1" "2"` is not `"\12"`, so a short octal escape before a digit gets all three of its own. */
function joinTexts(all: readonly string[]): string {
  const texts = all.filter((text) => text !== "");
  const padded = (_: string, backslashes: string, digits: string): string => backslashes + digits.padStart(3, "0");
  return texts
    .map((text, at) => (/^[0-7]/.test(texts[at + 1] ?? "") ? text.replace(SHORT_OCTAL_AT_END, padded) : text))
    .join("");
}

function trimmedDocstring(text: string): string {
  // Without its line break, the backslash of a continued line would become part of the text.
  if (text.slice(text.trimEnd().length).includes("\n")) return text.trimStart();
  const trimmed = text.trim();
  return endsInBackslash(trimmed) ? `${trimmed} ` : trimmed;
}

/** Whether the text ends in a backslash that would escape whatever came next. */
export function endsInBackslash(text: string): boolean {
  let at = text.length;
  while (at > 0 && text[at - 1] === "\\") at--;
  return (text.length - at) % 2 === 1;
}
