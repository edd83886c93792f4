import { defineRule, Kind } from "burnish/plugin";

export default defineRule({
  code: "B026",
  name: "star-arg-after-keyword",
  docs: "In `f(a=1, *rest)`, `rest` is passed before `a`, and may collide with it. Write the arguments in the order that they take.",
  nodes: {
    Starred(starred, { report }) {
      const list = starred.parent;
      if (list?.kind !== Kind.Arguments || list.parent?.kind !== Kind.Call || list.keywords.length === 0) return;
      if (list.keywords[0].start < starred.start)
        report(starred, "This is passed before the keyword argument that it follows");
    },
  },
});
