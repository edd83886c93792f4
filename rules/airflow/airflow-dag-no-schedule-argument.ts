import { defineRule, findKeyword, mayPass } from "burnish/plugin";
import { isDag } from "./shared/callees.js";
import { airflowCalls } from "./shared/references.js";

export default defineRule({
  code: "AIR002",
  name: "airflow-dag-no-schedule-argument",
  docs: `A DAG without a \`schedule\` runs daily under Airflow 2, and never under Airflow 3. Say which is meant.
\`burnish migrate airflow --unsafe\` writes out the daily schedule.`,
  nodes: {
    Module(_, { semantic, report }) {
      for (const [call, callee] of airflowCalls(semantic)) {
        if (!isDag(callee) || mayPass(call, "schedule", 2)) continue;
        if (findKeyword(call, "schedule_interval") !== null || findKeyword(call, "timetable") !== null) continue;
        report(call, "The DAG has no `schedule`, and the default differs between Airflow 2 and 3");
      }
    },
  },
});
