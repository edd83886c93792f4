import {
  defineRule,
  dottedName,
  type Expression,
  escapeText,
  Kind,
  type Quote,
  type QuoteMark,
  type RuleContext,
  type Str,
  safeIf,
  soleArgument,
} from "burnish/plugin";
import { allOf, plays, role } from "../shared/roles.js";

const STRING = role("str", "__format__ __str__");

export default defineRule({
  code: "FLY002",
  name: "unnecessary-str-join",
  docs: `Joining a fixed list of simple values is an f-string written the long way.
The fix is unsafe: \`join\` takes each string as it is and refuses anything else, while an f-string calls \`__format__\`.

With \`--types\`, it is safe if all the values are proven strings, and there is no finding if one is proven not to
be.`,
  fixable: true,
  methods: {
    join(call, context) {
      const separator = call.func.value;
      const items = soleArgument(call);
      if (separator.kind !== Kind.Str || (items?.kind !== Kind.List && items?.kind !== Kind.Tuple)) return;
      const { elts } = items;
      if (elts.length === 0 || !elts.every(isSimple)) return;
      const text = elts.every((each) => each.kind === Kind.Str)
        ? plainString(elts, separator.value, context)
        : fString(elts, separator.value, context);
      if (text === null) return;
      const proof = allOf(elts.map((each) => plays(context, each, STRING)));
      if (proof === "no") return;
      context.report(call, "These values can be joined in one literal", () =>
        safeIf(proof === "yes", "Write one literal", context.edit.replaceExpression(call, text)),
      );
    },
  },
});

function isSimple(node: Expression): boolean {
  if (node.kind === Kind.Call) {
    return node.arguments.args.length + node.arguments.keywords.length === 0 && dottedName(node.func) !== null;
  }
  return [Kind.Str, Kind.Name, Kind.Attribute, Kind.NumberLiteral, Kind.BooleanLiteral].includes(node.kind);
}

/** Written in the manner of the first item. */
function plainString(items: readonly Str[], separator: string, { edit, source }: RuleContext): string | null {
  const value = items.map((item) => item.value).join(separator);
  const { prefix, quote, isRaw } = items[0].parts[0];
  const mark = quote[0] as QuoteMark;
  if (!isRaw) {
    if (quote.length === 1) return prefix + edit.string(value, mark).text;
    return prefix + quote + escapeText(value, quote) + quote;
  }
  // A raw string has no way to write these.
  if (/[^\P{C}\n\t]/u.test(value) || /(?<!\\)(?:\\\\)*\\$/.test(value)) return edit.string(value, mark).text;
  const marks = [mark, otherMark(mark)];
  const triples = marks.map((each) => each.repeat(3));
  const fitting = (quote.length === 3 || value.includes("\n") ? triples : [...marks, ...triples]).find(
    (each) => !value.includes(each) && !value.endsWith(each[0]),
  );
  return fitting === undefined ? null : prefix + fitting + value.replaceAll("\n", source.lineEnding) + fitting;
}

/** Null if no quote would be free of escapes, as the `join` then reads better. */
function fString(items: readonly Expression[], separator: string, context: RuleContext): string | null {
  const { edit, targetVersion } = context;
  const codes = items.map((item) => (item.kind === Kind.Str ? null : edit.attempt(() => edit.unparse(item).text)));
  if (items.some((item, at) => item.kind !== Kind.Str && codes[at] === null)) return null;
  const code = codes.join("");
  if (targetVersion < 12 && /[\\#\r\n]/.test(code)) return null;

  const text = items.map((item) => (item.kind === Kind.Str ? item.value : "")).join(separator);
  const preferred = edit.style.quote;
  const quote: Quote | undefined = [preferred, otherMark(preferred)].find((each) => !(text + code).includes(each));
  if (quote === undefined) return null;
  const spell = (value: string): string => escapeText(value, quote, { isInterpolated: true });
  const field = (each: string | null): string => (each?.startsWith("{") ? `{ ${each}}` : `{${each}}`);
  const pieces = items.map((item, at) => (item.kind === Kind.Str ? spell(item.value) : field(codes[at])));
  return `f${quote}${pieces.join(spell(separator))}${quote}`;
}

function otherMark(mark: QuoteMark): QuoteMark {
  return mark === '"' ? "'" : '"';
}
