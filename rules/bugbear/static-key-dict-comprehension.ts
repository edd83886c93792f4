import { contains, defineRule, isExpression, Kind, type Node, someNode } from "burnish/plugin";
import { isLiteral } from "../shared/constants.js";

const COMBINING = new Set([Kind.Tuple, Kind.Attribute, Kind.Subscript, Kind.BinOp, Kind.BoolOp, Kind.UnaryOp]);

export default defineRule({
  code: "B035",
  name: "static-key-dict-comprehension",
  docs: "If the key of a dict comprehension is the same in every round, the dict ends up with only the last value.",
  nodes: {
    DictComp(comprehension, { report, semantic }) {
      const { key } = comprehension;
      if (key === null) return;
      const mayVary = (node: Node): boolean => {
        if (node.kind !== Kind.Name)
          return !COMBINING.has(node.kind) && node.kind !== Kind.StringPart && !(isExpression(node) && isLiteral(node));
        const binding = semantic.bindingOf(node);
        return binding !== null && binding.kind !== "builtin" && contains(comprehension, binding);
      };
      if (!someNode(key, mayVary)) report(key, "This key is the same in every round");
    },
  },
});
