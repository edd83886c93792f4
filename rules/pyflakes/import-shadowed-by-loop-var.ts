import { defineRule } from "burnish/plugin";
import { areOnSameBranch, hiddenBy } from "./shared/shadowing.js";

export default defineRule({
  code: "F402",
  name: "import-shadowed-by-loop-var",
  docs: "A loop variable with the name of an import hides that import from the rest of the scope.",
  bindings(binding, { report, source }) {
    if (binding.kind !== "loop-variable") return;
    const hidden = hiddenBy(binding);
    if (hidden?.isImport && areOnSameBranch(hidden, binding)) {
      report(binding, `The loop variable \`${binding.name}\` hides the import on ${source.describeLine(hidden.start)}`);
    }
  },
});
