// The build puts this file in the place of rules/migrations/index.ts, whose tables most runs have no use for.
import { createRequire } from "node:module";
import type * as Migrations from "../../../rules/migrations/index.js";
import { builtinRules } from "../../../rules/registry.generated.js";
import type { Migration } from "../../migrate/migration.js";
import * as pluginApi from "../../plugin.js";

/** Settings are read synchronously, so the bundle is CommonJS. It is given the engine, and has no copy of its own. */
type Bundle = (api: typeof pluginApi) => typeof Migrations;

let loaded: readonly Migration[] | undefined;

export function builtinMigrations(): readonly Migration[] {
  loaded ??= (createRequire(import.meta.url)("./migrations.cjs") as Bundle)(pluginApi)
    .builtinMigrations()
    .map((migration) => ({
      ...migration,
      // A rule that `check` has too must be one object, or its code would seem to be taken twice.
      rules: migration.rules.map((rule) => builtinRules.find(({ code }) => code === rule.code) ?? rule),
    }));
  return loaded;
}
