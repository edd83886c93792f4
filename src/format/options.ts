import type { PythonVersion } from "../syntax/parsed.js";

/** How code is laid out. The names are those of the settings. */
export interface FormatOptions {
  readonly targetVersion: PythonVersion;
  readonly lineLength: number;
  readonly indentWidth: number;
  readonly indentStyle: "space" | "tab";
  readonly quoteStyle: "double" | "single" | "preserve";
  readonly nestedStringQuoteStyle: "alternating" | "preferred";
  /** `auto` takes the first line ending of the text. */
  readonly lineEnding: "auto" | "lf" | "cr-lf";
  readonly skipMagicTrailingComma: boolean;
  readonly docstringCodeFormat: boolean;
  readonly docstringCodeLineLength: number | "dynamic";
  readonly splitLongStrings: boolean;
}

/** What a text holds. `ipynb` stands for the code of one notebook cell. */
export type Dialect = "python" | "pyi" | "ipynb";

export const DEFAULT_FORMAT_OPTIONS: FormatOptions = {
  targetVersion: 10,
  lineLength: 88,
  indentWidth: 4,
  indentStyle: "space",
  quoteStyle: "double",
  nestedStringQuoteStyle: "alternating",
  lineEnding: "auto",
  skipMagicTrailingComma: false,
  docstringCodeFormat: false,
  docstringCodeLineLength: "dynamic",
  splitLongStrings: false,
};
