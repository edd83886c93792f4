import { directoryOf, joinPath } from "../../source/files.js";
import { UserError } from "../errors.js";
import { loadSettings } from "../extensions/load.js";
import { userConfigDirectory } from "../paths.js";
import { PYPROJECT, type SettingsFile, SettingsFiles } from "./files.js";
import type { SettingsSource } from "./layer.js";
import type { Settings, SettingsPlan } from "./resolve.js";

export interface FinderOptions extends Pick<SettingsPlan, "ignoresSuppressions" | "skipsPlugins" | "request"> {
  readonly cwd: string;
  /** The directory whose settings govern the run as a whole. The default is `cwd`. */
  readonly home?: string;
  /** Read no settings files. */
  readonly isolated?: boolean;
  /** Use this one file everywhere. */
  readonly configFile?: string | null;
  /** Laid over every directory's settings. */
  readonly overrides?: readonly SettingsSource[];
}

/** What lies at or above a directory. */
interface Surroundings {
  readonly file: SettingsFile | null;
  /** The nearest `requires-python`. Looked for only while there is no settings file. */
  readonly version: readonly SettingsSource[];
}

const NOTHING: Surroundings = { file: null, version: [] };

/** Finds the settings of each directory: the nearest file wins. Throws a `SettingsError` if they are wrong. */
export class SettingsFinder {
  readonly cwd: string;
  /** The settings that decide what holds for a whole run, such as the output format. */
  readonly main: Settings;
  private readonly files = new SettingsFiles();
  private readonly surroundings = new Map<string, Surroundings>();
  private readonly built = new Map<Surroundings, Settings>();

  constructor(private readonly options: FinderOptions) {
    this.cwd = options.cwd;
    this.main = this.forDirectory(options.home ?? options.cwd);
  }

  /** All the settings that have been asked for. */
  get used(): Settings[] {
    return [...this.built.values()];
  }

  /** @param has Whether the directory has an entry of this name, if the caller knows. */
  forDirectory(directory: string, has?: (name: string) => boolean): Settings {
    const isFixed = this.options.isolated || this.options.configFile;
    const around = isFixed ? NOTHING : this.around(directory, has);
    let settings = this.built.get(around);
    if (settings === undefined) {
      const { sources, root } = isFixed ? this.fixedSources() : this.sourcesFor(around);
      const { overrides = [], ignoresSuppressions, skipsPlugins, request } = this.options;
      settings = loadSettings({
        sources: [...sources, ...overrides],
        root,
        ignoresSuppressions,
        skipsPlugins,
        request,
      });
      this.built.set(around, settings);
    }
    return settings;
  }

  private around(directory: string, has: (name: string) => boolean = () => true): Surroundings {
    let around = this.surroundings.get(directory);
    if (around !== undefined) return around;
    const file = this.files.find(directory, has);
    if (file !== null) {
      around = { file, version: [] };
    } else {
      const parent = directoryOf(directory);
      around = parent === directory ? NOTHING : this.around(parent);
      const version = around.file === null && has(PYPROJECT) ? this.versionIn(directory) : [];
      if (version.length > 0) around = { file: null, version };
    }
    this.surroundings.set(directory, around);
    return around;
  }

  private fixedSources(): { sources: SettingsSource[]; root: string } {
    const { configFile } = this.options;
    return { sources: configFile ? this.files.chain(this.files.named(configFile), this.cwd) : [], root: this.cwd };
  }

  /** A directory with no file above it takes the one above the working directory, or else the user's own. */
  private sourcesFor(around: Surroundings): { sources: SettingsSource[]; root: string } {
    const home = this.around(this.options.home ?? this.cwd);
    const file = around.file ?? home.file;
    if (file !== null) {
      const root = directoryOf(file.path);
      const version = around.version.length > 0 ? around.version : this.versionAbove(root);
      return { sources: [...version, ...this.files.chain(file, null)], root };
    }
    const directory = userConfigDirectory();
    const own = this.files.find(`${directory}/burnish`) ?? this.files.find(`${directory}/ruff`);
    const { version } = around === NOTHING ? home : around;
    return { sources: [...version, ...(own ? this.files.chain(own, this.cwd) : [])], root: this.cwd };
  }

  /** The nearest `requires-python`. A faulty file further up may be another project's, and is passed over. */
  private versionAbove(root: string): SettingsSource[] {
    let version = this.versionIn(root);
    for (let at = root; version.length === 0 && directoryOf(at) !== at;) {
      at = directoryOf(at);
      try {
        version = this.versionIn(at);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    }
    return version;
  }

  private versionIn(directory: string): SettingsSource[] {
    return this.files.requiredVersion(joinPath(directory, PYPROJECT));
  }
}
