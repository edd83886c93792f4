import { defineOption, type Option, type OptionType, optionTypes } from "../../lint/options.js";
import type { Rule } from "../../lint/rule.js";
import { sharedOptions } from "../../lint/shared-options.js";
import { NEWEST_VERSION, OLDEST_VERSION, type PythonVersion } from "../../syntax/parsed.js";
import { formatting } from "./format-options.js";
import { globToRegExp } from "./patterns.js";

const { boolean, string, strings, oneOf, listOf, tableOf } = optionTypes;

export const VERSION_NAMES = Array.from(
  { length: NEWEST_VERSION - OLDEST_VERSION + 1 },
  (_, index) => `py3${OLDEST_VERSION + index}`,
);
const versionName = oneOf(...VERSION_NAMES);

const version: OptionType<PythonVersion> = {
  ...versionName,
  read: (raw) => (versionName.read(raw) === undefined ? undefined : Number(String(raw).slice("py3".length))),
};

const pattern: OptionType<string> = {
  expected: "a file pattern with balanced `[]` and `{}`",
  schema: string.schema,
  read: (raw) => (typeof raw === "string" && globToRegExp(raw) !== null ? raw : undefined),
};
const patterns = listOf(pattern);

function byPattern<T>(value: OptionType<T>): OptionType<ReadonlyMap<string, T>> {
  const table = tableOf(value);
  return {
    ...table,
    expected: `a table keyed by file pattern, each value ${value.expected}`,
    read(raw) {
      const entries = table.read(raw);
      return entries && patterns.read([...entries.keys()]) && entries;
    },
  };
}

export const LANGUAGES = ["python", "pyi", "ipynb", "markdown"] as const;
export type Language = (typeof LANGUAGES)[number];

const OUTPUT_FORMATS = "full concise json json-lines grouped github gitlab sarif junit pylint rdjson azure".split(" ");

const DEFAULT_EXCLUDE =
  `.burnish_cache .bzr .direnv .eggs .git .git-rewrite .hg .ipynb_checkpoints .mypy_cache .nox .pants.d .pyenv
  .pytest_cache .pytype .ruff_cache .svn .tox .venv .vscode __pypackages__ _build buck-out dist node_modules
  site-packages venv`.split(/\s+/);

function option<T>(key: string, type: OptionType<T>, fallback: T, docs: string): Option<T> {
  return defineOption({ key, type, default: fallback, docs });
}

function selectors(key: string, docs: string): Option<readonly string[]> {
  return option(`lint.${key}`, strings, [], docs);
}

/** The settings that choose files, rules and output, as opposed to those that rules read. */
export const project = {
  extend: option<string | null>("extend", string, null, "A settings file to start from."),
  plugins: option(
    "plugins",
    strings,
    [],
    "Files and packages with rules of your own. They are code, and burnish runs it.",
  ),
  migrations: option("migrations", strings, [], "Migrations, by name or file, to run as ordinary rules."),
  cacheDir: option<string | null>(
    "cache-dir",
    string,
    null,
    "Where results are cached. The default is `.burnish_cache` in the project's root.",
  ),
  outputFormat: option("output-format", oneOf(...OUTPUT_FORMATS), "full", "How findings are printed."),
  preferRuleCodes: option(
    "output-prefer-rule-codes",
    boolean,
    true,
    "With `false` and `preview` on, text output gives rules' names in place of their codes.",
  ),
  fix: option("fix", boolean, false, "Whether `check` applies fixes."),
  fixOnly: option("fix-only", boolean, false, "Whether `check` applies fixes and keeps quiet about what is left."),
  unsafeFixes: option<boolean | null>(
    "unsafe-fixes",
    boolean,
    null,
    "Whether unsafe fixes are applied too. `false` also hides the count of those on offer.",
  ),
  types: option("types", boolean, false, "Whether rules infer types across files. `migrate` always does."),
  python: option<string | null>(
    "python",
    string,
    null,
    "The interpreter, environment or `site-packages` in which imports are looked for. By default, `VIRTUAL_ENV` or `.venv`.",
  ),
  showFixes: option("show-fixes", boolean, false, "Whether to list what was fixed in each file."),
  preview: option("preview", boolean, false, "Whether preview rules and behaviour are on."),
  include: option(
    "include",
    patterns,
    ["*.py", "*.pyi", "*.ipynb", "*.md"],
    "The files that are picked up in a directory. With `preview` on, the default has `*.pyw` too.",
  ),
  extendInclude: option("extend-include", patterns, [], "More files to pick up."),
  exclude: option("exclude", patterns, DEFAULT_EXCLUDE, "The files and directories to skip."),
  extendExclude: option("extend-exclude", patterns, [], "More files and directories to skip."),
  forceExclude: option("force-exclude", boolean, false, "Whether excludes also apply to paths that you name."),
  respectGitignore: option("respect-gitignore", boolean, true, "Whether to skip what Git and `.ignore` files ignore."),
  extension: option<ReadonlyMap<string, Language>>(
    "extension",
    tableOf(oneOf(...LANGUAGES)),
    new Map(),
    "The language of files with other extensions, which are then picked up too.",
  ),
  src: option("src", strings, [".", "src"], "The directories that hold first-party code. They may be globs."),
  namespacePackages: option(
    "namespace-packages",
    strings,
    [],
    "Directories that are packages without an `__init__.py`.",
  ),
  targetVersion: option<PythonVersion | null>(
    "target-version",
    version,
    null,
    "The oldest Python that the code must run on. By default it comes from `project.requires-python`.",
  ),
  perFileTargetVersion: option<ReadonlyMap<string, PythonVersion>>(
    "per-file-target-version",
    byPattern(version),
    new Map(),
    "`target-version` for the files that match a pattern.",
  ),

  formatExclude: option("format.exclude", patterns, [], "More files for `format` to skip."),

  lintPreview: option<boolean | null>("lint.preview", boolean, null, "`preview` for rules alone."),
  lintExclude: option("lint.exclude", patterns, [], "More files for `check` and `fix` to skip."),
  explicitPreviewRules: option(
    "lint.explicit-preview-rules",
    boolean,
    false,
    "Whether a preview rule needs its full code or name even when `preview` is on.",
  ),
  select: selectors("select", "The rules to run, in place of the default ones."),
  extendSelect: selectors("extend-select", "More rules to run."),
  ignore: selectors("ignore", "The rules not to run."),
  extendIgnore: selectors("extend-ignore", "The same as `ignore`."),
  fixable: option("lint.fixable", strings, ["ALL"], "The rules whose fixes are on."),
  extendFixable: selectors("extend-fixable", "More rules whose fixes are on."),
  unfixable: selectors("unfixable", "The rules whose fixes are off."),
  extendUnfixable: selectors("extend-unfixable", "The same as `unfixable`."),
  extendSafeFixes: selectors("extend-safe-fixes", "The rules whose unsafe fixes count as safe."),
  extendUnsafeFixes: selectors("extend-unsafe-fixes", "The rules whose safe fixes count as unsafe."),
  perFileIgnores: option<ReadonlyMap<string, readonly string[]>>(
    "lint.per-file-ignores",
    byPattern(strings),
    new Map(),
    "The rules not to run on the files that match a pattern or, after `!`, on those that do not.",
  ),
  extendPerFileIgnores: option<ReadonlyMap<string, readonly string[]>>(
    "lint.extend-per-file-ignores",
    byPattern(strings),
    new Map(),
    "More `per-file-ignores`.",
  ),
};

/** Every setting that is known when these rules are, each once. */
export function allOptions(rules: readonly Rule[]): readonly Option<unknown>[] {
  const byKey = new Map<string, Option<unknown>>();
  for (const each of [
    ...Object.values(project),
    ...Object.values(formatting),
    ...sharedOptions,
    ...rules.flatMap((rule) => rule.options ?? []),
  ]) {
    if (!byKey.has(each.key)) byKey.set(each.key, each);
  }
  return [...byKey.values()];
}
