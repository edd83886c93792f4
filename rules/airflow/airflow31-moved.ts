import { defineRule } from "burnish/plugin";
import { reportMovedNames } from "./shared/moved-names.js";

export default defineRule({
  code: "AIR321",
  name: "airflow31-moved",
  docs: `Airflow 3.1 moved this name, mostly into \`airflow.sdk\`, and deprecated its old path. The fix is unsafe where it
rewrites an import, or leads to a private module.`,
  preview: true,
  fixable: true,
  nodes: {
    Module(_, context) {
      reportMovedNames("AIR321", { fate: "is deprecated since Airflow 3.1", spansModule: true }, context);
    },
  },
});
