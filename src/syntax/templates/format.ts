import type { Range } from "../../source/range.js";
import type { Template, TemplateError } from "./template.js";

/** `.name` or `[key]`. A key of digits is a number. */
export type FieldAccess =
  { readonly kind: "attribute"; readonly name: string } | { readonly kind: "item"; readonly key: string | number };

/** `{argument.access!conversion:spec}`, braces included. */
export interface FormatField extends Range {
  /** A position or a keyword. Fields without one are numbered in order, nested ones included. */
  readonly argument: number | string;
  readonly isAutoNumbered: boolean;
  /** Where the argument is written, which is nowhere if it is numbered automatically. */
  readonly argumentRange: Range;
  readonly accesses: readonly FieldAccess[];
  /** Any one character: Python checks it only when it fills the field. */
  readonly conversion: string | null;
  /** What follows the colon. It is empty if there is none. */
  readonly spec: Range;
  /** The fields within the spec. */
  readonly nested: readonly FormatField[];
}

/** Parses the receiver of `str.format`, given as its value. */
export function parseFormatTemplate(text: string): Template<FormatField> {
  const parser = new FormatParser(text);
  const fields: FormatField[] = [];
  const error = parser.read({ start: 0, end: text.length }, 0, fields);
  return { fields, doubled: parser.doubled, error };
}

/** The fields of a template together with those in their specs, in the order in which they start. */
export function allFormatFields({ fields }: Template<FormatField>): FormatField[] {
  const hasNested = fields.some(({ nested }) => nested.length > 0);
  return hasNested ? fields.flatMap((field) => [field, ...field.nested]) : fields.slice();
}

/** Between square brackets, anything goes. */
const NAME = /(?:[^{}[:!]+|\[[^\]]*\]?)*/y;
const ACCESS = /\.([^.[]*)|\[([^\]]*)\]|(.)/gs;

class FormatParser {
  readonly doubled: Range[] = [];
  private nextPosition = 0;

  constructor(private readonly text: string) {}

  read(within: Range, depth: number, fields: FormatField[]): TemplateError | null {
    const { text } = this;
    for (let at = within.start; at < within.end; at++) {
      const brace = text[at];
      if (brace !== "{" && brace !== "}") continue;
      if (at + 1 < within.end && text[at + 1] === brace) {
        if (depth === 0) this.doubled.push({ start: at, end: at + 2 });
        at++;
        continue;
      }
      if (brace === "}") return errorAt(at, at + 1, "a single `}` closes no field");
      if (depth > 1) return errorAt(at, at + 1, "fields are nested more than one deep");
      const field = this.readField(at, within.end, depth);
      if ("message" in field) return field;
      fields.push(field);
      at = field.end - 1;
    }
    return null;
  }

  private readField(start: number, limit: number, depth: number): FormatField | TemplateError {
    const { text } = this;
    NAME.lastIndex = start + 1;
    const name = NAME.exec(text)?.[0] ?? "";
    let at = start + 1 + name.length;
    const conversion = text[at] === "!" && at + 1 < limit ? String.fromCodePoint(text.codePointAt(at + 1) ?? 0) : null;
    if (text[at] === "!") at += 1 + (conversion?.length ?? 0);
    const spec = text[at] === ":" ? { start: at + 1, end: this.endOfSpec(at + 1, limit) } : { start: at, end: at };
    if (spec.end >= limit) return errorAt(start, limit, "a field is never closed");
    if (text[spec.end] !== "}") {
      return errorAt(at, at + 1, conversion === null ? "a field's name holds a `{`" : "a conversion is one character");
    }

    const firstAccess = name === "" ? -1 : name.search(/[.[]/);
    const head = firstAccess < 0 ? name : name.slice(0, firstAccess);
    const accesses = firstAccess < 0 ? [] : accessesOf(name.slice(firstAccess));
    if (typeof accesses === "string") return errorAt(start + 1, start + 1 + name.length, accesses);
    const isAutoNumbered = head === "";
    const argument = isAutoNumbered ? this.nextPosition++ : keyOf(head);
    const argumentRange = { start: start + 1, end: start + 1 + head.length };
    const nested: FormatField[] = [];
    const field = {
      start,
      end: spec.end + 1,
      argument,
      isAutoNumbered,
      argumentRange,
      accesses,
      conversion,
      spec,
      nested,
    };
    return this.read(spec, depth + 1, nested) ?? field;
  }

  private endOfSpec(start: number, limit: number): number {
    let depth = 1;
    for (let at = start; at < limit; at++) {
      if (this.text[at] === "{") depth++;
      else if (this.text[at] === "}" && --depth === 0) return at;
    }
    return limit;
  }
}

/** The accesses, or what is wrong with them. */
function accessesOf(text: string): FieldAccess[] | string {
  const accesses: FieldAccess[] = [];
  for (const [, name, key, stray] of text.matchAll(ACCESS)) {
    if (stray !== undefined) return "only `.` or `[` may follow `]` in a field";
    if (name === "" || key === "") return `a field has an empty ${name === "" ? "attribute" : "index"}`;
    accesses.push(name === undefined ? { kind: "item", key: keyOf(key) } : { kind: "attribute", name });
  }
  return accesses;
}

/** Python takes the decimal digits of any script for a number. */
function keyOf(text: string): string | number {
  if (!/[^\0-~]/.test(text)) return /^\d+$/.test(text) ? Number(text) : text;
  return /^\p{Nd}+$/u.test(text) ? Number([...text].map(digitValue).join("")) : text;
}

/** Every script's digits stand in a run from 0 to 9, and some runs adjoin. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return (code - first) % 10;
}

function errorAt(start: number, end: number, message: string): TemplateError {
  return { kind: "syntax", message, start, end };
}
