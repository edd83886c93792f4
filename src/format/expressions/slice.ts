import { Kind } from "../../syntax/kind.js";
import type { Expression, Slice } from "../../syntax/tree.js";
import { danglingComments } from "../comments/print.js";
import { type Comment, splitAt } from "../comments/store.js";
import type { Context } from "../context.js";
import { type Doc, hardLine, suffixBoundary } from "../doc/doc.js";
import { sliceColons } from "../punctuation.js";
import { expression } from "./expression.js";

export function slice(cx: Context, node: Slice): Doc {
  const { lower, upper, step } = node;
  const [firstColon, secondColon] = sliceColons(cx.text, node);
  const [beforeFirst, afterFirst] = splitAt(cx.comments.dangling(node), firstColon);
  const [beforeSecond, afterSecond] = splitAt(afterFirst, secondColon < 0 ? cx.text.length : secondColon);
  // As PEP 8 asks, the colon is spaced like an operator once a bound is more than a name or a literal.
  const space = isSimple(lower) && isSimple(upper) && isSimple(step) ? "" : " ";
  const parts: Doc[] = [
    lower === null ? danglingComments(cx, beforeFirst) : [expression(cx, lower), suffixBoundary, space],
    ":",
    afterColon(cx, upper, space, beforeSecond),
    upper === null ? "" : suffixBoundary,
  ];
  if (secondColon >= 0)
    parts.push(
      upper !== null || step === null ? space : "",
      ":",
      afterSecond.length > 0 ? hardLine : "",
      afterColon(cx, step, space, afterSecond),
    );
  return parts;
}

function afterColon(cx: Context, bound: Expression | null, space: string, dangling: readonly Comment[]): Doc {
  if (bound === null) return danglingComments(cx, dangling);
  const first = cx.comments.leading(bound).at(0);
  return [space, first === undefined ? "" : first.isOwnLine ? hardLine : "  ", expression(cx, bound)];
}

function isSimple(node: Expression | null): boolean {
  if (node === null) return true;
  switch (node.kind) {
    case Kind.Name:
    case Kind.NumberLiteral:
    case Kind.Str:
    case Kind.Bytes:
    case Kind.BooleanLiteral:
    case Kind.None:
    case Kind.Ellipsis:
      return true;
    case Kind.UnaryOp:
      return node.op !== "not" && isSimple(node.operand);
    default:
      return false;
  }
}
