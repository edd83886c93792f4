import {
  defineRule,
  type InterpolatedPart,
  Kind,
  type Parsed,
  type Range,
  type RuleContext,
  range,
  type StringPart,
  safe,
  Token,
} from "burnish/plugin";

const ESCAPE_LETTERS = "\r\n\\'\"abfnrtv01234567xNuU";

export default defineRule({
  code: "W605",
  name: "invalid-escape-sequence",
  docs: `Python warns of a backslash that starts no escape, as in \`"\\d"\`, and will one day reject it.

The fix makes the string raw, or doubles the backslash if the string has real escapes too.`,
  fixable: true,
  applies: ({ parsed }) => hasOddBackslash(parsed),
  nodes: {
    StringPart(part, context) {
      if (!part.isRaw && part.body.includes("\\")) check(context, part, [part]);
    },
    InterpolatedPart(part, context) {
      if (!part.isRaw && context.source.slice(part).includes("\\")) check(context, part, textsOf(part.elements));
    },
  },
});

/** Whether a backslash that starts no escape stands outside the comments and the plain raw strings. */
function hasOddBackslash({ source: { text }, tokens }: Parsed): boolean {
  for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", at + 2)) {
    if (ESCAPE_LETTERS.includes(text.charAt(at + 1))) continue;
    const token = tokens.indexBefore(at + 1);
    if (token < 0 || tokens.ends[token] <= at) continue;
    const start = tokens.starts[token];
    if (tokens.kinds[token] !== Token.String || !/^b?r/i.test(text.slice(start, start + 2))) return true;
    at = tokens.ends[token] - 2;
  }
  return false;
}

function textsOf(elements: InterpolatedPart["elements"]): Range[] {
  return elements.flatMap((element) =>
    element.kind === Kind.InterpolatedText ? element : textsOf(element.formatSpec?.elements ?? []),
  );
}

function check(
  { source, semantic, report, edit }: RuleContext,
  part: StringPart | InterpolatedPart,
  texts: readonly Range[],
): void {
  if (semantic.isInStringAnnotation(part)) return;
  const { text } = source;
  const invalid: number[] = [];
  let hasValid = false;
  for (const { start, end } of texts) {
    for (let at = start; at < end; at++) {
      if (text[at] !== "\\") continue;
      if (ESCAPE_LETTERS.includes(text[at + 1])) hasValid = true;
      else invalid.push(at);
      at++;
    }
  }
  for (const at of invalid) {
    const sequence = `\\${String.fromCodePoint(text.codePointAt(at + 1) ?? 0)}`;
    report(range(at, at + sequence.length), `\`${sequence}\` is not an escape sequence`, () => {
      if (hasValid) return safe("Double the backslash", edit.insert(at + 1, "\\"));
      // `u` and `r` cannot be combined.
      const replaced = range(part.start, part.start + (/u/i.test(part.prefix) ? 1 : 0));
      return safe("Make the string raw", edit.replace(replaced, "r"));
    });
  }
}
