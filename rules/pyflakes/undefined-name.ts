import { builtinSince, defineRule } from "burnish/plugin";
import { isGuardedAgainst } from "../shared/handlers.js";

export default defineRule({
  code: "F821",
  name: "undefined-name",
  docs: "Reading a name that nothing binds raises `NameError`. Code that catches `NameError` is left alone.",
  nodes: {
    Module(_module, { semantic, report }) {
      for (const { node, mayBeStarImported } of semantic.unresolved) {
        if (mayBeStarImported || isGuardedAgainst(semantic, node, "NameError")) continue;
        const since = builtinSince(node.id) ?? 0;
        const hint =
          since > semantic.targetVersion ? `; it is a builtin from Python 3.${since}, so check \`target-version\`` : "";
        report(node, `\`${node.id}\` is not defined${hint}`);
      }
    },
  },
});
