import { defineRule, type Fix, type RuleContext, range, safe } from "burnish/plugin";
import { onAdjacentParts, type Part } from "./shared/literals.js";

export default defineRule({
  code: "ISC001",
  name: "single-line-implicit-string-concatenation",
  docs: `Two literals side by side on one line are one string, or a comma is missing.

They are joined if they have the same prefix and quotes.`,
  fixable: true,
  ...onAdjacentParts((first, second, gap, context) => {
    if (/[\r\n]/.test(gap)) return;
    context.report(range(first.start, second.end), "Two literals on one line make one string", () =>
      join(context, first, second),
    );
  }),
});

function join({ source, edit }: RuleContext, first: Part, second: Part): Fix | null {
  const { prefix, quote } = first;
  if (usualPrefix(prefix) !== usualPrefix(second.prefix) || quote !== second.quote) return null;
  const head = usualPrefix(prefix) + source.text.slice(first.start + prefix.length, first.end - quote.length);
  const tail = source.text.slice(second.start + prefix.length + quote.length, second.end);
  const text = (!first.isRaw && /^[0-7]/.test(tail) ? withFullOctal(head) : head) + tail;
  return safe("Join the literals", edit.replace(range(first.start, second.end), text));
}

/** `r` comes first, and keeps its case: editors take that to tell a regular expression from other text. */
function usualPrefix(prefix: string): string {
  return prefix.replace(/[^r]/gi, "") + prefix.replace(/r/gi, "").toLowerCase();
}

/** Pads a final octal escape to three digits, so that it cannot take in a digit that follows. */
function withFullOctal(text: string): string {
  return text.replace(/\\(?:([0-7]{1,2})$|.)/gs, (whole, digits?: string) =>
    digits ? `\\${digits.padStart(3, "0")}` : whole,
  );
}
