import { codeKey, defineRule, type Expression, type Fix, safeIf } from "burnish/plugin";
import { isTypeInspected } from "../shared/inspected-types.js";
import { literalOf, literalValues, onLiteralTypes } from "../shared/literal-types.js";

export default defineRule({
  code: "PYI062",
  name: "duplicate-literal-member",
  docs: "A value that a `Literal` holds twice adds nothing the second time. The fix also flattens nested ones.",
  fixable: true,
  ...onLiteralTypes((literal, { semantic, report, edit }) => {
    const distinct = new Map<string, Expression>();
    const repeats: Expression[] = [];
    for (const value of literalValues(semantic, literal)) {
      const key = codeKey(value);
      if (distinct.has(key)) repeats.push(value);
      else distinct.set(key, value);
    }
    const fix = (): Fix =>
      safeIf(
        !repeats.some((repeat) => semantic.hasEffects(repeat)) && !isTypeInspected(semantic, literal),
        "Remove the repeats",
        edit.replaceExpression(literal, literalOf(edit, literal, [...distinct.values()])),
      );
    for (const repeat of repeats) report(repeat, "The `Literal` has this value already", fix);
  }),
});
