import type { Migration } from "burnish/plugin";
import airflow from "./airflow/index.js";
import pydantic from "./pydantic/index.js";

/** What `burnish migrate` knows by name. Their tables are built only when their rules run. */
export function builtinMigrations(): readonly Migration[] {
  return [airflow, pydantic];
}
