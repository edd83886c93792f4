import {
  argumentsInOrder,
  defineRule,
  type Editor,
  type Expression,
  findArgument,
  Kind,
  type StringPart,
  safeIf,
} from "burnish/plugin";

/** What `str.split` takes for white space, which is not quite what `\s` matches. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: Python splits at these
const WORD = /[^\t-\r\x1c-\x20\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/g;

export default defineRule({
  code: "SIM905",
  name: "split-static-string",
  docs: "Splitting a literal always gives the same list, which can be written out.",
  fixable: true,
  methods: {
    "split rsplit"(call, { source, report, edit }, method) {
      const literal = call.func.value;
      if (literal.kind !== Kind.Str) return;
      const limit = limitOf(findArgument(call, "maxsplit", 1));
      const separator = findArgument(call, "sep", 0);
      if (limit === null || (separator !== null && separator.kind !== Kind.None && separator.kind !== Kind.Str)) return;
      report(call, "A literal is split at run time", () => {
        const known = Number(separator !== null) + Number(findArgument(call, "maxsplit", 1) !== null);
        if (argumentsInOrder(call).length !== known || (separator?.kind === Kind.Str && separator.value === ""))
          return null;
        const items = (method === "split" ? split : rsplit)(
          literal.value,
          separator?.kind === Kind.Str ? separator.value : null,
          limit,
        );
        const list = `[${items.map((item) => spell(edit, item, literal.parts[0])).join(", ")}]`;
        // Two escaped surrogates that meet would be written back as one character.
        const isExact = !/\\(?:u|U0000)d[89a-f]/i.test(source.slice(call));
        return safeIf(isExact, "Write the list", edit.replaceExpression(call, list));
      });
    },
  },
});

/** The most splits that are made, or null if the argument is no integer literal. */
function limitOf(argument: Expression | null): number | null {
  if (argument === null) return Infinity;
  const isNegative = argument.kind === Kind.UnaryOp && argument.op === "-";
  const number = isNegative ? argument.operand : argument;
  if (number.kind !== Kind.NumberLiteral || number.type !== "int") return null;
  return isNegative && number.value !== 0 ? Infinity : Number(number.value);
}

function split(text: string, separator: string | null, limit: number): string[] {
  if (separator !== null) {
    const items = text.split(separator);
    return items.length > limit ? [...items.slice(0, limit), items.slice(limit).join(separator)] : items;
  }
  const words = [...text.matchAll(WORD)];
  const items = words.slice(0, limit).map(([word]) => word);
  return words.length > limit ? [...items, text.slice(words[limit].index)] : items;
}

function rsplit(text: string, separator: string | null, limit: number): string[] {
  const reverse = (value: string): string => [...value].reverse().join("");
  return split(reverse(text), separator && reverse(separator), limit)
    .map(reverse)
    .reverse();
}

/** An item in the prefix and quotes of the literal that it came from, as far as those can hold it. */
function spell(edit: Editor, item: string, { prefix, quote, isRaw }: StringPart): string {
  const [mark, other] = quote.startsWith('"') ? (['"', "'"] as const) : (["'", '"'] as const);
  if (!isRaw) return prefix.toLowerCase() + edit.string(item, mark).text;
  const endsInEscape = /(?<!\\)(?:\\\\)*\\$/.test(item);
  const fitting = [mark, other, quote].find((each) => !item.includes(each) && !item.endsWith(each[0]));
  const isSpellable = fitting !== undefined && !endsInEscape && !/[\0\r\n]|\p{Cs}/u.test(item);
  return isSpellable ? prefix + fitting + item + fitting : edit.string(item, mark).text;
}
