import { builtinSince, defineRule, enclosingStatement } from "burnish/plugin";

export default defineRule({
  code: "F822",
  name: "undefined-export",
  docs: `A name in \`__all__\` that the module does not bind makes \`from module import *\` raise \`AttributeError\`.
An \`__init__.py\` may list its submodules, so it is checked only in preview.`,
  nodes: {
    Module(_module, { semantic, file, preview, report }) {
      const { moduleScope } = semantic;
      if (moduleScope.starImports.length > 0 || (file.isPackageInit && !file.isStub && !preview)) return;
      for (const name of semantic.exports) {
        if (moduleScope.get(name.value) !== null || builtinSince(name.value) !== null) continue;
        report(name, `\`__all__\` lists \`${name.value}\`, which is not defined`, null, {
          parent: enclosingStatement(name)?.start,
        });
      }
    },
  },
});
