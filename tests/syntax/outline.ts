import { Kind } from "../../src/syntax/kind.js";
import { parse } from "../../src/syntax/parse.js";
import { forEachChild } from "../../src/syntax/walk.js";

/** A node as nested text, such as `BinOp(a, b)`. Leaves show their source. */
export function outline(node, text) {
  const children = [];
  forEachChild(node, (child) => children.push(outline(child, text)));
  if (children.length === 0 || node.kind === Kind.Str) return text.slice(node.start, node.end);
  return `${Kind[node.kind]}(${children.join(", ")})`;
}

export function expressionOf(text) {
  return parse(text).module.body[0].value;
}

/** Each problem as its code, or else its stage, and the text that it points at. */
export function problemsOf(text, options) {
  return parse(text, options).problems.map(
    ({ code, stage, start, end }) => `${code ?? stage} ${text.slice(start, end)}`,
  );
}
