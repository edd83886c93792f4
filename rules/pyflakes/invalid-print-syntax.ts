import { defineRule } from "burnish/plugin";

export default defineRule({
  code: "F633",
  name: "invalid-print-syntax",
  docs: "`print >> stream, text` is Python 2. It still parses, but raises `TypeError`.",
  nodes: {
    BinOp({ left, op }, { semantic, report }) {
      if (op === ">>" && semantic.builtinName(left) === "print")
        report(left, "`print >>` is Python 2; pass `file=` instead");
    },
  },
});
