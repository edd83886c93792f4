import { defineRule } from "burnish/plugin";
import { reportMovedNames } from "./shared/moved-names.js";

export default defineRule({
  code: "AIR302",
  name: "airflow3-moved-to-provider",
  docs: `This name has left Airflow for a provider package, and its old path fails in Airflow 3. The fix is unsafe where
it rewrites an import, or where the successor takes other arguments. For everything else that Airflow 3 changes, run
\`burnish migrate airflow\`.`,
  fixable: true,
  nodes: {
    Module(_, context) {
      reportMovedNames("AIR302", { fate: "has left the core in Airflow 3", spansModule: false }, context);
    },
  },
});
