import type { Fix } from "../edit/fix.js";
import type { Range } from "../source/range.js";
import type { SourceText } from "../source/text.js";

/** The code, and the name, under which syntax errors are reported. */
export const INVALID_SYNTAX = "invalid-syntax";

export interface Finding extends Range {
  readonly code: string;
  readonly name: string;
  readonly message: string;
  readonly fix: Fix | null;
  /** Builds the fixes that are left to a person to choose from. */
  readonly choices?: () => readonly Fix[];
  /** Finds an offset on the line where a `noqa` comment for it belongs; null if it cannot be suppressed. */
  readonly noqaOffset: (() => number) | null;
}

/** Narrows a text's findings to those that concern the user, and may withdraw their fixes. */
export type Screen = (findings: readonly Finding[], source: SourceText) => readonly Finding[];

/** Something to tell the user about a file that is not a finding. */
export interface Notice {
  /**
   * `failure`: a rule threw, or fixes did not settle. The run exits with 2.
   * `guard`: a fix was dropped because its result failed a check. The finding stays.
   * `warning`: the file holds something doubtful, such as a malformed suppression comment.
   */
  readonly kind: "failure" | "guard" | "warning";
  /** Does not name the file. */
  readonly message: string;
}

/** Something to say once, at the end of a migration. The items of one message are listed after it. */
export interface Advice {
  readonly message: string;
  readonly item?: string;
}

export interface LintResult {
  /** The text that the findings' offsets refer to. */
  readonly source: SourceText;
  /** In source order. */
  readonly findings: readonly Finding[];
  readonly notices: readonly Notice[];
  readonly advice?: readonly Advice[];
}

/** `source` is the fixed text, and `findings` are those that remain in it. */
export interface FixResult extends LintResult {
  /** How many fixes were applied, by rule code. */
  readonly fixed: ReadonlyMap<string, number>;
}

export function screened<Result extends LintResult>(result: Result, screen: Screen | undefined): Result {
  return screen === undefined ? result : { ...result, findings: screen(result.findings, result.source) };
}
