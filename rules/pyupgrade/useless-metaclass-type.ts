import { defineRule, Kind, safeIf } from "burnish/plugin";
import { mentioning } from "../shared/gates.js";
import { mentionsMember } from "../shared/reflection.js";

export default defineRule({
  code: "UP001",
  name: "useless-metaclass-type",
  docs: "`__metaclass__ = type` asked Python 2 for new-style classes. Python 3 has no others, and ignores it.",
  fixable: true,
  applies: mentioning("__metaclass__"),
  nodes: {
    Assign(statement, { semantic, edit, report }) {
      const [target] = statement.targets;
      if (target.kind !== Kind.Name || target.id !== "__metaclass__" || statement.targets.length > 1) return;
      if (semantic.builtinName(statement.value) !== "type") return;
      report(statement, "`__metaclass__ = type` does nothing", () =>
        semantic.bindingOf(target)?.isUsed
          ? null
          : safeIf(
              !mentionsMember(semantic, "__metaclass__"),
              "Remove the assignment",
              edit.deleteStatement(statement),
            ),
      );
    },
  },
});
