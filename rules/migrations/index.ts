import type { Migration } from "burnish/plugin";

/** What `burnish migrate` knows by name. Their tables are built only when their rules run. */
export const builtinMigrations: readonly Migration[] = [];
