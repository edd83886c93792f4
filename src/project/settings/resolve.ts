import { builtinRules } from "../../../rules/registry.generated.js";
import type { Option } from "../../lint/options.js";
import type { Rule } from "../../lint/rule.js";
import type { LintSettings } from "../../lint/settings.js";
import type { Migration } from "../../migrate/migration.js";
import type { PythonVersion } from "../../syntax/parsed.js";
import type { MigrationRequest } from "../extensions/load.js";
import type { ProjectSources, TypeSettings } from "../typed-projects.js";
import { Layer, type SettingsSource } from "./layer.js";
import { allOptions, type Language, project } from "./options.js";
import { matcherFor, type PathMatcher, type RootedPattern, resolvePath, wholePathMatcher } from "./patterns.js";
import { Selection } from "./selection.js";
import { RuleIndex } from "./selectors.js";

export { SettingsError } from "../errors.js";
export { allOptions };

/** All that decides the settings of a directory. It is plain data, so it can be sent to a worker. */
export interface SettingsPlan {
  /** Later ones override earlier ones. */
  readonly sources: readonly SettingsSource[];
  /** The project's root directory. */
  readonly root: string;
  readonly ignoresSuppressions?: boolean;
  readonly skipsPlugins?: boolean;
  readonly request?: MigrationRequest;
}

export interface ExtensionState {
  /** Its rules run in place of the selected ones. */
  readonly migration?: Migration;
  /** Plugins were turned off, so an unknown rule or option may be one of theirs. */
  readonly lacksPlugins?: boolean;
  readonly files?: readonly string[];
  /** They read the disk, which the API must not. Without them, rules know only what a file shows by itself. */
  readonly sourcesFor?: ProjectSources;
}

interface PerFile<T> {
  readonly matches: PathMatcher;
  readonly value: T;
}

const ONLY_REPORTING = new Set(builtinRules.filter((rule) => !rule.fixable));

const LANGUAGE_BY_EXTENSION = new Map<string, Language | null>([
  ["pyi", "pyi"],
  ["ipynb", "ipynb"],
  ["md", "markdown"],
  ["toml", null],
]);

/** The settings that govern a directory. Building them checks them, and throws a `SettingsError` if they are wrong. */
export class Settings {
  /** What the user asked for that Ruff has and we do not. */
  readonly lacking: { readonly rules: readonly string[]; readonly options: readonly string[] };
  /** Every rule that can be selected. */
  readonly rules: readonly Rule[];
  /** Those of plugins and migrations. */
  readonly suppliedRules: readonly Rule[];
  /** The migration files and the plugins, with all that those import. */
  readonly extensionFiles: readonly string[];
  readonly migration: Migration | null;
  /** Whether a rule that is on may look at other files. Any plugin may. */
  readonly rulesReadProject: boolean;
  /** The same, or types are inferred across files. */
  readonly readsProject: boolean;
  readonly typeSettings: TypeSettings;
  readonly namespacePackages: readonly string[];
  readonly isIncluded: PathMatcher;
  readonly isExcluded: PathMatcher;
  private readonly layers: readonly Layer[];
  private readonly base: LintSettings;
  private readonly ignores: readonly PerFile<ReadonlySet<string>>[];
  private readonly versions: readonly PerFile<PythonVersion>[];
  private readonly variants = new Map<string, LintSettings>();

  /** @param extraRules Rules beside the built-in ones, which they replace if they have the same code. */
  constructor(
    readonly plan: SettingsPlan,
    extraRules: readonly Rule[] = [],
    { migration, lacksPlugins = false, files = [], sourcesFor }: ExtensionState = {},
  ) {
    const rules = [...new Map([...builtinRules, ...extraRules].map((rule) => [rule.code, rule])).values()];
    const options = new Map(allOptions(rules).map((option) => [option.key, option]));
    this.layers = plan.sources.map((source) => new Layer(source, options, lacksPlugins));
    this.rules = rules;
    this.suppliedRules = extraRules;
    this.extensionFiles = files;
    this.migration = migration ?? null;

    const index = new RuleIndex(rules, lacksPlugins);
    const preview = this.get(project.lintPreview) ?? this.get(project.preview);
    const isExplicit = this.get(project.explicitPreviewRules);
    const selection = new Selection(this.layers, index, { isOn: preview, isExplicit });
    const enabled = migration ? selection.among(migration.rules) : selection.enabled(extraRules);
    const python = this.get(project.python);
    const pythonRoot = this.lastWith(project.python)[0]?.root ?? plan.root;
    this.typeSettings = {
      root: plan.root,
      sourceRoots: this.paths(project.src),
      python: python && resolvePath(pythonRoot, python),
    };
    const sources = sourcesFor?.(this.typeSettings);
    const types = this.get(project.types) || migration ? sources?.types : undefined;
    const active = rules.filter(({ code }) => enabled.has(code));
    this.rulesReadProject = active.some((rule) => rule.readsProject ?? extraRules.includes(rule));
    this.readsProject = this.rulesReadProject || types !== undefined;
    this.base = {
      types,
      imports: sources?.imports,
      rules: active,
      targetVersion: this.get(project.targetVersion),
      preview,
      onlyReporting: ONLY_REPORTING,
      unfixable: selection.unfixable(),
      ...selection.relabelled(),
      options: new Map(this.layers.flatMap((layer) => [...layer.values])),
      sourceRoots: this.paths(project.src),
      knownRules: index.known,
      lacksSelectedRules: lacksPlugins || [...enabled].some((code) => !index.known.has(code)),
      respectsSuppressions: !plan.ignoresSuppressions,
    };
    this.lacking = {
      rules: [...enabled].filter((code) => !index.known.has(code)),
      options: this.layers.flatMap((layer) => layer.lacking),
    };

    this.ignores = this.readIgnores(index);
    this.versions = this.perFile(project.perFileTargetVersion, this.lastWith(project.perFileTargetVersion));
    this.namespacePackages = this.paths(project.namespacePackages);
    this.isExcluded = matcherFor(this.patterns(project.exclude, project.extendExclude));
    const extensions = [...this.get(project.extension).keys()];
    if (this.get(project.preview) && this.lastWith(project.include).length === 0) extensions.push("pyw");
    const mapped = extensions.map((each) => ({ pattern: `*.${each}`, root: plan.root }));
    this.isIncluded = wholePathMatcher([...this.patterns(project.include, project.extendInclude), ...mapped]);
  }

  get<T>(option: Option<T>): T {
    return this.layers.findLast((layer) => layer.values.has(option.key))?.get(option) ?? option.default;
  }

  /** Each mention of an option, in the order in which they override or add to each other. */
  asWritten({ key }: Option<unknown>): { raw: unknown; origin: string }[] {
    const layers = this.layers.filter(({ written }) => written.has(key));
    return layers.map(({ written, origin }) => ({ raw: written.get(key), origin }));
  }

  /** For a command's own list of patterns, such as `lint.exclude`. */
  matcher(option: Option<readonly string[]>): PathMatcher {
    return matcherFor(this.patterns(option));
  }

  /** The directory that a relative path in this option starts from. */
  rootOf(option: Option<unknown>): string {
    return this.lastWith(option)[0]?.root ?? this.plan.root;
  }

  /** Null for a file that holds no Python. One with an unknown extension is taken for Python. */
  languageOf(path: string): Language | null {
    const dot = path.lastIndexOf(".");
    const extension = dot > path.lastIndexOf("/") ? path.slice(dot + 1) : "";
    const language = this.get(project.extension).get(extension) ?? LANGUAGE_BY_EXTENSION.get(extension.toLowerCase());
    return language === undefined ? "python" : language;
  }

  targetVersionOf(path: string): PythonVersion | null {
    return this.versions.find(({ matches }) => matches(path))?.value ?? this.base.targetVersion;
  }

  /** Files with the same settings get the same object. */
  lintSettingsOf(path: string): LintSettings {
    if (this.ignores.length === 0 && this.versions.length === 0) return this.base;
    const targetVersion = this.targetVersionOf(path);
    const applies = this.ignores.map(({ matches }) => matches(path));
    const key = `${targetVersion} ${applies.map(Number).join("")}`;
    let variant = this.variants.get(key);
    if (variant === undefined) {
      const ignores = this.ignores.filter((_, at) => applies[at]);
      const rules = this.base.rules.filter(({ code }) => !ignores.some(({ value }) => value.has(code)));
      variant = { ...this.base, rules, targetVersion };
      this.variants.set(key, variant);
    }
    return variant;
  }

  /** The layer that decides an option, if there is one. */
  private lastWith(option: Option<unknown>): Layer[] {
    return this.layers.filter((layer) => layer.values.has(option.key)).slice(-1);
  }

  /** An option's patterns, and those that every layer adds to them. */
  private patterns(option: Option<readonly string[]>, additions?: Option<readonly string[]>): RootedPattern[] {
    const root = this.rootOf(option);
    const added = this.layers.flatMap((layer) =>
      ((additions && layer.get(additions)) ?? []).map((pattern) => ({ pattern, root: layer.root })),
    );
    return [...this.get(option).map((pattern) => ({ pattern, root })), ...added];
  }

  private paths(option: Option<readonly string[]>): string[] {
    return this.patterns(option).map(({ pattern, root }) => resolvePath(root, pattern));
  }

  private perFile<T>(option: Option<ReadonlyMap<string, T>>, layers: readonly Layer[]): PerFile<T>[] {
    return layers.flatMap((layer) =>
      [...(layer.get(option) ?? [])].map(([written, value]) => {
        const isNegated = written.startsWith("!");
        const matches = matcherFor([{ pattern: written.slice(isNegated ? 1 : 0), root: layer.root }]);
        return { matches: (path: string) => matches(path) !== isNegated, value };
      }),
    );
  }

  private readIgnores(index: RuleIndex): PerFile<ReadonlySet<string>>[] {
    const read = (option: typeof project.perFileIgnores, layer: Layer) =>
      this.perFile(option, [layer]).map(({ matches, value }) => ({
        matches,
        value: new Set(value.flatMap((text) => index.resolve(text, option.key, layer.origin).codes)),
      }));
    return [
      ...this.lastWith(project.perFileIgnores).flatMap((layer) => read(project.perFileIgnores, layer)),
      ...this.layers.flatMap((layer) => read(project.extendPerFileIgnores, layer)),
    ];
  }
}

/**
 * The settings for one file, from a table as it would be parsed from a `burnish.toml` in `root`.
 * `path` may be relative to `root`, and `rules` are known beside the built-in ones.
 */
export function lintSettingsFrom(
  table: Record<string, unknown>,
  options: { path?: string; root?: string; rules?: readonly Rule[]; sourcesFor?: ProjectSources } = {},
): LintSettings {
  const { path = "module.py", root = "/", rules, sourcesFor } = options;
  const settings = new Settings({ sources: [{ table, origin: "settings", root }], root }, rules, { sourcesFor });
  return settings.lintSettingsOf(resolvePath(root, path));
}
