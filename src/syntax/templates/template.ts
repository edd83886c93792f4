import type { Range } from "../../source/range.js";

/** Why Python would refuse a template. Offsets, here and in fields, count in the text that was parsed. */
export interface TemplateError extends Range {
  readonly kind: "syntax" | "unknown-conversion";
  readonly message: string;
}

export interface Template<Field> {
  /** In order, and only up to the error if there is one. */
  readonly fields: readonly Field[];
  /** The doubled characters that stand for one: `%%`, or `{{` and `}}`. */
  readonly doubled: readonly Range[];
  readonly error: TemplateError | null;
}
