import { statSync } from "node:fs";
import { Discovery, type FileScope } from "../project/discovery.js";
import { SETTINGS_FILE_NAMES } from "../project/settings/files.js";
import { type FinderOptions, SettingsFinder } from "../project/settings/finder.js";
import { project } from "../project/settings/options.js";
import type { Settings } from "../project/settings/resolve.js";
import { directoryOf, joinPath } from "../source/files.js";

interface Known {
  readonly finder: SettingsFinder;
  /** The files that the settings came from, or would have come from, and their state at the time. */
  readonly files: readonly string[];
  readonly stamp: string;
}

/**
 * The settings of open files. Not every editor reports changes to files, so each answer is checked against the disk.
 * Throws a `UserError` if the settings are wrong.
 */
export class ProjectSettings {
  private readonly byDirectory = new Map<string, Known>();

  constructor(private readonly options: FinderOptions) {}

  of(path: string): Settings {
    return this.finderFor(path).main;
  }

  /** An editor opens files that nobody asked to have checked, so excludes always hold. */
  isExcluded(path: string, exclude: FileScope["exclude"]): boolean {
    return new Discovery(this.finderFor(path), { languages: [], exclude }).isForcedOut(path);
  }

  private finderFor(path: string): SettingsFinder {
    const home = directoryOf(path);
    const known = this.byDirectory.get(home);
    if (known !== undefined && known.stamp === stampOf(known.files)) return known.finder;

    const { cwd, overrides = [] } = this.options;
    const forced = { table: { [project.forceExclude.key]: true }, origin: "the server", root: cwd };
    const finder = new SettingsFinder({ ...this.options, home, overrides: [...overrides, forced] });
    const files = [...candidatesAbove(home), ...finder.main.plan.sources.map(({ origin }) => origin)];
    this.byDirectory.set(home, { finder, files, stamp: stampOf(files) });
    return finder;
  }
}

function candidatesAbove(directory: string): string[] {
  const own = SETTINGS_FILE_NAMES.map((name) => joinPath(directory, name));
  return directoryOf(directory) === directory ? own : [...own, ...candidatesAbove(directoryOf(directory))];
}

function stampOf(files: readonly string[]): string {
  const stamps = files.map((file) => {
    try {
      const stats = statSync(file, { throwIfNoEntry: false });
      return stats && `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
    } catch {
      return "unreadable";
    }
  });
  return stamps.join();
}
