import { defineRule } from "burnish/plugin";
import { reportMovedNames } from "./shared/moved-names.js";
import { airflowCalls, airflowReferences } from "./shared/references.js";
import { reportRemovedArguments } from "./shared/removed-arguments.js";
import { reportRemovedContext } from "./shared/removed-context.js";
import { reportApplyDefaults, reportPluginExtensions } from "./shared/removed-definitions.js";
import { reportRemovedMembers } from "./shared/removed-members.js";

export default defineRule({
  code: "AIR301",
  name: "airflow3-removal",
  docs: `Airflow 3 has removed this name, keyword, member or context key, so the code fails there. A fix is unsafe where
it rewrites an import, drops an argument, or leads to something that is used differently. \`burnish migrate airflow\`
covers much more, and makes all the changes together.`,
  fixable: true,
  nodes: {
    Module(_, context) {
      if (airflowReferences(context.semantic).length === 0) return;
      reportMovedNames("AIR301", { fate: "is removed in Airflow 3", spansModule: true }, context);
      for (const [call, callee] of airflowCalls(context.semantic)) reportRemovedArguments(call, callee, context);
      reportRemovedMembers(context);
      reportRemovedContext(context);
      reportApplyDefaults(context);
      reportPluginExtensions(context);
    },
  },
});
