import { type Code, defineRule, type Expression, Kind, type Operand, type Subscript, safeIf } from "burnish/plugin";
import { isTypeInspected } from "../shared/inspected-types.js";
import { hasPipe, onUnions, rewriteType, unionOf, unionParts } from "./shared/union-parts.js";

export default defineRule({
  code: "PYI055",
  name: "unnecessary-type-union",
  docs: "`type[A] | type[B]` means `type[A | B]`. Only types that are not evaluated are checked, as a class may lack `|`.",
  fixable: true,
  ...onUnions((union, context) => {
    const { semantic, report, edit } = context;
    if (semantic.isEvaluated(union)) return;
    const isClassType = (member: Expression): member is Subscript =>
      member.kind === Kind.Subscript &&
      member.slice.kind !== Kind.Tuple &&
      semantic.builtinName(member.value) === "type";
    const parts = unionParts(semantic, union);
    const members = parts.map(({ member }) => member);
    const types = members.filter(isClassType);
    if (types.length < 2) return;
    report(union, "This union has several `type` members", () => {
      const join = (all: readonly Operand[]): Code => unionOf(all, hasPipe(parts), union, context);
      const merged = edit.expression`${edit.use("builtins.type", union)}[${join(types.map(({ slice }) => slice))}]`;
      const others = members.filter((member) => !isClassType(member));
      return safeIf(
        !isTypeInspected(semantic, union),
        "Merge them",
        rewriteType(edit, union, join([merged, ...others])),
      );
    });
  }),
});
