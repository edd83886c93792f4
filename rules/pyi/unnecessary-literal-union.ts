import { defineRule, safeIf } from "burnish/plugin";
import { isTypeInspected } from "../shared/inspected-types.js";
import { isLiteralType, literalOf } from "../shared/literal-types.js";
import { isPipe, subscriptItems, unionMembers } from "../shared/unions.js";
import { onUnions, rewriteType, unionOf } from "./shared/union-parts.js";

export default defineRule({
  code: "PYI030",
  name: "unnecessary-literal-union",
  docs: "One `Literal` takes any number of values, so a union needs no more than one.",
  fixable: true,
  ...onUnions((union, context) => {
    const { semantic, report, edit } = context;
    const members = unionMembers(semantic, union);
    const literals = members.filter((member) => isLiteralType(semantic, member));
    if (literals.length < 2) return;
    report(union, "This union has several `Literal` members", () => {
      const merged = literalOf(edit, literals[0], literals.flatMap(subscriptItems));
      const others = members.filter((member) => !isLiteralType(semantic, member));
      return safeIf(
        !isTypeInspected(semantic, union),
        "Merge them",
        rewriteType(edit, union, unionOf([merged, ...others], isPipe(union), union, context)),
      );
    });
  }),
});
