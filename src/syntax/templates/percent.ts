import type { Range } from "../../source/range.js";
import type { Template, TemplateError } from "./template.js";

/** `%(key)-10.3f`. A `*` takes its number from the values. */
export interface PercentField extends Range {
  readonly key: string | null;
  /** Of `#0- +`, as written. */
  readonly flags: string;
  readonly width: number | "*" | null;
  /** A dot without digits gives 0. */
  readonly precision: number | "*" | null;
  readonly conversion: string;
}

const AFTER_KEY = /([#0\- +]*)(\*|[0-9]+)?(?:\.(\*|[0-9]*))?[hlL]?(.)?/suy;
const CONVERSIONS = "diouxXeEfFgGcrsa";
const LARGEST_QUANTITY = 2 ** 31 - 1;

/** Parses the left side of `%`, given as its value. */
export function parsePercentTemplate(text: string, isBytes = false): Template<PercentField> {
  const fields: PercentField[] = [];
  const doubled: Range[] = [];
  for (let start = text.indexOf("%"); start >= 0;) {
    let end = start + 2;
    if (text[start + 1] === "%") doubled.push({ start, end });
    else {
      const field = readField(text, start, isBytes);
      if ("message" in field) return { fields, doubled, error: field };
      fields.push(field);
      end = field.end;
    }
    start = text.indexOf("%", end);
  }
  return { fields, doubled, error: null };
}

function readField(text: string, start: number, isBytes: boolean): PercentField | TemplateError {
  const letter = text.charAt(start + 1);
  if (letter !== "" && CONVERSIONS.includes(letter)) {
    return { start, end: start + 2, key: null, flags: "", width: null, precision: null, conversion: letter };
  }
  const keyEnd = letter === "(" ? endOfKey(text, start + 1) : start + 1;
  if (keyEnd < 0) return { kind: "syntax", message: "the `(` of a key is never closed", start, end: text.length };
  AFTER_KEY.lastIndex = keyEnd;
  const match = AFTER_KEY.exec(text);
  const end = keyEnd + (match?.[0].length ?? 0);
  const flags = match?.[1] ?? "";
  const width = quantityOf(match?.[2]);
  const precision = quantityOf(match?.[3]);
  const conversion = match?.[4];
  if (isTooLarge(width) || isTooLarge(precision)) {
    return { kind: "syntax", message: "a width or precision is too large", start, end };
  }
  if (conversion === undefined) return { kind: "syntax", message: "it ends in the middle of a field", start, end };
  if (!CONVERSIONS.includes(conversion) && !(isBytes && conversion === "b")) {
    const message = `${JSON.stringify(conversion)} is not a conversion`;
    return { kind: "unknown-conversion", message, start: end - conversion.length, end };
  }
  const key = keyEnd === start + 1 ? null : text.slice(start + 2, keyEnd - 1);
  return { start, end, key, flags, width, precision, conversion };
}

/** Brackets nest within a key. */
function endOfKey(text: string, opening: number): number {
  let depth = 0;
  for (let at = opening; at < text.length; at++) {
    if (text[at] === "(") depth++;
    else if (text[at] === ")" && --depth === 0) return at + 1;
  }
  return -1;
}

function quantityOf(text: string | undefined): number | "*" | null {
  return text === undefined ? null : text === "*" ? text : Number(text);
}

function isTooLarge(quantity: number | "*" | null): boolean {
  return typeof quantity === "number" && quantity > LARGEST_QUANTITY;
}
