import { enclosingStatement, Kind, type RuleContext, safeIf, type UnaryOp } from "burnish/plugin";
import { soleStatement } from "../../shared/blocks.js";
import { hasOpposite } from "../../shared/truth.js";
import { negatedOperand, singleComparison } from "./conditions.js";

const COMPARISON_METHOD = /^__(?:eq|ne|lt|le|gt|ge)__$/;

/** Reports `not a <op> b`, except where the long form is likely to be deliberate. */
export function checkNegatedEquality(negation: UnaryOp, op: "==" | "!=", context: RuleContext): void {
  const { semantic, report, edit } = context;
  const compare = negation.op === "not" ? singleComparison(negatedOperand(negation), op) : null;
  if (compare === null) return;
  const statement = enclosingStatement(negation);
  if (statement?.kind === Kind.If && soleStatement(statement.body, Kind.Raise)) return;
  // One comparison method is often defined by another, and would then call itself.
  const owner = semantic.scopeOf(negation).node;
  if (owner.kind === Kind.FunctionDef && COMPARISON_METHOD.test(owner.name.id)) return;
  const proof = hasOpposite(context, compare);
  if (proof === "no") return;
  const opposite = op === "==" ? "!=" : "==";
  report(negation, `\`not a ${op} b\` is the long way to write \`a ${opposite} b\``, () =>
    safeIf(
      proof === "yes",
      `Use \`${opposite}\``,
      edit.replaceExpression(negation, edit.unparse(edit.negate(compare))),
    ),
  );
}
