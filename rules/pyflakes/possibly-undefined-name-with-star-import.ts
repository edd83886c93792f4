import { defineRule, enclosingStatement } from "burnish/plugin";

export default defineRule({
  code: "F405",
  name: "possibly-undefined-name-with-star-import",
  docs: "The file does not bind this name. It works only if a star import happens to bring it in.",
  nodes: {
    Module(_module, { semantic, report }) {
      const message = (name: string): string => `\`${name}\` is undefined unless a star import defines it`;
      for (const { node, mayBeStarImported } of semantic.unresolved) {
        if (mayBeStarImported) report(node, message(node.id));
      }
      if (semantic.moduleScope.starImports.length === 0) return;
      for (const name of semantic.exports) {
        if (semantic.moduleScope.get(name.value) === null)
          report(name, message(name.value), null, { parent: enclosingStatement(name)?.start });
      }
    },
  },
});
