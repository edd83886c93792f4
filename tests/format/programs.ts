// Random Python statements, as tokens, and ways to write them out.
import * as fc from "fast-check";

const name = fc
  .tuple(fc.constantFrom("a", "b", "c"), fc.constantFrom(1, 4, 12, 25))
  .map(([letter, length]) => letter.repeat(length));
const words = fc
  .array(fc.constantFrom("word", " ", " ", "\\n", "\\'", '\\"', "\\\\", "\\1", "2", "\\N{BULLET}", "{{", "é"), {
    maxLength: 12,
  })
  .map((all) => all.join(""));
const quote = fc.constantFrom('"', "'", '"""', "'''");

/** Fills the holes of a template, written `E` for an expression and `N` for a name. */
function shapes(expression, templates) {
  return fc.oneof(
    ...templates.map((template) =>
      fc
        .tuple(
          ...template
            .split(" ")
            .map((token) =>
              token === "E" ? expression : token === "N" ? name.map((id) => [id]) : fc.constant([token]),
            ),
        )
        .map((parts) => parts.flat()),
    ),
  );
}

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3, depthIdentifier: "expression" },
    name.map((id) => [id]),
    fc.array(tie("literal"), { minLength: 1, maxLength: 3 }),
    { weight: 4, arbitrary: tie("compound") },
  ),
  literal: fc.oneof(
    { maxDepth: 2, depthIdentifier: "expression" },
    fc.tuple(quote, words).map(([mark, text]) => mark + text + mark),
    fc
      .tuple(quote, words, tie("expression"), fc.constantFrom("", "", "=", "!r", ":>{w}"), fc.constantFrom(" ", "\n"))
      .map(
        ([mark, text, field, ending, space]) => `f${mark}${text}{${space}${field.join(" ")} ${ending}}${text}${mark}`,
      ),
  ),
  compound: shapes(tie("expression"), [
    "( E )",
    "N ( E , N = E )",
    "N ( E , )",
    "N . N ( E ) . N ( ) . N [ E ]",
    "N [ E : E ]",
    "( E + E * E )",
    "( E ** E )",
    "( E and not E or E )",
    "( E < E )",
    "( E if E else E )",
    "( lambda N , * d : E )",
    "( N := E )",
    "( E , E )",
    "[ E , * E ]",
    "{ E : E , ** E }",
    "[ E for N in E if E ]",
  ]),
}));

const statement = shapes(expression, [
  "E",
  "N = E",
  "N [ E ] = E",
  "N : E = E",
  "N += E",
  "assert E , E",
  "del ( N , N )",
  "if E : pass",
  "for N , N in E : pass",
  "with ( E as N , E ) : pass",
  "def N ( d , / , e : E = E , * , f ) -> E : ...",
  "class N ( E , d = E ) : pass",
  "from N import ( N as N , N )",
]);

/** What goes after a token that is inside brackets. */
const gaps = fc.array(
  fc.oneof({ weight: 8, arbitrary: fc.constant(" ") }, fc.constantFrom("\n", " # @\n", "\n# @\n")),
  { minLength: 40, maxLength: 40 },
);

function write(tokens, between) {
  let depth = 0;
  return tokens
    .map((token, at) => {
      depth += Number("([{".includes(token)) - Number(")]}".includes(token));
      return token + (depth > 0 ? between[at % between.length].replace("@", `note${at}.`) : " ");
    })
    .join("");
}

export const plainStatement = statement.map((tokens) => `${write(tokens, [" "])}\n`);
export const commentedStatement = fc.tuple(statement, gaps).map(([tokens, between]) => `${write(tokens, between)}\n`);
