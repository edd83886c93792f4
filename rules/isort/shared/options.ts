import { defineOption, type Option, type OptionType, optionTypes, type RuleContext } from "burnish/plugin";

const { boolean, string, strings, integer, oneOf, tableOf } = optionTypes;

function isort<T>(name: string, type: OptionType<T>, value: T, docs: string): Option<T> {
  return defineOption({ key: `lint.isort.${name}`, type, default: value, docs });
}

const flag = (name: string, value: boolean, docs: string): Option<boolean> => isort(name, boolean, value, docs);
const list = (name: string, docs: string): Option<readonly string[]> => isort(name, strings, [], docs);

export const STANDARD_SECTIONS = ["future", "standard-library", "third-party", "first-party", "local-folder"];

const OPTIONS = {
  sectionOrder: isort(
    "section-order",
    strings,
    STANDARD_SECTIONS,
    "The sections, in order. An import whose section is left out goes to the default one.",
  ),
  sections: isort("sections", tableOf(strings), new Map(), "Sections of your own, each with its module patterns."),
  defaultSection: isort("default-section", string, "third-party", "The section of imports that fit no other."),
  noSections: flag("no-sections", false, "Put everything but `__future__` imports in one section."),
  knownFirstParty: list("known-first-party", "Patterns of modules that are first-party, wherever they are."),
  knownThirdParty: list("known-third-party", "Patterns of modules that are third-party, wherever they are."),
  knownLocalFolder: list("known-local-folder", "Patterns of modules that go with the relative imports."),
  extraStandardLibrary: list("extra-standard-library", "Patterns of modules that go with the standard library."),
  detectSamePackage: flag("detect-same-package", true, "Count the file's own top-level package as first-party."),
  forcedSeparate: list("forced-separate", "Prefixes of modules that each get a block of their own, at the end."),
  noLinesBefore: list("no-lines-before", "Sections that follow the one before without a blank line."),
  headings: isort("import-heading", tableOf(string), new Map(), "A comment to put above each named section."),
  linesAfterImports: isort(
    "lines-after-imports",
    integer(-1, 255),
    -1,
    "Blank lines after the imports. With -1, two before a definition and one before other code.",
  ),
  linesBetweenTypes: isort(
    "lines-between-types",
    integer(0, 255),
    0,
    "Blank lines between a section's `import` and `from` statements.",
  ),
  fromFirst: flag("from-first", false, "Put `from` statements before `import` statements."),
  sortWithinSections: flag(
    "force-sort-within-sections",
    false,
    "Sort `import` and `from` statements together, by module.",
  ),
  forceToTop: list("force-to-top", "Modules that come first in their section."),
  caseSensitive: flag("case-sensitive", false, "Sort capitals before small letters."),
  lengthSort: flag("length-sort", false, "Sort shorter names first."),
  lengthSortStraight: flag("length-sort-straight", false, "Sort shorter names first, in `import` statements only."),
  relativeOrder: isort(
    "relative-imports-order",
    oneOf("furthest-to-closest", "closest-to-furthest"),
    "furthest-to-closest",
    "Whether `..` comes before or after `.`.",
  ),
  orderByType: flag(
    "order-by-type",
    true,
    "Sort members as constants, then classes, then the rest, going by their case.",
  ),
  constants: list("constants", "Members that sort as constants, whatever their case."),
  classes: list("classes", "Members that sort as classes, whatever their case."),
  variables: list("variables", "Members that sort as variables, whatever their case."),
  combineAsImports: flag("combine-as-imports", false, "Let members with `as` share a statement with others."),
  forceWrapAliases: flag("force-wrap-aliases", false, "Put each member on its own line if one of several has `as`."),
  forceSingleLine: flag("force-single-line", false, "Give each member a statement of its own."),
  singleLineExclusions: list("single-line-exclusions", "Modules that `force-single-line` leaves alone."),
  splitOnTrailingComma: flag(
    "split-on-trailing-comma",
    true,
    "Keep one member a line where the last has a comma after it.",
  ),
};

export const sortingOptions: readonly Option<unknown>[] = Object.values(OPTIONS);

export type SortSettings = { readonly [Name in keyof typeof OPTIONS]: (typeof OPTIONS)[Name]["default"] };

const NAMES = Object.keys(OPTIONS);

let latest: { readonly values: readonly unknown[]; readonly settings: SortSettings } | null = null;

/** Files in a row with the same settings get the same object, so that what follows from it can be kept. */
export function readSortSettings({ option }: RuleContext): SortSettings {
  let same = 0;
  while (latest !== null && same < NAMES.length && latest.values[same] === option(sortingOptions[same])) same++;
  if (latest === null || same < NAMES.length) {
    const values = sortingOptions.map(option);
    latest = {
      values,
      settings: Object.fromEntries(NAMES.map((name, index) => [name, values[index]])) as SortSettings,
    };
  }
  return latest.settings;
}
