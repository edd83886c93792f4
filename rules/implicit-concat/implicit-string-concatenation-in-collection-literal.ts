import { defineRule, Kind, unsafe } from "burnish/plugin";
import { onConcatenations } from "./shared/literals.js";

export default defineRule({
  code: "ISC004",
  name: "implicit-string-concatenation-in-collection-literal",
  docs: `Adjacent literals in a list, tuple or set often mean that a comma is missing. Brackets show that they do not.

The fix adds the brackets. It is unsafe because it would hide a missing comma.`,
  fixable: true,
  ...onConcatenations((literal, { report, edit }) => {
    const container = literal.parent?.kind;
    if (literal.parens > 0 || (container !== Kind.List && container !== Kind.Tuple && container !== Kind.SetDisplay))
      return;
    report(literal, "These literals make one element; is a comma missing?", () =>
      unsafe("Put them in brackets", edit.insert(literal.start, "("), edit.insert(literal.end, ")")),
    );
  }),
});
