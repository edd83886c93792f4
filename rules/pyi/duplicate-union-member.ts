import { codeKey, defineRule, type Expression, type Fix, Kind, type RuleContext, safeIf } from "burnish/plugin";
import { isTypeInspected } from "../shared/inspected-types.js";
import { leavesString } from "../shared/unions.js";
import { hasPipe, onUnions, rewriteType, unionOf, unionParts } from "./shared/union-parts.js";

const FORMS = ["Union", "Optional"];

export default defineRule({
  code: "PYI016",
  name: "duplicate-union-member",
  docs: "A type that a union holds twice adds nothing the second time. The fix also flattens nested unions.",
  fixable: true,
  ...onUnions(check, FORMS),
});

function check(union: Expression, context: RuleContext): void {
  const { semantic, report, edit } = context;
  if (union.kind === Kind.BinOp && !semantic.isInTypeExpression(union)) return;
  const parts = unionParts(semantic, union, FORMS);
  const distinct = new Map<string, Expression | string>();
  const repeats: Expression[] = [];
  for (const { member, holder } of parts) {
    const isNone = member.kind === Kind.None || (holder.kind === Kind.Subscript && holder.value === member);
    const key = isNone ? "None" : member.kind === Kind.Name ? member.id : codeKey(member);
    if (distinct.has(key)) repeats.push(member);
    else distinct.set(key, isNone ? "None" : member);
  }
  const fix = (): Fix | null => {
    const members = [...distinct.values()];
    // `isinstance` takes `Union[None, None]`, but not `None`.
    const isOptional = union.kind === Kind.Subscript && semantic.typingName(union.value) === "Optional";
    if (members.length === 1 && members[0] === "None" && !isOptional) return null;
    const type = unionOf(members, hasPipe(parts), union, context);
    const isSafe =
      !semantic.hasEffects(union) && !isTypeInspected(semantic, union) && !leavesString(semantic, union, members);
    return safeIf(isSafe, "Remove the repeats", rewriteType(edit, union, type));
  };
  for (const repeat of repeats) report(repeat, "The union has this member already", fix);
}
