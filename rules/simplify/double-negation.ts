import { defineRule, type Expression, Kind, safe } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { compoundNegations } from "../shared/subjects.js";
import { asBool, isCondition, negatedOperand } from "./shared/conditions.js";

export default defineRule({
  code: "SIM208",
  name: "double-negation",
  docs: "`not not x` is `bool(x)`, and in a condition just `x`.",
  fixable: true,
  ...onEach(compoundNegations, (negation, context) => {
    const value = negation.op === "not" ? negatedOperand(negation.operand) : null;
    if (value === null) return;
    const { semantic, report, edit } = context;
    report(negation, "The two `not`s cancel out", () => {
      const isBare = isCondition(semantic, negation) || isAlwaysBool(value);
      return safe("Remove both", edit.replaceExpression(negation, isBare ? value : asBool(context, value)));
    });
  }),
});

function isAlwaysBool(value: Expression): boolean {
  return value.kind === Kind.Compare && value.ops.every((op) => op.startsWith("is") || op.endsWith("in"));
}
