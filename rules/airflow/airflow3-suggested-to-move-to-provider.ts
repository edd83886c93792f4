import { defineRule } from "burnish/plugin";
import { reportMovedNames } from "./shared/moved-names.js";

export default defineRule({
  code: "AIR312",
  name: "airflow3-suggested-to-move-to-provider",
  docs: `This name has moved to the standard provider. Its old path still works in Airflow 3, with a deprecation warning.
The fix is unsafe where it rewrites an import.`,
  fixable: true,
  nodes: {
    Module(_, context) {
      reportMovedNames("AIR312", { fate: "is deprecated in Airflow 3", spansModule: false }, context);
    },
  },
});
