import {
  type BinOp,
  type Dict,
  defineRule,
  type Edit,
  type Expression,
  Kind,
  LiteralSpelling,
  nameFromString,
  type PercentField,
  parsePercentTemplate,
  type RuleContext,
  type Str,
  type StringPart,
  safeIf,
  type Template,
  type Tuple,
} from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { percentOperations } from "../shared/percent-operations.js";
import { formatsAlike } from "./shared/formatted-values.js";

const LITERALS = [
  Kind.Str,
  Kind.Bytes,
  Kind.FString,
  Kind.NumberLiteral,
  Kind.BooleanLiteral,
  Kind.None,
  Kind.Ellipsis,
];
/** These may hold one value, a tuple or a mapping. */
const OPAQUE = [Kind.Name, Kind.Attribute, Kind.Subscript, Kind.Call];
const OPERANDS = new Set([...LITERALS, ...OPAQUE, Kind.Tuple, Kind.Dict]);
/** A brace, a field other than `%s`, or an escape that may spell either. */
const NEEDS_CARE = /[{}]|%(?!s)|\\[^nt'"]/;

export default defineRule({
  code: "UP031",
  name: "printf-string-formatting",
  docs: `\`str.format\` has fewer surprises than \`%\`, and UP032 can go on to make it an f-string.
The fix is unsafe: \`{}\` calls \`__format__\` where \`%s\` calls \`__str__\`, a lone value may turn out to be a tuple,
and \`{:03x}\` counts a minus sign among its three places where \`%.3x\` does not.
There is none for fields that \`format\` treats differently, such as \`%d\`, which takes a float, and \`%5s\`.

With \`--types\`, it is safe if each value is proven to come out the same. A value that formats itself, as a
\`Decimal\` does under \`%f\`, is not reported.`,
  fixable: true,
  ...onEach(percentOperations, ({ node, left, template }, context) => {
    const { right } = node;
    const templates = left.parts.length === 1 ? [template] : left.parts.map((part) => parsePercentTemplate(part.value));
    if (templates.length === 1 ? template.error !== null : templates.some(({ error }) => error !== null)) return;
    const fields = fieldsOf(templates);
    const isConvertible = fields.every(hasCounterpart);
    if (isConvertible && !OPERANDS.has(right.kind)) return;
    const args = isConvertible ? context.edit.attempt(() => argumentsFor(right, fields, context)) : null;
    const message = "`%` formatting can give way to `format` or an f-string";
    if (args === null) return context.report(left, message);
    const proof = formatsAlike(context, fields, right);
    if (proof === "no") return;
    context.report(node, message, () =>
      safeIf(proof === "yes", "Use `format`", toFormatCall(node, left, templates, args, context)),
    );
  }),
});

function fieldsOf(templates: readonly Template<PercentField>[]): readonly PercentField[] {
  return templates.length === 1 ? templates[0].fields : templates.flatMap((template) => template.fields);
}

function hasCounterpart({ key, flags, width, precision, conversion }: PercentField): boolean {
  // `format` would read these keys as a position, or as more than a name.
  if (key !== null && (!/^[^.[!:{}]+$/.test(key) || /^\p{Nd}+$/u.test(key))) return false;
  if (width === "*" || precision === "*" || "diuc".includes(conversion)) return false;
  // `%` aligns text to the right, and `format` aligns by the value's type.
  if (conversion === "s") return width === null;
  if (conversion === "r" || conversion === "a") return width === null && precision === null;
  // An integer's precision is a least number of digits, which `format` can give only as the width.
  return !"xXo".includes(conversion) || precision === null || (width === null && flags === "");
}

function toFormatCall(
  node: BinOp,
  left: Str,
  templates: Template<PercentField>[],
  args: string,
  context: RuleContext,
): Edit[] {
  const { edit } = context;
  const edits: Edit[] = [];
  let texts: ReadonlySet<PercentField> | undefined;
  for (let at = 0; at < templates.length; at++) {
    const part = left.parts[at];
    const { prefix, quote, body } = part;
    let respelt: string;
    if (NEEDS_CARE.test(body)) {
      texts ??= fieldsCuttingText(fieldsOf(templates), node.right, context);
      respelt = respell(part, templates[at], texts);
    } else respelt = body.replaceAll("%s", "{}");
    edits.push(edit.replace(part, prefix + quote + respelt + quote));
  }
  const start = left.parens === 0 ? left.end : edit.rangeWithParens(left).end;
  edits.push({ start, end: node.end, text: `.format${args}` });
  return edits;
}

/** The fields with a precision whose value is known to be a string. */
function fieldsCuttingText(
  fields: readonly PercentField[],
  right: Expression,
  { typeOf }: RuleContext,
): Set<PercentField> {
  const values = right.kind === Kind.Tuple ? right.elts : [right];
  if (values.length !== fields.length) return new Set();
  return new Set(
    fields.filter(({ precision }, at) => precision !== null && typeOf(values[at]).isInstance("builtins.str") === "yes"),
  );
}

function respell(
  part: StringPart,
  { fields, doubled }: Template<PercentField>,
  texts: ReadonlySet<PercentField>,
): string {
  const spelling = new LiteralSpelling(part);
  const changes = fields.map((field): Edit => {
    const keyStart = field.start + "%(".length;
    const key = field.key === null ? "" : spelling.slice({ start: keyStart, end: keyStart + field.key.length });
    return { start: field.start, end: field.end, text: `{${key}${suffixOf(field, texts.has(field))}}` };
  });
  for (const { start, end } of doubled) changes.push({ start, end, text: "%" });
  if (/[{}]/.test(part.value)) {
    for (const { 0: brace, index } of part.value.matchAll(/[{}]/g))
      changes.push({ start: index, end: index + 1, text: brace + brace });
  }
  return spelling.rewrite(changes);
}

function suffixOf({ flags, width, precision, conversion }: PercentField, isText: boolean): string {
  if (conversion === "r" || conversion === "a") return `!${conversion}`;
  if (conversion === "s") return precision === null ? "" : `${isText ? "" : "!s"}:.${precision}`;
  if (precision !== null && "xXo".includes(conversion))
    return `:${precision === 0 ? "" : `0${precision}`}${conversion}`;
  const first = (...choices: string[]): string => choices.find((flag) => flags.includes(flag)) ?? "";
  const [align, zero] = flags.includes("-") ? ["<", ""] : ["", first("0")];
  return `:${align}${first("+", " ")}${first("#")}${zero}${width ?? ""}${precision === null ? "" : `.${precision}`}${conversion}`;
}

/** The arguments of the call, with their brackets. */
function argumentsFor(right: Expression, fields: readonly PercentField[], context: RuleContext): string | null {
  const { edit, typeOf } = context;
  let keyCount = 0;
  for (let at = 0; at < fields.length; at++) if (fields[at].key !== null) keyCount++;
  if (keyCount > 0 && keyCount < fields.length) return null;
  if (right.kind === Kind.Tuple) return positionalsFrom(right, context);
  // To an unnamed field, a dict is one value.
  if (right.kind === Kind.Dict) return keyCount === fields.length ? keywordsFrom(right, context) : null;
  if (keyCount > 0) return OPAQUE.includes(right.kind) ? `(**${edit.code(right)})` : null;
  const isUnpacked =
    fields.length > 1 ? OPAQUE.includes(right.kind) : typeOf(right).isInstance("builtins.tuple") === "yes";
  return `(${isUnpacked ? "*" : ""}${edit.code(right).text})`;
}

function positionalsFrom(tuple: Tuple, { edit, source }: RuleContext): string {
  const { text } = edit.code(tuple);
  return tuple.elts.length === 1 && !source.isMultiline(tuple) ? text.replace(/,(\s*\))$/, "$1") : text;
}

function keywordsFrom(dict: Dict, { edit, source, parsed }: RuleContext): string | null {
  const names = new Set<string>();
  const keywords: string[] = [];
  for (const [at, key] of dict.keys.entries()) {
    const value = dict.values[at];
    if (key !== null) {
      // A keyword is never mangled, so it is judged as at the top level.
      if (key.kind !== Kind.Str || nameFromString(key.value, parsed.module) === null || names.has(key.value))
        return null;
      names.add(key.value);
    }
    const needsBrackets = value.kind === Kind.NamedExpr || value.kind === Kind.Yield || value.kind === Kind.YieldFrom;
    const code = needsBrackets ? edit.codeWithParens(value) : edit.code(value);
    keywords.push(key === null ? `**${code}` : `${key.value}=${code}`);
  }

  const starts = source.isMultiline(dict)
    ? dict.keys.flatMap((key) => (key && source.indentationAt(key.start)) ?? [])
    : [];
  if (starts.length === 0) return `(${keywords.join(", ")})`;
  const [indent] = starts;
  const outer = indent.startsWith(edit.style.indent) ? indent.slice(edit.style.indent.length) : indent;
  return ["(", ...keywords.map((keyword) => `${indent}${keyword},`), `${outer})`].join(source.lineEnding);
}
