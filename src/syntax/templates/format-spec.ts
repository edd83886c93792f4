/** What follows the colon of a field, for the built-in types. A part that is left out is null or false. */
export interface StandardSpec {
  readonly fill: string | null;
  readonly align: "<" | ">" | "=" | "^" | null;
  readonly sign: "+" | "-" | " " | null;
  /** `z`, which turns a negative zero positive. */
  readonly coercesZero: boolean;
  /** `#` */
  readonly isAlternate: boolean;
  /** A `0` before the width. */
  readonly isZeroPadded: boolean;
  readonly width: number | null;
  readonly grouping: "," | "_" | null;
  readonly precision: number | null;
  readonly fractionGrouping: "," | "_" | null;
  /** Any one character: which ones are valid depends on the value's type. */
  readonly type: string | null;
}

const SPEC = /^(?:(.)?([<>=^]))?([-+ ])?(z)?(#)?(0)?([0-9]+)?([,_])?(?:\.(?=[0-9,_])([0-9]+)?([,_])?)?([^.,_])?$/su;

/** Null if the text is not in the standard form, which a class with its own `__format__` need not follow. */
export function parseFormatSpec(text: string): StandardSpec | null {
  const match = SPEC.exec(text);
  if (match === null) return null;
  const [, fill, align, sign, z, hash, zero, width, grouping, precision, fractionGrouping, type] = match;
  return {
    fill: fill ?? null,
    align: (align ?? null) as StandardSpec["align"],
    sign: (sign ?? null) as StandardSpec["sign"],
    coercesZero: z !== undefined,
    isAlternate: hash !== undefined,
    isZeroPadded: zero !== undefined,
    width: width === undefined ? null : Number(width),
    grouping: (grouping ?? null) as StandardSpec["grouping"],
    precision: precision === undefined ? null : Number(precision),
    fractionGrouping: (fractionGrouping ?? null) as StandardSpec["grouping"],
    type: type ?? null,
  };
}
