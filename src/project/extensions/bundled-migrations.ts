// The build puts this file in the place of rules/migrations/index.ts, whose tables most runs have no use for.
import type * as Migrations from "../../../rules/migrations/index.js";
import { builtinRules } from "../../../rules/registry.generated.js";
import type { Migration } from "../../migrate/migration.js";
import * as pluginApi from "../../plugin.js";
import { runCompiled } from "../compiled-script.js";

/** Set by the build: the name of the migrations' bundle, which holds a hash of its contents. */
declare const MIGRATIONS_FILE: string;

/** Settings are read synchronously, so the bundle is a script. It is given the engine, and has no copy of its own. */
type Bundle = (api: typeof pluginApi) => typeof Migrations;

let loaded: readonly Migration[] | undefined;

export function builtinMigrations(): readonly Migration[] {
  loaded ??= (runCompiled(new URL(MIGRATIONS_FILE, import.meta.url)) as Bundle)(pluginApi)
    .builtinMigrations()
    .map((migration) => ({
      ...migration,
      // A rule that `check` has too must be one object, or its code would seem to be taken twice.
      rules: migration.rules.map((rule) => builtinRules.find(({ code }) => code === rule.code) ?? rule),
    }));
  return loaded;
}
