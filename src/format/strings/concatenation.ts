// String expressions: one literal, or several that are joined if they fit and else stand one a line.
import { Kind } from "../../syntax/kind.js";
import { withComments } from "../comments/print.js";
import type { Context } from "../context.js";
import { breakParent, type Doc, ifBroken, join } from "../doc/doc.js";
import { groupInBrackets, lineInBrackets } from "../expressions/brackets.js";
import { hasLineBreak } from "../trivia.js";
import { interpolatedElements } from "./interpolation.js";
import { joined, joinedStyle } from "./joining.js";
import { chooseQuote } from "./quotes.js";
import { hasBrokenField, type Part, type StringLike } from "./shape.js";
import { normalizedPrefix, respell } from "./spelling.js";

export function stringExpression(cx: Context, node: StringLike): Doc {
  if (node.parts.length === 1) return literal(cx, node.parts[0]);
  const style = cx.isInBrackets ? null : joinedStyle(cx, node);
  return style === null ? groupInBrackets(cx, concatenation(cx, node)) : joined(cx, node, style);
}

export function literal(cx: Context, part: Part): Doc {
  const style = { prefix: normalizedPrefix(part.prefix), quote: chooseQuote(cx, part) };
  const { prefix, quote } = style;
  if (part.kind === Kind.StringPart) return cx.measured(prefix + quote + respell(part.body, style) + quote);
  return [prefix, quote, interpolatedElements(cx, part.elements, style, hasBrokenField(cx, part)), quote];
}

/** Is joined or not as the group around it is flat or not. */
export function concatenation(cx: Context, node: StringLike): Doc {
  const style = joinedStyle(cx, node);
  if (style !== null) return ifBroken(separateParts(cx, node), joined(cx, node, style));
  // Parts that cannot be joined stay on their own lines, which is usually what they are for.
  const { parts } = node;
  const wasBroken = parts.some((part, at) => at > 0 && hasLineBreak(cx.text, parts[at - 1].end, part.start));
  return [wasBroken ? breakParent : "", separateParts(cx, node)];
}

export function separateParts(cx: Context, node: StringLike): Doc {
  const parts: readonly Part[] = node.parts;
  return join(
    lineInBrackets(cx),
    parts.map((part) => withComments(cx, part, literal)),
  );
}
