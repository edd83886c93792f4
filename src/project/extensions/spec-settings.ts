import type { LintSettings } from "../../lint/settings.js";
import { baseName, directoryOf, memoryFiles } from "../../source/files.js";
import { merge, SPEC_ROOT, type SpecCase } from "../../spec/cases.js";
import type { SettingsPlan } from "../settings/resolve.js";
import { loadSettings } from "./load.js";

/**
 * The settings of one case of a spec. Its plugins and migrations are those that it lists, as files beside it or as named
 * blocks, or else the project's. It runs the rule that the spec is named after, or else all of theirs.
 * @param around The settings that govern the spec's directory. Nothing else is taken from them.
 */
export function specSettings(spec: SpecCase, specPath: string, around: SettingsPlan | null): LintSettings {
  const directory = directoryOf(specPath);
  const { plugins, migrations, ...own } = spec.settings;
  const lists =
    plugins === undefined && migrations === undefined
      ? (around?.sources ?? []).map((source) => ({
          ...source,
          table: { plugins: source.table.plugins, migrations: source.table.migrations },
        }))
      : [{ table: { plugins, migrations }, origin: "the spec's settings", root: directory }];
  const files = memoryFiles(
    new Map([...spec.files].map(([path, text]) => [directory + path.slice(SPEC_ROOT.length), text])),
  );
  const plan = { sources: lists, root: SPEC_ROOT, skipsPlugins: around?.skipsPlugins };

  const { rules, suppliedRules } = loadSettings(plan, files);
  const named = rules.filter(({ name }) => name === baseName(specPath).replace(/\.md$/, ""));
  const select = (named.length > 0 ? named : suppliedRules).map(({ code }) => code);
  const table = merge(select.length > 0 ? { lint: { select } } : {}, own);
  const sources = [...lists, { table, origin: "the spec's settings", root: SPEC_ROOT }];
  return loadSettings({ ...plan, sources }, files).lintSettingsOf(spec.path);
}
