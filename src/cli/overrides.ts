import { CACHE_NAME } from "../project/cache/store.js";
import { kindOf } from "../project/disk.js";
import { UserError } from "../project/errors.js";
import { absolutePath, expandVariables } from "../project/paths.js";
import { sourceOf } from "../project/settings/files.js";
import type { FinderOptions } from "../project/settings/finder.js";
import type { SettingsSource } from "../project/settings/layer.js";
import { project } from "../project/settings/options.js";
import type { Settings } from "../project/settings/resolve.js";
import { parseToml } from "../project/settings/toml.js";
import type { Arguments } from "./arguments.js";

/** What a command line says about settings. Flags override `--config KEY=VALUE`, which overrides files. */
export function finderOptions(args: Arguments, cwd: string): FinderOptions {
  const files: string[] = [];
  const inline: SettingsSource[] = [];
  for (const value of args.values("config")) {
    const path = absolutePath(cwd, expandVariables(value));
    // As in Ruff, the first mention of a key wins.
    if (kindOf(path) === "file" || !value.includes("=")) files.push(path);
    else inline.unshift(inlineSource(value, cwd));
  }

  const isolated = args.isOn("isolated");
  if (files.length > 1) throw new UserError(`\`--config\` names more than one file: ${files.join(" and ")}`);
  if (files.length > 0 && isolated) throw new UserError("`--config` names a file, but `--isolated` says to read none");
  const overrides = [...inline, flagSource(args, cwd)];
  return {
    cwd,
    isolated,
    configFile: files[0] ?? null,
    overrides,
    ignoresSuppressions: args.isOn("ignore-noqa"),
    skipsPlugins: args.isOn("no-plugins"),
  };
}

export function cacheDirectory(args: Arguments, settings: Settings): string {
  const named = args.value("cache-dir") || process.env.RUFF_CACHE_DIR;
  if (named) return absolutePath(named);
  return absolutePath(settings.rootOf(project.cacheDir), expandVariables(settings.get(project.cacheDir) ?? CACHE_NAME));
}

export function refusesCache(args: Arguments): boolean {
  return args.isOn("no-cache") || /^(1|true|yes|on)$/i.test(process.env.RUFF_NO_CACHE ?? "");
}

function inlineSource(text: string, cwd: string): SettingsSource {
  const origin = `--config '${text}'`;
  const table = parseToml(text, origin);
  if ("extend" in table) throw new UserError(`${origin}: \`extend\` works only in a settings file`);
  return sourceOf(table, origin, cwd);
}

function flagSource(args: Arguments, cwd: string): SettingsSource {
  const table: Record<string, unknown> = {};
  if (process.env.RUFF_OUTPUT_FORMAT) table["output-format"] = process.env.RUFF_OUTPUT_FORMAT;
  for (const [name, { sets = [], toSetting }] of Object.entries(args.flags)) {
    const values = args.values(name);
    const value = values.length === 0 ? args.switch(name) : toSetting ? toSetting(values) : values.at(-1);
    if (value !== undefined) for (const key of sets) table[key] = value;
  }
  return { table, origin: "the command line", root: cwd };
}
