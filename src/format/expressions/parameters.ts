import type { Expression, Parameter, ParameterList, TypeParam, TypeParams } from "../../syntax/tree.js";
import { leadingComments, trailingComments, withComments } from "../comments/print.js";
import { type Comment, splitAt, splitWhile } from "../comments/store.js";
import { type Context, Level } from "../context.js";
import { type Doc, group, hardLine, join, line, softBlock } from "../doc/doc.js";
import { belongsToMarker, type Marker, parameterMarkers } from "../punctuation.js";
import { bracketed, COMMA_IF_BROKEN, commaSeparated, emptyBrackets, hasCommaBetween } from "./brackets.js";
import { expression } from "./expression.js";

const COMMA_LINE = [",", line];

/** Has no group of its own: it breaks with the return type, and before it. */
export function functionParameters(cx: Context, node: ParameterList): Doc {
  return cx.at(Level.Bracketed, null, () => {
    const dangling = cx.comments.dangling(node);
    if (node.all.length === 0) return emptyBrackets(cx, "()", dangling);
    const markers = parameterMarkers(cx.text, node);
    const isMagic = !cx.options.skipMagicTrailingComma && endsInComma(cx, node, markers);
    const list = [entries(cx, node, markers), COMMA_IF_BROKEN, isMagic ? hardLine : ""];
    // What the markers have not taken stands after the opening parenthesis.
    const opening = trailingComments(cx, dangling);
    return ["(", opening, softBlock(node.all.length + markers.length === 1 ? list : group(list)), ")"];
  });
}

export function lambdaParameters(cx: Context, node: ParameterList): Doc {
  const markers = parameterMarkers(cx.text, node);
  return group([entries(cx, node, markers), endsInComma(cx, node, markers) ? "," : ""]);
}

function endsInComma({ text }: Context, { all, end }: ParameterList, markers: readonly Marker[]): boolean {
  const last = markers.at(-1);
  return hasCommaBetween(text, last?.position === all.length ? last.offset + 1 : all[all.length - 1].end, end);
}

function entries(cx: Context, node: ParameterList, markers: readonly Marker[]): Doc {
  const items = node.all.map((each) => withComments(cx, each, parameter));
  if (markers.length > 0) addMarkers(cx, node, markers, items);
  return join(cx.isInBrackets ? COMMA_LINE : ", ", items);
}

function addMarkers(cx: Context, node: ParameterList, markers: readonly Marker[], items: Doc[]): void {
  let comments: readonly Comment[] = cx.comments
    .dangling(node)
    .filter((comment) => markers.some((marker) => belongsToMarker(marker, comment)));
  markers.forEach((marker, at) => {
    const [own, rest] = splitWhile(
      comments,
      (comment) => at === markers.length - 1 || belongsToMarker(marker, comment),
    );
    const [before, after] = splitAt(own, marker.offset);
    items.splice(marker.position + at, 0, [leadingComments(cx, before), marker.symbol, trailingComments(cx, after)]);
    comments = rest;
  });
}

function parameter(cx: Context, node: Parameter): Doc {
  const { annotation, category } = node;
  const stars = category === "var-positional" ? "*" : category === "var-keyword" ? "**" : "";
  if (stars === "" && annotation === null && node.default === null) return cx.name(node.name);
  const parts: Doc[] = [stars, cx.name(node.name)];
  if (annotation !== null) {
    const isBelowComment = cx.comments.hasLeading(annotation) && annotation.parens === 0;
    parts.push(":", isBelowComment ? hardLine : " ", expression(cx, annotation));
  }
  if (node.default !== null) parts.push(defaultValue(cx, node, node.default));
  return parts;
}

function defaultValue(cx: Context, node: Parameter, value: Expression): Doc {
  const space = node.annotation === null ? "" : " ";
  const beside = cx.comments.dangling(node);
  const above = cx.comments.leading(value).at(0);
  const isBelowComment =
    beside.length > 0 || (above !== undefined && above.start < cx.parsed.tokens.withParens(value).start);
  return [space, "=", trailingComments(cx, beside), isBelowComment ? hardLine : space, expression(cx, value)];
}

export function typeParameters(cx: Context, node: TypeParams | null): Doc {
  if (node === null) return "";
  const item = (_: Context, each: TypeParam): Doc => withComments(cx, each, typeParameter);
  return withComments(cx, node, () =>
    bracketed(cx, "[]", cx.comments.dangling(node), () => commaSeparated(cx, node.params, node.end, item)),
  );
}

function typeParameter(cx: Context, node: TypeParam): Doc {
  return [
    node.category === "TypeVar" ? "" : node.category === "TypeVarTuple" ? "*" : "**",
    cx.name(node.name),
    node.bound === null ? "" : [": ", expression(cx, node.bound)],
    node.default === null ? "" : [" = ", expression(cx, node.default)],
    trailingComments(cx, cx.comments.dangling(node)),
  ];
}
