import { defineRule, type Expression, type Fix, Kind, type RuleContext, type Subscript, safeIf } from "burnish/plugin";
import { isLiteralType, literalOf, literalValues, onLiteralTypes } from "../shared/literal-types.js";
import { isPipe, outermostPipe } from "../shared/unions.js";
import { unionParts } from "./shared/union-parts.js";

export default defineRule({
  code: "PYI061",
  name: "redundant-none-literal",
  docs: `\`None\` is a type by itself, and need not stand in a \`Literal\`. Outside stubs the fix is unsafe, since
\`typing.get_args\` can tell the difference. There is none where it could lead to \`None | None\`.`,
  fixable: true,
  ...onLiteralTypes((literal, context) => {
    const values = literalValues(context.semantic, literal);
    for (const value of values) {
      if (value.kind !== Kind.None) continue;
      context.report(value, "`None` needs no `Literal`", () => moveNoneOut(literal, values, context));
    }
  }),
});

function moveNoneOut(literal: Subscript, values: readonly Expression[], context: RuleContext): Fix | null {
  const { semantic, edit, file, targetVersion } = context;
  const isNone = (member: Expression): boolean =>
    member.kind === Kind.None || (isLiteralType(semantic, member) && member.slice.kind === Kind.None);
  const siblings = unionParts(semantic, outermostPipe(literal));
  if (siblings.some(({ member }) => member !== literal && isNone(member))) return null;
  const others = values.filter(({ kind }) => kind !== Kind.None);
  let type = edit.code("None");
  if (others.length > 0) {
    const rest = literalOf(edit, literal, others);
    type =
      targetVersion >= 10 || file.isStub
        ? edit.expression`${rest} | None`
        : edit.expression`${edit.use("typing.Optional", literal, "from")}[${rest}]`;
  }
  // How a chain of `|` is grouped makes no difference to a union.
  const replacement =
    isPipe(literal.parent) && !semantic.isInStringAnnotation(literal)
      ? edit.replace(literal, type.text)
      : edit.replaceExpression(literal, type);
  return safeIf(file.isStub, "Move `None` out", replacement);
}
