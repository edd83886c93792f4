import { defineRule, Kind } from "burnish/plugin";

export default defineRule({
  code: "F633",
  name: "invalid-print-syntax",
  docs: "`print >> stream, text` is Python 2. It still parses, but raises `TypeError`.",
  references: {
    "builtins.print"(print, { report }) {
      const { parent } = print;
      if (parent?.kind === Kind.BinOp && parent.op === ">>" && parent.left === print)
        report(print, "`print >>` is Python 2; pass `file=` instead");
    },
  },
});
