import type { Fix, Safety } from "../edit/fix.js";
import type { Finding } from "../lint/finding.js";
import type { Position, SourceText } from "../source/text.js";

/** Puts `content` in the place of the text from `location` up to `endLocation`. */
export interface LocatedEdit {
  readonly content: string;
  readonly location: Position;
  readonly endLocation: Position;
}

export interface LocatedFix {
  readonly title: string;
  readonly safety: Safety;
  /** In order, and not overlapping. */
  readonly edits: readonly LocatedEdit[];
}

/** A finding as plain data, with rows and columns in place of offsets. */
export interface LocatedFinding {
  /** A rule's code, or `invalid-syntax`. */
  readonly code: string;
  readonly name: string;
  readonly message: string;
  readonly location: Position;
  /** Just past the last character. */
  readonly endLocation: Position;
  /** The row on which a `noqa` comment for it belongs, or null if it cannot be suppressed. */
  readonly noqaRow: number | null;
  readonly fix: LocatedFix | null;
}

export function locate(
  { code, name, message, start, end, noqaOffset, fix }: Finding,
  source: SourceText,
): LocatedFinding {
  return {
    code,
    name,
    message,
    location: source.position(start),
    endLocation: source.position(end),
    noqaRow: noqaOffset === null ? null : source.position(noqaOffset()).row,
    fix: fix && locateFix(fix, source),
  };
}

function locateFix({ title, safety, edits }: Fix, source: SourceText): LocatedFix {
  return {
    title,
    safety,
    edits: edits.map(({ text, start, end }) => ({
      content: text,
      location: source.position(start),
      endLocation: source.position(end),
    })),
  };
}
