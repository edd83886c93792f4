import { defineRule, type Expression, Kind } from "burnish/plugin";
import { endsCell } from "../shared/cells.js";

/** Calls do work, strings serve as comments, `...` as a placeholder, and B015 reports comparisons. */
const ACCEPTED = new Set([Kind.Call, Kind.Str, Kind.FString, Kind.Ellipsis, Kind.Compare]);

export default defineRule({
  code: "B018",
  name: "useless-expression",
  docs: `An expression whose value is not used, and that has no effect, is a leftover or a slip. To read an attribute for its effect,
assign it to \`_\`. The value that ends a notebook cell is accepted.`,
  nodes: {
    ExprStatement(statement, context) {
      const { value } = statement;
      if (ACCEPTED.has(value.kind) && !isEmptyCall(value)) return;
      if (endsCell(context.source, statement)) return;
      if (value.kind === Kind.Attribute) context.report(value, "This attribute is read but not used");
      else if (!context.semantic.mayHaveEffects(value)) context.report(value, "This expression has no effect");
    },
  },
});

/** `list()` and its kin are the only calls without an effect. */
function isEmptyCall(value: Expression): boolean {
  return value.kind === Kind.Call && value.func.kind === Kind.Name && value.arguments.args.length === 0;
}
