import { type Expression, Kind, type PercentField, type RuleContext, type Verdict } from "burnish/plugin";
import { allOf, anyOf, plays, role } from "../../shared/roles.js";
import { hasKnownClass } from "../../shared/truth.js";

const SCALAR = role("int float complex str", "__format__ __str__");
/** `object.__format__` calls `str`. */
const FORMATS_AS_STR = role("object", "__format__");
const INTEGER = role("int", "__format__ __index__");
const REAL = role("int float", "__format__ __float__");
const TUPLE = role("tuple");

/** Whether `format` is proven to make of each value what `%` did. */
export function formatsAlike(context: RuleContext, fields: readonly PercentField[], right: Expression): Verdict {
  const values = valuesFor(context, fields, right);
  if (values === null || fields.length === 0) return "unknown";
  return allOf(fields.map((field, at) => formatsOneAlike(context, field, values[at])));
}

/** The value of each field, if they can be paired off. */
function valuesFor(
  context: RuleContext,
  fields: readonly PercentField[],
  right: Expression,
): readonly Expression[] | null {
  if (right.kind === Kind.Dict) {
    if (right.keys.includes(null)) return null;
    const byKey = new Map(right.keys.map((key, at) => [key?.kind === Kind.Str && key.value, right.values[at]]));
    const values = fields.flatMap(({ key }) => byKey.get(key ?? "") ?? []);
    return values.length === fields.length ? values : null;
  }
  if (fields.some(({ key }) => key !== null)) return null;
  const values = right.kind === Kind.Tuple ? right.elts : plays(context, right, TUPLE) === "no" ? [right] : [];
  return values.length === fields.length && values.every(({ kind }) => kind !== Kind.Starred) ? values : null;
}

function formatsOneAlike(context: RuleContext, { conversion, precision }: PercentField, value: Expression): Verdict {
  if ("eEfFgG".includes(conversion)) return plays(context, value, REAL);
  if ("xXo".includes(conversion))
    return allOf([plays(context, value, INTEGER), precision === null ? "yes" : "unknown"]);
  if (conversion !== "s") return hasKnownClass(context, value) ? "yes" : "unknown";
  return anyOf([plays(context, value, SCALAR), plays(context, value, FORMATS_AS_STR)]);
}
