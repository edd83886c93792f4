import { defineRule } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { loopVariables } from "../shared/subjects.js";
import { areOnSameBranch, hiddenBy } from "./shared/shadowing.js";

export default defineRule({
  code: "F402",
  name: "import-shadowed-by-loop-var",
  docs: "A loop variable with the name of an import hides that import from the rest of the scope.",
  ...onEach(loopVariables, (binding, context) => {
    const hidden = hiddenBy(binding);
    if (!hidden?.isImport || !areOnSameBranch(hidden, binding)) return;
    const line = context.source.describeLine(hidden.start);
    context.report(binding, `The loop variable \`${binding.name}\` hides the import on ${line}`);
  }),
});
