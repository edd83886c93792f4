import { defineRule, findArgument, Kind, safe, safeIf } from "burnish/plugin";
import { textMatches } from "../shared/per-file.js";
import { argumentOfBuiltin } from "./shared/calls.js";

/** The lowest limit that Python can be given for the digits of an integer literal. */
const MAX_DIGITS = 640;

const mentionsTrap = textMatches(/FloatOperation/);

export default defineRule({
  code: "FURB157",
  name: "verbose-decimal-constructor",
  docs: '`Decimal` takes an integer without quotes, and `"inf"` or `"nan"` without a detour through `float`.',
  fixable: true,
  calls: {
    "decimal.Decimal"(call, { semantic, edit, report }) {
      const value = findArgument(call, "value", 0);
      if (value?.kind === Kind.Str) {
        const literal = integerLiteral(value.value);
        if (literal === null) return;
        report(value, "This integer needs no quotes", () =>
          safe("Pass an integer", edit.replaceExpression(value, literal)),
        );
        return;
      }
      const text = argumentOfBuiltin(semantic, value, "float");
      if (value === null || text?.kind !== Kind.Str || !/^\s*[+-]?(?:inf|infinity|nan)\s*$/i.test(text.value)) return;
      report(value, "`Decimal` reads this string without `float`", () => {
        // `Decimal` drops the sign of a float NaN, but keeps that of a string.
        const isNegativeNan = /-nan/i.test(text.value);
        const isWatched = mentionsTrap(semantic);
        return safeIf(!isWatched, "Pass the string", edit.replaceExpression(value, isNegativeNan ? '"nan"' : text));
      });
    },
  },
});

/** `Decimal` ignores underscores wherever they stand. No integer can stand for its negative zero. */
function integerLiteral(text: string): string | null {
  const match = /^([+-]?)([0-9_]+)$/.exec(text.trim().replace(/^_+/, ""));
  if (match === null || text.includes("\ufeff") || !/[0-9]/.test(match[2])) return null;
  const [, sign, written] = match;
  const groups = written
    .replace(/^[0_]+/, "")
    .split("_")
    .filter((group) => group !== "");
  if (groups.length === 0) return sign === "-" ? null : `${sign}0`;
  return groups.join("").length > MAX_DIGITS ? null : sign + groups.join("_");
}
