/** A half-open span of a text, in UTF-16 code units. Every node, token and comment is one. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export function range(start: number, end: number): Range {
  return { start, end };
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** True if the two share at least one character; touching ends do not count. */
export function overlaps(a: Range, b: Range): boolean {
  return a.start < b.end && b.start < a.end;
}

/**
 * An offset past the end of any text. It is not `Infinity`, because one range that ends there would make V8 store the
 * offsets of every range as boxed floating-point numbers.
 */
export const END_OF_ANY_TEXT = 0x3fffffff;
