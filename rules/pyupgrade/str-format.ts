import {
  argumentsInOrder,
  type Call,
  defineRule,
  type Edit,
  type Expression,
  type FormatField,
  hasComments,
  hasUnpacking,
  Kind,
  LiteralSpelling,
  type MethodCall,
  nameFromString,
  type RuleContext,
  type Str,
  type StringPart,
  safeIf,
} from "burnish/plugin";
import { formatTemplateOf } from "../shared/format-templates.js";
import { keepsEvaluation } from "./shared/format-evaluation.js";

const TRANSLATORS = new Set(["django.utils.translation.gettext", "django.utils.translation.gettext_lazy"]);

export default defineRule({
  code: "UP032",
  name: "str-format",
  docs: `An f-string shows each value where it goes. A call is left alone if an argument spans lines or holds a string,
or if one that may have an effect is used twice. The fix is unsafe if it would drop or move such an argument,
or if a later argument may change an earlier one, which an f-string would have formatted by then.`,
  fixable: true,
  methods: {
    format(call, context) {
      const { source, parsed, report, edit } = context;
      const template = call.func.value;
      if (template.kind !== Kind.Str || hasUnpacking(call) || isTranslated(call, context)) return;
      const values = argumentsInOrder(call).map((each) => (each.kind === Kind.Keyword ? each.value : each));
      if (values.length === 0 || values.some((value) => /["'\\\r\n]/.test(source.slice(value)))) return;

      const filler = new FieldFiller(call, context);
      const literals = edit.attempt(() => template.parts.map((part) => filler.convert(part)));
      if (literals === null) return;
      report(call, "This call of `format` can be an f-string", () => {
        if (hasComments(parsed, call.arguments) || call.func.parens > 0) return null;
        const isSafe = keepsEvaluation(values, filler.fields, context);
        return safeIf(isSafe, "Use an f-string", editsFor(call, template, literals, context));
      });
    },
  },
});

/** Message extractors cannot read an f-string. */
function isTranslated({ parent }: Call, { semantic }: RuleContext): boolean {
  const outer = parent?.kind === Kind.Arguments ? parent.parent : null;
  return outer?.kind === Kind.Call && TRANSLATORS.has(semantic.qualifiedName(outer.func) ?? "");
}

/** Puts the arguments of one call into its fields. It declines where an f-string cannot say the same. */
class FieldFiller {
  /** The argument of each field, in order. */
  readonly fields: Expression[] = [];
  private readonly used = new Set<Expression>();
  private readonly keywords: Map<string | undefined, Expression>;
  private isAutoNumbered: boolean | null = null;
  private nextPosition = 0;

  constructor(
    private readonly call: MethodCall,
    private readonly context: RuleContext,
  ) {
    this.keywords = new Map(call.arguments.keywords.map(({ name, value }) => [name?.id, value]));
  }

  convert(part: StringPart): string {
    const { fields, doubled, error } = formatTemplateOf(part.value);
    if (error !== null) this.context.edit.decline();
    const spelling = new LiteralSpelling(part);
    const isPlain = fields.length === 0;
    const body = spelling.rewrite([
      ...doubled.map(({ start, end }) => ({ start, end, text: part.value[start].repeat(isPlain ? 1 : 2) })),
      ...fields.map((field) => ({
        start: field.start,
        end: field.end,
        text: this.fill(field, part, spelling.slice(field.spec)),
      })),
    ]);
    return (isPlain ? part.prefix : part.isRaw ? "rf" : "f") + part.quote + body + part.quote;
  }

  private fill(field: FormatField, part: StringPart, spec: string): string {
    const { conversion, accesses } = field;
    const { edit } = this.context;
    // Pythons disagree on a backslash in a raw spec, and on a line break in any.
    if (/[{}\r\n]/.test(spec) || (part.isRaw && spec.includes("\\")) || field.nested.length > 0) edit.decline();
    if (conversion !== null && !"rsa".includes(conversion)) edit.decline();
    let suffix = "";
    for (const access of accesses)
      suffix += access.kind === "attribute" ? this.attribute(access.name) : this.item(access.key, part);
    const code = this.operand(this.valueOf(field), suffix);
    return `{${code}${conversion === null ? "" : `!${conversion}`}${spec === "" ? "" : `:${spec}`}}`;
  }

  private valueOf({ argument, isAutoNumbered }: FormatField): Expression {
    const { edit, semantic } = this.context;
    let value: Expression | undefined;
    if (typeof argument === "string") value = this.keywords.get(argument);
    else {
      this.isAutoNumbered ??= isAutoNumbered;
      if (this.isAutoNumbered !== isAutoNumbered) edit.decline();
      // The count runs on from one literal into the next.
      value = this.call.arguments.args.at(isAutoNumbered ? this.nextPosition++ : argument);
    }
    if (value === undefined || (this.used.has(value) && semantic.mayHaveEffects(value))) return edit.decline();
    this.used.add(value);
    this.fields.push(value);
    return value;
  }

  private operand(value: Expression, suffix: string): string {
    const { edit } = this.context;
    const { text } = edit.code(value);
    const isBareGenerator = value.kind === Kind.GeneratorExp && !value.isParenthesized;
    if (text.startsWith("{") || isBareGenerator || hasBareColon(value)) return `(${text})${suffix}`;
    return suffix === "" || /^0[box]\w+$/i.test(text) ? text + suffix : edit.expression(["", suffix], value).text;
  }

  private attribute(name: string): string {
    return `.${nameFromString(name, this.call) ?? this.context.edit.decline()}`;
  }

  private item(key: string | number, { quote }: StringPart): string {
    const { edit, semantic, targetVersion } = this.context;
    if (typeof key === "number") return Number.isSafeInteger(key) ? `[${key}]` : edit.decline();
    const isNested =
      semantic.isInStringAnnotation(this.call) || (targetVersion < 12 && semantic.isInInterpolation(this.call));
    if (isNested || /["'\\#\p{C}]/u.test(key)) edit.decline();
    return quote === '"' ? `['${key}']` : `["${key}"]`;
  }
}

/** In a field, a colon outside brackets starts the spec. */
function hasBareColon(value: Expression): boolean {
  let last = value;
  while (last.kind === Kind.IfExp && last.orelse.parens === 0) last = last.orelse;
  return last.kind === Kind.Lambda || last.kind === Kind.NamedExpr || (last.kind === Kind.Yield && last.value !== null);
}

function editsFor(
  call: MethodCall,
  template: Str,
  literals: string[],
  { edit, source, semantic }: RuleContext,
): Edit[] {
  const edits = template.parts.map((part, at, parts) =>
    part.body === "" && at > 0
      ? edit.remove({ start: parts[at - 1].end, end: part.end })
      : edit.replace(part, literals[at]),
  );
  const tokens = semantic.tokensOf(call);
  const dot = tokens.indexBefore(call.func.attr.start);
  const gap = source.text.slice(tokens.ends[dot - 1], tokens.starts[dot]);
  // A backslash would be left to continue the statement onto a blank line.
  const isDangling = /^\s*\\/.test(gap);
  return [...edits, edit.remove({ start: isDangling ? tokens.ends[dot - 1] : tokens.starts[dot], end: call.end })];
}
