import { defineRule } from "burnish/plugin";

export default defineRule({
  code: "F403",
  name: "star-import",
  docs: "After `from module import *`, neither a reader nor a tool can tell where a name comes from, or whether it is defined.",
  nodes: {
    ImportFrom(node, { report }) {
      if (node.names.some((alias) => alias.name.id === "*")) {
        report(
          node,
          `A star import from \`${".".repeat(node.level)}${node.module?.id ?? ""}\` hides which names are defined`,
        );
      }
    },
  },
});
