import { defineMigrationRule, type RuleContext } from "burnish/plugin";
import { providerOf } from "../../airflow/shared/moved-names.js";
import { reportApplyDefaults, reportPluginExtensions } from "../../airflow/shared/removed-definitions.js";
import { airflowChanges } from "./shared/changes.js";
import { reportDaysAgo } from "./shared/days-ago.js";

export default defineMigrationRule({
  code: "AIRM001",
  name: "airflow-names",
  docs: "A module, class, function, keyword or attribute has another name in Airflow 3, or is gone.",
  changes: airflowChanges,
  nodes: {
    Module(_, context) {
      reportApplyDefaults(context);
      reportPluginExtensions(context);
      adviseOnProviders(context);
      reportDaysAgo(context);
    },
  },
});

/** Airflow 2 came with these providers, and Airflow 3 does not. */
const ONCE_INCLUDED = /-(ftp|http|imap|sqlite|fab)$/;

function adviseOnProviders({ semantic, advise }: RuleContext): void {
  for (const { qualifiedName } of semantic.bindings) {
    const provider = qualifiedName === null ? null : providerOf(qualifiedName);
    if (provider !== null && ONCE_INCLUDED.test(provider))
      advise("Airflow 3 no longer comes with these packages", provider);
  }
}
