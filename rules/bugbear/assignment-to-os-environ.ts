import { defineRule, dottedName, Kind } from "burnish/plugin";
import { mentioning } from "../shared/gates.js";

export default defineRule({
  code: "B003",
  name: "assignment-to-os-environ",
  docs: `Assigning to \`os.environ\` replaces the mapping but leaves the real environment, which child processes get, as it was.
Call \`os.environ.clear()\` and \`update\` instead.`,
  applies: mentioning("environ"),
  nodes: {
    Assign({ targets }, { report, semantic }) {
      const [target] = targets;
      if (target.kind !== Kind.Attribute || target.attr.id !== "environ" || targets.length > 1) return;
      if ((semantic.qualifiedName(target.value) ?? dottedName(target.value)) !== "os") return;
      report(target, "Assigning to `os.environ` does not change the environment");
    },
  },
});
