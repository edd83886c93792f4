import type { ImportCandidate, NameUse } from "../semantic/import-candidates.js";
import type { SemanticModel } from "../semantic/model.js";
import type { TypeInfo } from "../semantic/type-info.js";
import type { PythonVersion } from "../syntax/parsed.js";
import type { Expression } from "../syntax/tree.js";
import type { Option } from "./options.js";
import type { Rule } from "./rule.js";

/** Infers types in one text of a file, across its project. */
export type TypeSource = (semantic: SemanticModel) => (expression: Expression) => TypeInfo;

/** Searches the project of a file, its environment and the standard library. */
export type ImportSource = (semantic: SemanticModel, name: string, use: NameUse) => readonly ImportCandidate[];

/**
 * The resolved settings for linting a file. Listener tables are built once for each such object,
 * so files with the same settings should share one.
 */
export interface LintSettings {
  /** The rules that are on, less those that `per-file-ignores` turns off. */
  readonly rules: readonly Rule[];
  /** Null if the user named none: then all syntax is accepted, and fixes keep to `DEFAULT_TARGET_VERSION`. */
  readonly targetVersion: PythonVersion | null;
  readonly preview: boolean;
  /** The rules that are known never to offer a fix or advice. A plugin's `fixable` is not trusted for this. */
  readonly onlyReporting: ReadonlySet<Rule>;
  /** The codes of the rules whose fixes are turned off. */
  readonly unfixable: ReadonlySet<string>;
  /** The codes of the rules whose fixes the user has relabelled. */
  readonly forcedSafe: ReadonlySet<string>;
  readonly forcedUnsafe: ReadonlySet<string>;
  /** The options that the user set, by dotted key, as their types read them. */
  readonly options: ReadonlyMap<string, unknown>;
  /** The absolute directories in which first-party modules are found. */
  readonly sourceRoots: readonly string[];
  /** The code of each rule that burnish or a plugin has, on or off, by code and by name. */
  readonly knownRules: ReadonlyMap<string, string>;
  /** Whether the user also selected rules that only Ruff has, which a bare `noqa` may be there for. */
  readonly lacksSelectedRules: boolean;
  /** False makes suppression comments count for nothing. */
  readonly respectsSuppressions: boolean;
  /** Without it, rules know only the types that a file shows by itself. */
  readonly types?: TypeSource;
  readonly imports?: ImportSource;
}

export const DEFAULT_TARGET_VERSION: PythonVersion = 11;

export function readOption<T>(settings: Pick<LintSettings, "options">, option: Option<T>): T {
  return (settings.options.get(option.key) as T | undefined) ?? option.default;
}
