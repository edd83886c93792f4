import type { Expression } from "../../syntax/tree.js";
import type { Context } from "../context.js";
import type { Doc } from "../doc/doc.js";
import { parenthesesAsLastResort, parenthesesIfBroken, parenthesesToFit } from "./brackets.js";
import { bare, parenthesized } from "./expression.js";
import { Need, parenthesesNeed } from "./needs-parentheses.js";
import { prefersOwnBrackets } from "./own-brackets.js";

/** When a place in a statement puts its expression in parentheses. */
export enum Parenthesize {
  /** If it had them, or must break. */
  Keep,
  /** If it must break, or fits only with them. */
  IfBroken,
  /** Only if syntax or comments demand it. */
  IfRequired,
  /** If it does not fit, even where they do not make it fit. */
  IfTooLong,
  /** Likewise, and even inside other brackets. */
  IfTooLongNested,
}

/** An expression in a place where parentheses mean nothing, and so serve the layout. */
export function optionallyParenthesized(cx: Context, node: Expression, when: Parenthesize): Doc {
  if ((when === Parenthesize.Keep && node.parens > 0) || cx.comments.needParentheses(node))
    return parenthesized(cx, node);
  const need = parenthesesNeed(cx, node);
  if (need === Need.Always) return parenthesized(cx, node);
  const build = (): Doc => bare(cx, node);
  if (cx.isInBrackets) return when === Parenthesize.IfTooLongNested ? parenthesesIfBroken(cx, build) : build();
  if (need === Need.Never || when === Parenthesize.IfRequired) return build();
  if (need === Need.IfBroken || when >= Parenthesize.IfTooLong) return breakable(cx, node);
  if (when === Parenthesize.Keep) return build();
  return cx.comments.hasTrailing(node) ? parenthesized(cx, node) : parenthesesToFit(cx, build);
}

/** An expression that breaks in its own brackets if that suits it, and otherwise in new parentheses. */
export function breakable(cx: Context, node: Expression): Doc {
  return (prefersOwnBrackets(cx, node) ? parenthesesAsLastResort : parenthesesIfBroken)(cx, () => bare(cx, node));
}
