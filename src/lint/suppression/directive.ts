import type { Range } from "../../source/range.js";

/** `file-noqa` is `# ruff: noqa` or `# flake8: noqa`. */
export type DirectiveKind = "noqa" | "file-noqa" | "ignore" | "file-ignore" | "disable" | "enable";

/** A rule as a directive names it. */
export interface DirectiveCode extends Range {
  /** The code or name, as it is written. */
  readonly text: string;
}

/** The part of a comment that suppresses findings, from its `#`. That of a `noqa` ends with its last code. */
export interface Directive extends Range {
  readonly kind: DirectiveKind;
  /** The word before the first colon: `ruff`, `flake8` or `burnish`. Empty for a plain `noqa`. */
  readonly tool: string;
  /** None for a bare `noqa`, which suppresses everything. */
  readonly codes: readonly DirectiveCode[];
  /** The whole comment, which may hold other text and other directives. */
  readonly comment: Range;
}

/**
 * - `used`: it suppressed a finding.
 * - `unused`: its rule ran, and it suppressed nothing.
 * - `off`: its rule is not selected.
 * - `repeated`: the same directive has already named its rule.
 * - `unknown`: there is no telling, because burnish lacks the rule, or the rule threw or has yet to run.
 */
export type DirectiveUse = "used" | "unused" | "off" | "repeated" | "unknown";

export interface JudgedCode extends DirectiveCode {
  readonly use: DirectiveUse;
  /** What an old code is called now; null for any other. */
  readonly renamedTo: string | null;
}

/** A directive, with what came of it once the rules had run. */
export interface JudgedDirective extends Directive {
  readonly codes: readonly JudgedCode[];
  /** Of the directive as a whole, which matters for one without codes. */
  readonly use: "used" | "unused" | "unknown";
  /** The `enable` that ends a `disable`. It lists the same codes. */
  readonly closer: Directive | null;
}
