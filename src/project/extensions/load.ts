import { builtinMigrations } from "../../../rules/migrations/index.js";
import { builtinRules } from "../../../rules/registry.generated.js";
import type { Rule } from "../../lint/rule.js";
import type { Rewrite } from "../../migrate/changes.js";
import { migrationOfRewrite } from "../../migrate/file.js";
import type { Migration } from "../../migrate/migration.js";
import { PatternError } from "../../migrate/patterns/pattern.js";
import type { FileView } from "../../source/files.js";
import { kindOf } from "../disk.js";
import { SettingsError, UserError } from "../errors.js";
import { absolutePath } from "../paths.js";
import { project } from "../settings/options.js";
import { Settings, type SettingsPlan } from "../settings/resolve.js";
import { readTomlText } from "../settings/toml.js";
import { didYouMean } from "../spelling.js";
import { sourcesFor } from "../typed-projects.js";
import { parseMigration } from "./migration-files.js";
import { isScript, loadPlugin } from "./plugins.js";

/** What a `migrate` or `rewrite` command runs. It is plain data, so it can be sent to a worker. */
export type MigrationRequest = { readonly name: string; readonly root: string } | { readonly rewrite: Rewrite };

/**
 * The settings of a plan, with the rules of the plugins and migrations that it names.
 * @param files Migration files that are not on disk, as those of a spec are not.
 */
export function loadSettings(plan: SettingsPlan, files?: FileView): Settings {
  const extensions = new Extensions(files);
  const plugins = listedIn(plan, project.plugins.key);
  if (!plan.skipsPlugins) for (const { name, root, origin } of plugins) extensions.addPlugin(name, root, origin);
  for (const { name, root, origin } of listedIn(plan, project.migrations.key)) {
    if (!isScript(name) || !plan.skipsPlugins) extensions.addMigration(name, root, origin);
  }
  const { request } = plan;
  if (request && "name" in request && isScript(request.name) && plan.skipsPlugins) {
    throw new UserError(`${request.name} is a plugin, and \`--no-plugins\` turns those off`);
  }
  const migration =
    request &&
    ("name" in request
      ? extensions.addMigration(request.name, request.root, null)
      : extensions.addRewrite(request.rewrite));
  return new Settings(plan, extensions.rules, {
    migration,
    sourcesFor,
    files: [...extensions.paths],
    lacksPlugins: plan.skipsPlugins === true && plugins.length > 0,
  });
}

/** The last source that has the list decides. If it is no list of strings, `Settings` will say so. */
function listedIn({ sources }: SettingsPlan, key: string): { name: string; root: string; origin: string }[] {
  const source = sources.findLast(({ table }) => table[key] !== undefined);
  const names = source?.table[key];
  if (source === undefined || !Array.isArray(names)) return [];
  return names
    .filter((name) => typeof name === "string")
    .map((name) => ({ name, root: source.root, origin: source.origin }));
}

class Extensions {
  readonly rules: Rule[] = [];
  readonly paths = new Set<string>();
  /** Those of plugins and files. */
  private readonly migrations: Migration[] = [];
  private readonly byPath = new Map<string, Migration>();
  /** The rule that has each code and name, and where it is from. */
  private owners: Map<string, { readonly rule: Rule; readonly source: string }> | null = null;

  constructor(private readonly files: FileView | undefined) {}

  addPlugin(name: string, root: string, origin: string | null): Migration {
    const source = `the plugin \`${name}\``;
    try {
      const { rules, migrations, files } = loadPlugin(name, root);
      for (const path of files) this.paths.add(path);
      this.migrations.push(...migrations);
      this.addRules(rules, source, origin);
      return migrations.length === 1 ? { ...migrations[0], rules } : { name, rules };
    } catch (error) {
      if (!(error instanceof UserError) || error instanceof SettingsError) throw error;
      throw failure(origin, `${source} cannot be loaded: ${error.message}`);
    }
  }

  addMigration(name: string, root: string, origin: string | null): Migration {
    const isBare = !/[./\\]/.test(name);
    const offered = isBare ? [...builtinMigrations(), ...this.migrations] : this.migrations;
    const known = offered.findLast((each) => each.name === name || each.aliases?.includes(name));
    if (known !== undefined) {
      this.addRules(known.rules, `the migration \`${known.name}\``, origin);
      return known;
    }
    if (isScript(name)) return this.addPlugin(name, root, origin);
    const path = absolutePath(root, name);
    const text = this.files?.read(path) ?? null;
    if (text === null && kindOf(path) !== "file" && isBare) {
      const names = offered.map((each) => each.name);
      const advice = didYouMean(name, names) || ` Name a TOML file, or one of: ${names.join(", ")}.`;
      throw failure(origin, `there is no migration called \`${name}\`.${advice}`);
    }
    const migration = this.byPath.get(path) ?? parseMigration(text ?? readTomlText(path), path);
    this.byPath.set(path, migration);
    this.paths.add(path);
    this.migrations.push(migration);
    this.addRules(migration.rules, `the migration \`${name}\``, origin);
    return migration;
  }

  addRewrite(rewrite: Rewrite): Migration {
    try {
      const migration = migrationOfRewrite(rewrite);
      this.addRules(migration.rules, "`burnish rewrite`", null);
      return migration;
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      throw new UserError(
        `${{ from: "the pattern", to: "the replacement", types: "`--type`" }[error.key]} is wrong: ${error.message}`,
      );
    }
  }

  private addRules(rules: readonly Rule[], source: string, origin: string | null): void {
    this.owners ??= new Map(
      builtinRules.flatMap((rule) => [rule.code, rule.name].map((key) => [key, { rule, source: "burnish" }])),
    );
    for (const rule of rules) {
      const isKnown = this.owners.get(rule.code)?.rule === rule;
      for (const [kind, key] of [
        ["code", rule.code],
        ["name", rule.name],
      ]) {
        const owner = this.owners.get(key);
        if (owner === undefined) this.owners.set(key, { rule, source });
        else if (owner.rule !== rule) {
          throw new SettingsError(
            origin ?? "the command line",
            `${source} has a rule with the ${kind} \`${key}\`, and so has ${owner.source}: give it another \`${kind}\``,
          );
        }
      }
      if (!isKnown || (builtinRules.includes(rule) && !this.rules.includes(rule))) this.rules.push(rule);
    }
  }
}

function failure(origin: string | null, message: string): UserError {
  return origin === null ? new UserError(message) : new SettingsError(origin, message);
}
