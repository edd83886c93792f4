import { defineRule, findKeyword } from "burnish/plugin";
import { isDag, isOperator } from "./shared/callees.js";
import { reportRenamed } from "./shared/keywords.js";
import { reportMovedNames } from "./shared/moved-names.js";
import { airflowCalls } from "./shared/references.js";

export default defineRule({
  code: "AIR311",
  name: "airflow3-suggested-update",
  docs: `Airflow 3 still accepts this, but has a successor for it, mostly in \`airflow.sdk\`. SLAs are accepted and ignored.
The fix is unsafe where it rewrites an import, or where the successor lacks what the code uses.`,
  fixable: true,
  nodes: {
    Module(_, context) {
      reportMovedNames("AIR311", { fate: "is superseded in Airflow 3", spansModule: false }, context);
      for (const [call, callee] of airflowCalls(context.semantic)) {
        if (callee.endsWith("OrTimeSchedule")) reportRenamed(call, { datasets: "assets" }, context);
        const keyword = isDag(callee) ? "sla_miss_callback" : isOperator(callee) ? "sla" : null;
        const name = keyword && findKeyword(call, keyword)?.name;
        if (name) context.report(name, `Airflow 3 ignores \`${name.id}\`: give the DAG a \`deadline\` instead`);
      }
    },
  },
});
