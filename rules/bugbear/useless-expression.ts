import { defineRule, Kind } from "burnish/plugin";
import { endsCell } from "../shared/cells.js";
import { onEach } from "../shared/per-file.js";
import { idleStatements } from "./shared/idle-statements.js";

export default defineRule({
  code: "B018",
  name: "useless-expression",
  docs: `An expression whose value is not used, and that has no effect, is a leftover or a slip. To read an attribute for its effect,
assign it to \`_\`. The value that ends a notebook cell is accepted.`,
  ...onEach(idleStatements, (statement, context) => {
    const { value } = statement;
    // B015 reports comparisons.
    if (value.kind === Kind.Compare || endsCell(context.source, statement)) return;
    if (value.kind === Kind.Attribute) context.report(value, "This attribute is read but not used");
    else if (!context.semantic.mayHaveEffects(value)) context.report(value, "This expression has no effect");
  }),
});
