import { defineRule, Kind } from "burnish/plugin";

export default defineRule({
  code: "F631",
  name: "assert-tuple",
  docs: "`assert (condition, message)` tests a tuple, which is true whatever it holds, so it never fails.",
  nodes: {
    Assert(node, { report }) {
      if (node.test.kind === Kind.Tuple && node.test.elts.length > 0)
        report(node, "This asserts a tuple, so it never fails");
    },
  },
});
