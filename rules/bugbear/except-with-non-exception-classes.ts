import { defineRule, type Expression, Kind } from "burnish/plugin";
import { exceptKeyword } from "./shared/handlers.js";

const MAY_BE_CLASS = new Set([Kind.Name, Kind.Attribute, Kind.Subscript, Kind.Call]);

export default defineRule({
  code: "B030",
  name: "except-with-non-exception-classes",
  docs: `A handler takes an exception class, or a flat tuple of them. Anything else raises \`TypeError\` when an
exception reaches it, or, like \`A or B\`, catches less than it seems to.`,
  nodes: {
    ExceptHandler(handler, { report }) {
      if (handler.type === null) return;
      for (const caught of caughtBy(handler.type)) {
        if (MAY_BE_CLASS.has(caught.kind)) continue;
        report(caught, `\`${exceptKeyword(handler)}\` takes only exception classes, or one tuple of them`);
      }
    },
  },
});

/** The elements of a handler's tuple, through `+` and `*`. */
function caughtBy(type: Expression): Expression[] {
  const found: Expression[] = [];
  const pending = [{ node: type, isSpread: true }];
  for (const { node, isSpread } of pending) {
    const isSequence = node.kind === Kind.Tuple || (node.kind === Kind.List && node.parent?.kind === Kind.Starred);
    if (node.kind === Kind.Starred) pending.push({ node: node.value, isSpread: true });
    else if (node.kind === Kind.BinOp && node.op === "+") {
      pending.push({ node: node.left, isSpread: true }, { node: node.right, isSpread: true });
    } else if (isSequence && isSpread) for (const each of node.elts) pending.push({ node: each, isSpread: false });
    else found.push(node);
  }
  return found;
}
