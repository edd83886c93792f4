import { defineMigration } from "burnish/plugin";
import signatures from "../../airflow/airflow3-incompatible-function-signature.js";
import { aliasesOf } from "../aliases.js";
import configuration from "./configuration.js";
import contextKeys from "./context-keys.js";
import dagDefaults from "./dag-defaults.js";
import databaseAccess from "./database-access.js";
import names from "./names.js";
import sqlOperators from "./sql-operators.js";
import stricterChecks from "./stricter-checks.js";
import taskArguments from "./task-arguments.js";
import taskEmail from "./task-email.js";
import templates from "./templates.js";
import unfinishedImports from "./unfinished-imports.js";

export default defineMigration({
  name: "airflow",
  aliases: aliasesOf("airflow"),
  description: "Airflow 2 to 3",
  rules: [
    names,
    dagDefaults,
    taskArguments,
    taskEmail,
    sqlOperators,
    templates,
    contextKeys,
    databaseAccess,
    configuration,
    unfinishedImports,
    stricterChecks,
    signatures,
  ],
});
