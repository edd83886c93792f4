import { codeKey, defineRule, type Expression, Kind, safe } from "burnish/plugin";
import { isLiteral } from "../shared/constants.js";

export default defineRule({
  code: "B033",
  name: "duplicate-value",
  docs: "A set keeps only the first of equal items, such as `1`, `1.0` and `True`. A repeated one may be a slip for another.",
  fixable: true,
  nodes: {
    SetDisplay({ elts }, { report, edit, source }) {
      const seen = new Set<string>();
      for (const item of elts) {
        if (!isLiteral(item)) continue;
        const key = equalityKey(item);
        if (seen.has(key)) {
          report(item, `The set already holds \`${source.slice(item)}\``, () =>
            safe("Remove the repeated item", edit.removeElement(item, { withComments: true })),
          );
        }
        seen.add(key);
      }
    },
  },
});

function equalityKey(literal: Expression): string {
  if (literal.kind === Kind.BooleanLiteral) return `number ${Number(literal.value)}`;
  if (literal.kind !== Kind.NumberLiteral) return codeKey(literal);
  const { type, value } = literal;
  if (type === "complex" && value !== 0) return `imaginary ${value}`;
  // Through `BigInt`, a large float is spelt like the integer that it equals.
  return `number ${Number.isInteger(value) ? BigInt(value) : value}`;
}
