import { defineRule } from "burnish/plugin";
import { boundNames } from "../shared/variable-use.js";
import { areOnSameBranch, hiddenBy } from "./shared/shadowing.js";

export default defineRule({
  code: "F402",
  name: "import-shadowed-by-loop-var",
  docs: "A loop variable with the name of an import hides that import from the rest of the scope.",
  nodes: {
    For({ target }, { report, semantic, source }) {
      for (const name of boundNames(target)) {
        const binding = semantic.bindingOf(name);
        const hidden = binding && hiddenBy(binding);
        if (binding === null || !hidden?.isImport || !areOnSameBranch(hidden, binding)) continue;
        report(
          binding,
          `The loop variable \`${binding.name}\` hides the import on ${source.describeLine(hidden.start)}`,
        );
      }
    },
  },
});
