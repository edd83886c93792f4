import { defineRule, Kind } from "burnish/plugin";
import { isIntegerLiteral } from "../shared/constants.js";

export default defineRule({
  code: "C415",
  name: "unnecessary-subscript-reversal",
  docs: "`[::-1]` copies a sequence in reverse, which `set` and `sorted` ignore and `reversed` undoes.",
  calls: {
    "builtins.set builtins.sorted builtins.reversed"(call, { report }, callee) {
      const argument = call.arguments.args.at(0);
      if (argument?.kind !== Kind.Subscript || argument.slice.kind !== Kind.Slice) return;
      const { lower, upper, step } = argument.slice;
      if (lower !== null || upper !== null || step?.kind !== Kind.UnaryOp || step.op !== "-") return;
      if (!isIntegerLiteral(step.operand, 1)) return;
      report(call, `\`[::-1]\` is needless inside \`${callee.replace("builtins.", "")}\``);
    },
  },
});
