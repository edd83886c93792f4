import { defineRule, findKeyword, Kind } from "burnish/plugin";
import { isOperator } from "./shared/callees.js";
import { airflowCalls } from "./shared/references.js";

export default defineRule({
  code: "AIR001",
  name: "airflow-variable-name-task-id-mismatch",
  docs: "A task is easier to find from the web interface and the logs if its variable is named after its `task_id`.",
  nodes: {
    Module(_, { semantic, report }) {
      for (const [call, callee] of airflowCalls(semantic)) {
        const { parent } = call;
        if (parent?.kind !== Kind.Assign || parent.targets.length !== 1 || !isOperator(callee)) continue;
        const [target] = parent.targets;
        const id = findKeyword(call, "task_id")?.value;
        if (target.kind === Kind.Name && id?.kind === Kind.Str && id.value !== target.id) {
          report(target, `The variable \`${target.id}\` holds the task \`${id.value}\``);
        }
      }
    },
  },
});
