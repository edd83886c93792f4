import * as fc from "fast-check";

/** Expressions with holes, one or more for each precedence. */
export const FORMS = [
  ...["+", "-", "*", "/", "**", "<<", "&", "^", "|", "@", "and", "or", "<", "not in", "is"].map((op) => `§ ${op} §`),
  ...["not §", "-§", "~§", "await §", "yield §", "yield from §", "w := §", "lambda: §", "lambda k=§: k"],
  ...["§ if § else §", "§, §", "§,", "*§, §", "§ for i in § if §", "§.real", "§(§)", "f(k=§, **§)", "f(*§)"],
  ...["§[§]", "x[§:§]", "[§, *§]", "{§: §, **§}", "{§}", "[§ for i in §]", "{§: § for i in y}", "f'''{§}'''"],
];

export const ATOMS = ["a", "b", "1", "1.5", "0x1F", "2j", "'s'", 'b"b"', "None", "...", "()", "{}"];

export function fill(form, parts) {
  let index = 0;
  return form.replaceAll("§", () => parts[index++]);
}

/** The text of an expression in which every operand has brackets, so that its tree is beyond doubt. */
export const expressions = fc.letrec((tie) => ({
  any: fc.oneof({ maxDepth: 3, depthSize: "large" }, fc.constantFrom(...ATOMS), tie("form"), tie("form")),
  form: fc.tuple(fc.constantFrom(...FORMS), tie("any"), tie("any"), tie("any")).map(([form, ...parts]) =>
    fill(
      form,
      parts.map((part) => `(${part})`),
    ),
  ),
})).form;
