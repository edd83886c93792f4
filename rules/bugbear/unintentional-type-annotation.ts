import { defineRule, Kind } from "burnish/plugin";

export default defineRule({
  code: "B032",
  name: "unintentional-type-annotation",
  docs: '`prices["tea"]: 3` is an annotation, and stores nothing. An `=` was probably meant.',
  nodes: {
    AnnAssign(statement, { report }) {
      const { target, value } = statement;
      if (value !== null || (target.kind !== Kind.Subscript && target.kind !== Kind.Attribute)) return;
      if (target.value.kind !== Kind.Name || (target.kind === Kind.Attribute && target.value.id === "self")) return;
      report(statement, "This annotates and does not assign: `:` may be a slip for `=`");
    },
  },
});
