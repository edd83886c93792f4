import { defineRule, Kind } from "burnish/plugin";

export default defineRule({
  code: "B002",
  name: "unary-prefix-increment-decrement",
  docs: "Python has no `++` or `--`: `++n` is `+(+n)`, and leaves `n` as it was. Write `n += 1` or `n -= 1`.",
  nodes: {
    UnaryOp(node, { report }) {
      const { op, operand } = node;
      if (operand.kind !== Kind.UnaryOp || operand.op !== op || (op !== "+" && op !== "-")) return;
      report(node, `\`${op}${op}\` does not ${op === "+" ? "increment" : "decrement"} in Python`);
    },
  },
});
