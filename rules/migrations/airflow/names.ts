import { defineMigrationRule } from "burnish/plugin";
import { reportApplyDefaults, reportPluginExtensions } from "../../airflow/shared/removed-definitions.js";
import { airflowChanges } from "./shared/changes.js";
import { checkDaysAgo } from "./shared/days-ago.js";

export default defineMigrationRule({
  code: "AIRM001",
  name: "airflow-names",
  docs: "A module, class, function, keyword or attribute has another name in Airflow 3, or is gone.",
  changes: airflowChanges,
  nodes: {
    Module(_, context) {
      reportApplyDefaults(context);
      reportPluginExtensions(context);
    },
    Call: checkDaysAgo,
  },
});
