import { DEFAULT_FORMAT_OPTIONS as defaults, type FormatOptions } from "../../format/options.js";
import { defineOption, type Option, type OptionType, optionTypes } from "../../lint/options.js";
import { indentWidth, lineLength } from "../../lint/shared-options.js";
import type { Settings } from "./resolve.js";

const { boolean, integer, oneOf } = optionTypes;
const width = integer(1, 65535);

const widthOrDynamic: OptionType<number | "dynamic"> = {
  expected: `"dynamic" or ${width.expected}`,
  schema: { anyOf: [{ const: "dynamic" }, width.schema] },
  read: (raw) => (raw === "dynamic" ? raw : width.read(raw)),
};

function option<T>(key: string, type: OptionType<T>, fallback: T, docs: string): Option<T> {
  return defineOption({ key: `format.${key}`, type, default: fallback, docs });
}

/** The settings that only the formatter reads. */
export const formatting = {
  preview: option<boolean | null>(
    "preview",
    boolean,
    null,
    "Accepted as in Ruff. The stable style is used either way.",
  ),
  quoteStyle: option(
    "quote-style",
    oneOf("double", "single", "preserve"),
    defaults.quoteStyle,
    "The quotes that strings get, where that needs no more escapes.",
  ),
  nestedStringQuoteStyle: option(
    "nested-string-quote-style",
    oneOf("alternating", "preferred"),
    defaults.nestedStringQuoteStyle,
    "Whether a string in an f-string's field takes the other quotes or, from Python 3.12, `quote-style`.",
  ),
  indentStyle: option("indent-style", oneOf("space", "tab"), defaults.indentStyle, "What code is indented with."),
  lineEnding: option(
    "line-ending",
    oneOf("auto", "lf", "cr-lf", "native"),
    defaults.lineEnding,
    "What lines end in. `auto` takes each file's first line ending.",
  ),
  skipMagicTrailingComma: option(
    "skip-magic-trailing-comma",
    boolean,
    defaults.skipMagicTrailingComma,
    "Whether to join items that fit on one line even if a comma follows the last.",
  ),
  docstringCodeFormat: option(
    "docstring-code-format",
    boolean,
    defaults.docstringCodeFormat,
    "Whether to format the code examples in docstrings.",
  ),
  docstringCodeLineLength: option(
    "docstring-code-line-length",
    widthOrDynamic,
    defaults.docstringCodeLineLength,
    "The width of those examples. `dynamic` is what their indentation leaves of `line-length`.",
  ),
  splitLongStrings: option(
    "split-long-strings",
    boolean,
    defaults.splitLongStrings,
    "Whether to split, at spaces, a string that is too long for its line.",
  ),
  afterFix: option("after-fix", boolean, false, "Whether `fix` and `check --fix` also format, as with `--format`."),
};

export function formatOptionsOf(settings: Settings, path: string): FormatOptions {
  const lineEnding = settings.get(formatting.lineEnding);
  const native = globalThis.process?.platform === "win32" ? "cr-lf" : "lf";
  return {
    targetVersion: settings.targetVersionOf(path) ?? defaults.targetVersion,
    lineLength: settings.get(lineLength),
    indentWidth: settings.get(indentWidth),
    indentStyle: settings.get(formatting.indentStyle),
    quoteStyle: settings.get(formatting.quoteStyle),
    nestedStringQuoteStyle: settings.get(formatting.nestedStringQuoteStyle),
    lineEnding: lineEnding === "native" ? native : lineEnding,
    skipMagicTrailingComma: settings.get(formatting.skipMagicTrailingComma),
    docstringCodeFormat: settings.get(formatting.docstringCodeFormat),
    docstringCodeLineLength: settings.get(formatting.docstringCodeLineLength),
    splitLongStrings: settings.get(formatting.splitLongStrings),
  };
}
