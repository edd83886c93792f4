// The text and the fields of f-strings and t-strings.
import { Kind } from "../../syntax/kind.js";
import type { Expression, Interpolation } from "../../syntax/tree.js";
import { trailingComments } from "../comments/print.js";
import { type Context, Level } from "../context.js";
import { type Doc, group, indent, line, softLine } from "../doc/doc.js";
import { withoutSoftLines } from "../doc/transform.js";
import { expression } from "../expressions/expression.js";
import { firstOperand } from "../expressions/own-brackets.js";
import { findBetween, hasLineBreak } from "../trivia.js";
import type { Elements } from "./shape.js";
import { respell, type Style } from "./spelling.js";

export function interpolatedElements(cx: Context, elements: Elements, style: Style, mayBreak: boolean): Doc {
  return elements.map((element) =>
    element.kind === Kind.Interpolation
      ? field(cx, element, style, mayBreak)
      : cx.measured(respell(cx.text.slice(element.start, element.end), style)),
  );
}

export function field(cx: Context, node: Interpolation, style: Style, mayBreak: boolean): Doc {
  if (node.isDebug) return debugField(cx, node);
  const isBreakLegal =
    cx.options.targetVersion >= 12 ||
    style.quote.length === 3 ||
    hasLineBreak(cx.text, node.start, node.formatSpec?.start ?? node.end);
  const outer = cx.field;
  cx.field = { quote: style.quote, mayBreak: mayBreak && isBreakLegal, isNested: outer !== null };
  const opening = trailingComments(cx, cx.comments.dangling(node));
  const value = cx.at(Level.Bracketed, null, () => expression(cx, node.expression));
  cx.field = outer;
  const content = fieldContent(cx, node, value, style, mayBreak && isBreakLegal);
  // A format spec that is continued with a backslash would force the field to break.
  if (!mayBreak || (!isBreakLegal && hasLineBreak(cx.text, node.start, node.end)))
    return ["{", opening, withoutSoftLines(content), "}"];
  return ["{", group([opening, indent([softLine, content]), mayBreakAtEnd(cx, node) ? softLine : ""]), "}"];
}

/** A line break after a format spec would be part of it, and one after a conversion needs Python 3.12. */
function mayBreakAtEnd({ oldestPython }: Context, { conversion, formatSpec }: Interpolation): boolean {
  return formatSpec === null && (conversion === null || oldestPython >= 12);
}

/** The program prints the text of a field with `=`, so only the space after its conversion can go. */
function debugField(cx: Context, node: Interpolation): Doc {
  const { conversion, formatSpec, start, end } = node;
  if (conversion === null) return cx.verbatim(node);
  const kept = cx.verbatim({ start, end: findBetween(cx.text, "!", node.expression.end, end) });
  const rest = formatSpec === null ? "" : [":", cx.verbatim(formatSpec)];
  return [kept, "!", conversion, rest, "}"];
}

function fieldContent(cx: Context, node: Interpolation, value: Doc, style: Style, mayBreak: boolean): Doc {
  const { conversion, formatSpec } = node;
  const padding = !startsWithBrace(node.expression) ? "" : mayBreak ? line : " ";
  const parts: Doc[] = [padding, value];
  if (conversion !== null) parts.push("!", conversion);
  if (formatSpec !== null) {
    if (cx.comments.hasTrailing(node.expression)) parts.push(softLine);
    parts.push(":", interpolatedElements(cx, formatSpec.elements, style, mayBreak));
  }
  if (conversion === null && formatSpec === null) parts.push(padding);
  return parts;
}

/** `{{` would be an escape. */
function startsWithBrace(node: Expression): boolean {
  if (node.kind === Kind.Tuple && node.elts.length === 1) return false;
  const first = firstOperand(node);
  const { kind } = first === null || first.parens > 0 ? node : first;
  return kind === Kind.Dict || kind === Kind.DictComp || kind === Kind.SetDisplay || kind === Kind.SetComp;
}
