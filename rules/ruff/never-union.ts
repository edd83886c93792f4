import { defineRule, type Expression, Kind, type SemanticModel, safeIf } from "burnish/plugin";
import { isTypeInspected } from "../shared/inspected-types.js";
import { lacksPipe } from "../shared/pipe-operands.js";
import { isPipe, leavesString, outermostPipe, pipeMembers, subscriptItems } from "../shared/unions.js";

export default defineRule({
  code: "RUF020",
  name: "never-union",
  docs: "`Never` and `NoReturn` have no values, so they add nothing to a union. There is no fix where `|` could be left with operands that it rejects, as in `None | None`.",
  fixable: true,
  references: {
    "typing.Never typing.NoReturn typing_extensions.Never typing_extensions.NoReturn"(never, context) {
      const { semantic, report, edit } = context;
      const { parent } = never;
      const message = "A type without values adds nothing to a union";
      if (parent?.kind === Kind.BinOp && parent.op === "|") {
        report(never, message, () => {
          if (needsTypingOperand(semantic, parent)) return null;
          return safeIf(
            !isTypeInspected(semantic, parent),
            "Remove it",
            edit.replaceExpression(parent, parent.left === never ? parent.right : parent.left),
          );
        });
      }
      const union = parent?.kind === Kind.Tuple ? parent.parent : null;
      if (union?.kind !== Kind.Subscript || semantic.typingName(union.value) !== "Union") return;
      const rest = subscriptItems(union).filter((member) => member !== never);
      if (rest.length === 0) return;
      report(never, message, () => {
        if (isPipe(union.parent) && rest.length === 1 && needsTypingOperand(semantic, union, rest)) return null;
        const type =
          rest.length > 1 || rest[0].kind === Kind.Starred
            ? edit.unparse(edit.expression`${union.value}[${rest}]`)
            : rest[0];
        return safeIf(
          !isTypeInspected(semantic, union) && !leavesString(semantic, union, rest),
          "Remove it",
          edit.replaceExpression(union, type),
        );
      });
    },
  },
});

/** Whether a chain of `|` may only work because one of its operands is an object from `typing`. */
function needsTypingOperand(
  semantic: SemanticModel,
  operand: Expression,
  incoming: readonly Expression[] = [],
): boolean {
  const members = [...pipeMembers(outermostPipe(operand)), ...incoming];
  const nones = members.filter(({ kind }) => kind === Kind.None).length;
  return nones > 1 || (semantic.isEvaluated(operand) && members.some((each) => lacksPipe(semantic, each)));
}
